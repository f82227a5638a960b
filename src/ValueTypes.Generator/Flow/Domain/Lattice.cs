using System.Collections.Immutable;
using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Combines what is known from two paths, and what is known in two ways.</summary>
internal static class Lattice
{
    private const int MostIntervals = 64;

    /// <summary>What holds after two paths meet.</summary>
    /// <param name="value">The value on one path.</param>
    /// <param name="other">The value on the other.</param>
    /// <param name="path">The sources of the conditions that chose between the paths.</param>
    public static AbstractValue Join(this AbstractValue value, AbstractValue other, Sources path = default)
    {
        if (ReferenceEquals(value, other))
        {
            return value;
        }

        var joined = value.Type == other.Type ? JoinContents(value, other, path) : AbstractValue.Opaque();
        return joined with
        {
            Id = value.IsCopyOf(other) ? value.Id : joined.Id,
            Presence = value.Presence == other.Presence ? value.Presence : Presence.MaybeFailed,
            Sources = value.Sources | other.Sources | path | Sources.PathDependent,
        };
    }

    /// <summary>Adds what has been learnt elsewhere about the same value. Null if the two cannot both hold.</summary>
    public static AbstractValue? Meet(this AbstractValue value, AbstractValue learnt)
    {
        if (ReferenceEquals(value, learnt))
        {
            return value;
        }

        var narrowed = value.IsOrdinal && learnt.IsOrdinal ? MeetNumbers(value, learnt) : value;
        return narrowed is null
            ? null
            : narrowed with
            {
                Texts = TextFacts.Meet(value.Texts, learnt.Texts),
                Traits = value.Traits | learnt.Traits,
                ValidFor = value.ValidFor.AddRange(learnt.ValidFor.Except(value.ValidFor)),
                Relations = value.Relations.AddRange(learnt.Relations.Except(value.Relations)),
                IsParsed = value.IsParsed && learnt.IsParsed,
                Presence = value.Presence == learnt.Presence ? value.Presence : Presence.Present,
                Sources = value.Sources | learnt.Sources,
            };
    }

    /// <summary>Keeps only the multiples of a stride. Null if there are none.</summary>
    public static AbstractValue? WithStride(this AbstractValue value, BigInteger stride)
    {
        var isKnown = stride.IsZero || Ordinals.IsMultiple(value.Stride, stride);
        return isKnown
            ? value
            : (value with { Stride = Ordinals.LeastCommonMultiple(value.Stride, stride) }).Narrow(PassingSet.All);
    }

    private static AbstractValue? MeetNumbers(AbstractValue value, AbstractValue learnt)
    {
        var narrowed = value
            .Narrow(new(learnt.Set, learnt.MayBeNaN, learnt.MayBeUnset, learnt.MayBeNull))
            ?.WithStride(learnt.Stride);

        // The ends of a set may be only the width of its type, so the evidence must not be narrowed by them.
        var evidence = value.Evidence is null ? null : learnt.StandaloneEvidence;
        return narrowed is null ? null : narrowed with { Evidence = evidence?.KeepingEndsIn(narrowed.Set) };
    }

    private static AbstractValue JoinContents(AbstractValue a, AbstractValue b, Sources path)
    {
        // Filling the holes bounds the work that a set can cause.
        var union = a.Set.Union(b.Set);
        return new(a.Type, union.Intervals.Count > MostIntervals ? union.Hull : union)
        {
            MayBeNaN = a.MayBeNaN | b.MayBeNaN,
            MayBeUnset = a.MayBeUnset | b.MayBeUnset,
            MayBeNull = a.MayBeNull | b.MayBeNull,
            IsBoolean = a.IsBoolean & b.IsBoolean,
            IsZeroed = a.IsZeroed & b.IsZeroed,
            Stride = BigInteger.GreatestCommonDivisor(StrideOf(a), StrideOf(b)),
            Evidence = Evidence.Union(a.StandaloneEvidence, b.StandaloneEvidence),
            Text = Common(a.Text, b.Text),
            Texts = TextFacts.Join(a.Texts, b.Texts),
            Traits = a.Traits & b.Traits,
            Origin = Common(a.Origin, b.Origin),
            Unit = a.Unit?.IsSameAs(b.Unit) == true ? a.Unit : null,
            ValidFor = a.ValidFor.RemoveAll(known => !b.ValidFor.Contains(known)),
            Relations = a.Relations.RemoveAll(relation => !b.Relations.Contains(relation)),
            Sequence = Sequence.Join(a.Sequence, b.Sequence),
            Parts = JoinParts(a, b, path),
            Refine = a.IsCopyOf(b) ? a.Refine : null,
        };
    }

    // Zero is a multiple of everything, so a value that is only ever null takes nothing from the other's stride.
    private static BigInteger StrideOf(AbstractValue value) =>
        value is { MayBeNull: true, Set.IsEmpty: true } ? 0 : value.Stride;

    private static T? Common<T>(T? a, T? b)
        where T : class => Equals(a, b) ? a : null;

    private static ImmutableDictionary<object, AbstractValue> JoinParts(
        AbstractValue a,
        AbstractValue b,
        Sources path
    ) =>
        a.Parts.IsEmpty
            ? a.Parts
            : a
                .Parts.Where(part => b.Parts.ContainsKey(part.Key))
                .ToImmutableDictionary(part => part.Key, part => part.Value.Join(b.Parts[part.Key], path));
}
