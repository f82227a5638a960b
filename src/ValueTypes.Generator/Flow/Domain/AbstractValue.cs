using System.Collections.Immutable;
using System.Numerics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Whether the out value of a Try method was set.</summary>
internal enum Presence
{
    Set,
    Failed,
    MaybeFailed,
}

/// <summary>Narrows a state by what a condition's outcome says. Returns false if that outcome is impossible.</summary>
internal delegate bool Implication(State state, bool outcome);

/// <summary>What is known about one value. A value type's instance is described by its underlying value.</summary>
/// <param name="Type">Null for anything that has no ordinals or text.</param>
/// <param name="Set">Every ordinal it can have. This is sound: proofs and errors rest on it.</param>
internal sealed record AbstractValue(Primitive? Type, IntervalSet Set)
{
    public static readonly AbstractValue Other = new(null, IntervalSet.Empty);

    /// <summary>Shared by copies of one run-time value, so that a test of any of them tells about all.</summary>
    public object Id { get; init; } = new();

    public bool MayBeNaN { get; init; }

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

    public Implication? Implies { get; init; }

    public bool IsOrdinal => Type is { IsString: false };

    /// <summary>The one ordinal that it always has, if there is one.</summary>
    public BigInteger? Exact => MayBeNaN ? null : Set.Single;

    public bool IsFinite => IsOrdinal && !MayBeNaN && !Set.IsEmpty && Set.Low >= Type!.Min && Set.High <= Type.Max;

    public static AbstractValue Point(Primitive type, BigInteger ordinal) =>
        new(type, IntervalSet.Point(ordinal)) { Evidence = Evidence.Point(ordinal), Stride = type.IsFloatingPoint ? 1 : BigInteger.Abs(ordinal) };

    public static AbstractValue Between(Primitive type, BigInteger low, BigInteger high) => new(type, IntervalSet.Range(low, high)) { Evidence = Evidence.Of(low, high, 1) };

    /// <summary>Any value of the type, with no evidence.</summary>
    public static AbstractValue Any(Primitive? type) => type switch
    {
        null => Other.Renewed(),
        { IsString: true } => new(type, IntervalSet.Empty),
        { IsFloatingPoint: true } => new(type, IntervalSet.Range(type.Min - 1, type.Max + 1)) { MayBeNaN = true },
        _ => new(type, IntervalSet.Range(type.Min, type.Max)),
    };

    public static AbstractValue Boolean() => new(Primitive.Byte, IntervalSet.Range(0, 1));

    public static AbstractValue Of(Primitive type, Constant constant) => type.IsString ? Any(type) with { Text = constant.Text } : Point(type, constant.Ordinal);

    /// <summary>Any value that meets the rules. Only declared bounds are evidence, and only if no hook can refuse them.</summary>
    public static AbstractValue Of(KnownType known)
    {
        var (rules, legal) = (known.Rules, known.Legal);
        if (rules.Primitive.IsString)
        {
            return Any(rules.Primitive);
        }

        var isListed = rules.OneOf.Count > 0;
        var evidence = Evidence.Of(isListed || rules.Minimum is not null ? legal.Set.Low : null, isListed || rules.Maximum is not null ? legal.Set.High : null, legal.Stride);
        return new(rules.Primitive, legal.Set) { Stride = legal.Stride, Evidence = rules.HasHooks ? null : evidence };
    }

    public AbstractValue Renewed() => this with { Id = new() };

    /// <summary>Keeps only the values that pass a test, or returns null if none does.</summary>
    public AbstractValue? Narrow(IntervalSet passing, bool keepsNaN)
    {
        var set = Set.Intersect(passing).AlignTo(Stride.IsZero ? 1 : Stride);
        if (set.IsEmpty && !(MayBeNaN && keepsNaN))
        {
            return null;
        }

        var holes = Set.IsEmpty ? Set : IntervalSet.Range(Set.Low, Set.High).Except(Set);
        var evidence = Evidence?.Within(passing.Except(holes));
        return this with { Set = set, MayBeNaN = MayBeNaN && keepsNaN, Evidence = evidence?.Map(end => set.Contains(end) ? end : null, evidence.Step), IsParsed = false };
    }

    /// <summary>Forgets everything that is evidence and not proof.</summary>
    public AbstractValue Doubted() => Evidence is null && !IsParsed && Presence != Presence.MaybeFailed
        ? this
        : this with { Evidence = null, IsParsed = false, Presence = Presence == Presence.MaybeFailed ? Presence.Set : Presence };

    /// <summary>What holds after two paths meet.</summary>
    /// <param name="other">The value on the other path.</param>
    /// <param name="path">The sources of the conditions that chose between the paths.</param>
    public AbstractValue Join(AbstractValue other, Sources path)
    {
        if (ReferenceEquals(this, other))
        {
            return this;
        }

        var presence = Presence == other.Presence ? Presence : Presence.MaybeFailed;
        var joined = Type != other.Type ? Other : new(Type, Coarsen(Set.Union(other.Set)))
        {
            MayBeNaN = MayBeNaN || other.MayBeNaN,
            Stride = BigInteger.GreatestCommonDivisor(Stride, other.Stride),
            Evidence = Evidence.Union(WithoutHoles(), other.WithoutHoles()),
            Text = Text == other.Text ? Text : null,
            Origin = Origin == other.Origin ? Origin : null,
            ValidFor = ValidFor.RemoveAll(known => !other.ValidFor.Contains(known)),
            Implies = Id == other.Id ? Implies : null,
        };
        return joined with { Id = Id == other.Id ? Id : new(), Presence = presence, Sources = Sources | other.Sources | path | Sources.Fragile };
    }

    /// <summary>The evidence, in a form that holds without the set beside it.</summary>
    public Evidence? WithoutHoles() => Evidence is { } evidence && Set.Intervals.Count > 1 && evidence != Evidence.Anything ? Evidence.Of(evidence.Low, evidence.High, 0) : Evidence;

    /// <summary>Bounds the work that a set can cause.</summary>
    public static IntervalSet Coarsen(IntervalSet set) => set.Intervals.Count > 64 ? IntervalSet.Range(set.Low, set.High) : set;
}
