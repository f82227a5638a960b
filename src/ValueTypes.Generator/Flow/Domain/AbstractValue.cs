using System.Collections.Immutable;
using System.Numerics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Narrows a state by what a condition's outcome says. Returns false if that outcome is impossible.</summary>
internal delegate bool Refinement(State state, bool outcome);

/// <summary>What is known about one value. A value type's instance is described by its underlying value.</summary>
/// <param name="Type">Null for anything that has no ordinals or text.</param>
/// <param name="Set">Every ordinal it can have. This is sound: proofs and errors rest on it.</param>
internal sealed record AbstractValue(Primitive? Type, IntervalSet Set)
{
    private const int MostIntervals = 64;

    /// <summary>Shared by copies of one run-time value, so that a test of any of them tells about all.</summary>
    public object Id { get; init; } = new();

    public bool MayBeNaN { get; init; }

    /// <summary>It may be an unset instance of a value type. The set then says what it is otherwise.</summary>
    public bool MayBeUnset { get; init; }

    /// <summary>Divides every ordinal that it can have.</summary>
    public BigInteger Stride { get; init; } = 1;

    public Evidence? Evidence { get; init; }

    public Sources Sources { get; init; }

    public string? Text { get; init; }

    /// <summary>The value type that it is, or came out of unchanged.</summary>
    public KnownType? Origin { get; init; }

    /// <summary>The types whose <c>IsValid</c> has accepted it.</summary>
    public ImmutableList<KnownType> ValidFor { get; init; } = ImmutableList<KnownType>.Empty;

    /// <summary>Read from text, and not tested since.</summary>
    public bool IsParsed { get; init; }

    public Presence Presence { get; init; }

    /// <summary>For a condition, what its outcome says about other values.</summary>
    public Refinement? Refine { get; init; }

    public bool IsOrdinal => Type is { IsString: false };

    /// <summary>The one ordinal that it always has, if there is one.</summary>
    public BigInteger? Exact => MayBeNaN || MayBeUnset ? null : Set.Single;

    public bool IsExact => Exact is not null;

    public bool IsAlwaysNaN => MayBeNaN && Set.IsEmpty;

    public bool IsConstant => IsExact || IsAlwaysNaN || Text is not null;

    public bool IsFinite => this is { IsOrdinal: true, MayBeNaN: false, Set.IsEmpty: false } && Type!.Holds(Set);

    /// <summary>The evidence, in a form that holds without the set beside it.</summary>
    public Evidence? StandaloneEvidence
    {
        get
        {
            var skipsHoles = Evidence is not null && Set.Intervals.Count > 1 && Evidence != Evidence.Anything;
            return skipsHoles ? Evidence.Of(Evidence!.Low, Evidence.High, Evidence.EndsOnly) : Evidence;
        }
    }

    public static AbstractValue Point(Primitive type, BigInteger ordinal) =>
        new(type, IntervalSet.Point(ordinal))
        {
            Evidence = Evidence.Point(ordinal),
            Stride = type.IsFloatingPoint ? 1 : BigInteger.Abs(ordinal),
        };

    public static AbstractValue Between(Primitive type, BigInteger low, BigInteger high) =>
        new(type, IntervalSet.Range(low, high)) { Evidence = Evidence.Of(low, high, 1) };

    /// <summary>Any value of the type, with no evidence.</summary>
    public static AbstractValue Any(Primitive? type) =>
        type switch
        {
            null or { IsString: true } => new(type, IntervalSet.Empty),
            { IsFloatingPoint: true } => new(type, IntervalSet.Range(type.Min - 1, type.Max + 1)) { MayBeNaN = true },
            _ => new(type, IntervalSet.Range(type.Min, type.Max)),
        };

    /// <summary>A value of a type that the analysis does not describe.</summary>
    public static AbstractValue Opaque(Sources sources = default) => Any(null) with { Sources = sources };

    /// <summary>A <c>bool</c>, which is 0 or 1.</summary>
    public static AbstractValue Condition(Sources sources = default, Refinement? refine = null) =>
        new(Primitive.Byte, IntervalSet.Range(0, 1)) { Sources = sources, Refine = refine };

    public static AbstractValue Of(Primitive type, Constant constant) =>
        type.IsString ? Any(type) with { Text = constant.Text } : Point(type, constant.Ordinal);

    /// <summary>Any value that meets the rules.</summary>
    public static AbstractValue Of(KnownType known)
    {
        if (known.Primitive.IsString)
        {
            return Any(known.Primitive);
        }

        return new(known.Primitive, known.Legal.Set)
        {
            Stride = known.Legal.Stride,
            Evidence = DeclaredEvidence(known),
        };
    }

    public bool IsCopyOf(AbstractValue other) => Id == other.Id;

    /// <summary>Whether each can take any of its values, whichever the other has.</summary>
    public bool IsIndependentOf(AbstractValue other)
    {
        var areRelated = IsCopyOf(other) || Sources.Overlaps(other.Sources);
        return IsExact || other.IsExact || !areRelated;
    }

    public AbstractValue DependingOn(Sources more) => this with { Sources = Sources | more };

    /// <summary>Keeps only the values that pass a test, or returns null if none does.</summary>
    public AbstractValue? Narrow(PassingSet passing)
    {
        var set = Set.Intersect(passing.Set).AlignTo(Stride.IsZero ? 1 : Stride);
        var mayBeNaN = MayBeNaN && passing.NaN;
        var mayBeUnset = MayBeUnset && passing.Unset;
        if (set.IsEmpty && !mayBeNaN && !mayBeUnset)
        {
            return null;
        }

        var holes = Set.Hull.Except(Set);
        var evidence = Evidence?.Within(passing.Set.Except(holes))?.KeepingEndsIn(set);
        return this with
        {
            Set = set,
            MayBeNaN = mayBeNaN,
            MayBeUnset = mayBeUnset,
            Evidence = evidence,
            IsParsed = false,
        };
    }

    /// <summary>Forgets everything that only a warning rests on.</summary>
    public AbstractValue WithoutEvidence()
    {
        if (this is { Evidence: null, IsParsed: false, Presence: not Presence.MaybeFailed })
        {
            return this;
        }

        var presence = Presence == Presence.MaybeFailed ? Presence.Present : Presence;
        return this with { Evidence = null, IsParsed = false, Presence = presence };
    }

    /// <summary>What holds after two paths meet.</summary>
    /// <param name="other">The value on the other path.</param>
    /// <param name="path">The sources of the conditions that chose between the paths.</param>
    public AbstractValue Join(AbstractValue other, Sources path = default)
    {
        if (ReferenceEquals(this, other))
        {
            return this;
        }

        var joined = Type == other.Type ? JoinContents(other) : Opaque();
        return joined with
        {
            Id = IsCopyOf(other) ? Id : joined.Id,
            Presence = Presence == other.Presence ? Presence : Presence.MaybeFailed,
            Sources = Sources | other.Sources | path | Sources.PathDependent,
        };
    }

    /// <summary>Only declared bounds are evidence, and only if no hook can refuse them.</summary>
    private static Evidence? DeclaredEvidence(KnownType known)
    {
        var rules = known.Rules;
        BigInteger? low = rules.HasOneOf || rules.Minimum is not null ? known.Legal.Set.Low : null;
        BigInteger? high = rules.HasOneOf || rules.Maximum is not null ? known.Legal.Set.High : null;
        return rules.HasHooks ? null : Evidence.Of(low, high, known.Legal.Stride);
    }

    private AbstractValue JoinContents(AbstractValue other)
    {
        // Filling the holes bounds the work that a set can cause.
        var union = Set.Union(other.Set);
        var set = union.Intervals.Count > MostIntervals ? union.Hull : union;
        return new(Type, set)
        {
            MayBeNaN = MayBeNaN || other.MayBeNaN,
            MayBeUnset = MayBeUnset || other.MayBeUnset,
            Stride = BigInteger.GreatestCommonDivisor(Stride, other.Stride),
            Evidence = Evidence.Union(StandaloneEvidence, other.StandaloneEvidence),
            Text = Text == other.Text ? Text : null,
            Origin = Origin == other.Origin ? Origin : null,
            ValidFor = ValidFor.RemoveAll(known => !other.ValidFor.Contains(known)),
            Refine = IsCopyOf(other) ? Refine : null,
        };
    }
}
