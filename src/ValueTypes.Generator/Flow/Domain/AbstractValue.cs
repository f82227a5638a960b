using System.Collections.Immutable;
using System.Numerics;
using ValueTypes.Generator.Rules;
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
    /// <summary>Shared by copies of one run-time value, so that a test of any of them tells about all.</summary>
    public object Id { get; init; } = new();

    public bool MayBeNaN { get; init; }

    /// <summary>It may be an unset instance of a value type. The set then says what it is otherwise.</summary>
    public bool MayBeUnset { get; init; }

    /// <summary>It may be a nullable with no value. The set then says what it is otherwise.</summary>
    public bool MayBeNull { get; init; }

    public bool IsBoolean { get; init; }

    /// <summary>An array or a struct that nothing has written to, so the value types in it are unset.</summary>
    public bool IsZeroed { get; init; }

    /// <summary>Divides every ordinal that it can have.</summary>
    public BigInteger Stride { get; init; } = 1;

    public Evidence? Evidence { get; init; }

    public Sources Sources { get; init; }

    public string? Text { get; init; }

    /// <summary>Null unless it is a string that is known not to be null.</summary>
    public TextFacts? Texts { get; init; }

    public Traits Traits { get; init; }

    public Unit? Unit { get; init; }

    public Sequence? Sequence { get; init; }

    /// <summary>The members that cannot change, as far as they were known when it was made or passed on.</summary>
    public ImmutableDictionary<object, AbstractValue> Parts { get; init; } =
        ImmutableDictionary<object, AbstractValue>.Empty;

    public ImmutableList<Relation> Relations { get; init; } = ImmutableList<Relation>.Empty;

    public Remainder? RemainderOf { get; init; }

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

    public bool MayBeAbsent => MayBeUnset || MayBeNull;

    /// <summary>The one ordinal that it always has, if there is one.</summary>
    public BigInteger? Exact => MayBeNaN || MayBeAbsent ? null : Set.Single;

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
        new(type, TypeFacts.OrdinalsOf(type)) { MayBeNaN = type?.IsFloatingPoint == true };

    /// <summary>A value of a type that the analysis does not describe.</summary>
    public static AbstractValue Opaque(Sources sources = default) => new(null, IntervalSet.Empty) { Sources = sources };

    /// <summary>A <c>bool</c>, which is 0 or 1.</summary>
    public static AbstractValue Condition(Sources sources = default, Refinement? refine = null) =>
        new(Primitive.Byte, TypeFacts.FalseOrTrue)
        {
            IsBoolean = true,
            Sources = sources,
            Refine = refine,
        };

    public static AbstractValue Truth(bool value) => Point(Primitive.Byte, value ? 1 : 0) with { IsBoolean = true };

    public static AbstractValue Of(Primitive type, Constant constant) =>
        type.IsString
            ? Any(type) with
            {
                Text = constant.Text,
                Texts = TextFacts.Of(constant.Text),
            }
            : Point(type, constant.Ordinal);

    /// <summary>Any value that meets the rules.</summary>
    public static AbstractValue Of(KnownType known)
    {
        if (known.Primitive.IsString)
        {
            // Facts about text say that it is not null.
            return Any(known.Primitive) with
            {
                Texts = known.Rules.AllowsNull ? null : TextFacts.Of(known),
                Origin = known.IsContract ? known : null,
            };
        }

        return new(known.Primitive, known.Legal.Set)
        {
            Stride = known.Legal.Stride,
            Unit = known.Unit,
            Evidence = DeclaredEvidence(known),
            Traits = DeclaredTraits(known.Rules),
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

    /// <summary>Another run-time value of which the same is known, such as the next item of a sequence.</summary>
    public AbstractValue Anew(Sources more) =>
        this with
        {
            Id = new(),
            Sources = Sources | more,
            Presence = Presence.Present,
            Refine = null,
            RemainderOf = null,
            Relations = Relations.ConvertAll(relation => relation with { IsWithNumber = false }),
            Parts = MapParts(part => part.Anew(more)),
        };

    /// <summary>What still holds once other code can get at the value, and change what is in it.</summary>
    public AbstractValue Shared() =>
        Sequence is { IsFixed: false } || IsZeroed
            ? this with
            {
                Sequence = Sequence?.IsFixed == true ? Sequence : null,
                IsZeroed = false,
            }
            : this;

    /// <summary>Keeps only the values that pass a test, or returns null if none does.</summary>
    public AbstractValue? Narrow(PassingSet passing)
    {
        var narrowed = this with
        {
            Set = Set.Intersect(passing.Set).AlignTo(Stride.IsZero ? 1 : Stride),
            MayBeNaN = MayBeNaN & passing.NaN,
            MayBeUnset = MayBeUnset & passing.Unset,
            MayBeNull = MayBeNull & passing.Null,
            IsParsed = false,
        };
        if (narrowed is { Set.IsEmpty: true, MayBeNaN: false, MayBeAbsent: false })
        {
            return null;
        }

        if (Evidence is null)
        {
            return narrowed;
        }

        var withoutHoles = Set.Intervals.Count > 1 ? passing.Set.Except(Set.Hull.Except(Set)) : passing.Set;
        return narrowed with { Evidence = Evidence.Within(withoutHoles)?.KeepingEndsIn(narrowed.Set) };
    }

    /// <summary>Forgets everything that only a warning rests on.</summary>
    public AbstractValue WithoutEvidence()
    {
        var isPlain = this is { Sequence: null, Parts.IsEmpty: true, Texts: null or { HasEvidence: false } };
        if (isPlain && this is { Evidence: null, IsParsed: false, IsZeroed: false, Presence: not Presence.MaybeFailed })
        {
            return this;
        }

        return this with
        {
            Evidence = null,
            IsParsed = false,
            IsZeroed = false,
            Presence = Presence == Presence.MaybeFailed ? Presence.Present : Presence,
            Texts = Texts?.WithoutEvidence(),
            Sequence = Sequence?.WithoutEvidence(),
            Parts = MapParts(part => part.WithoutEvidence()),
        };
    }

    private static Traits DeclaredTraits(RuleModel rules) =>
        rules switch
        {
            { IsReference: true, AllowsNull: false } => Traits.NotNull,
            _ when rules.Find<UtcRule>() is not null => Traits.Utc,
            _ => Traits.None,
        };

    /// <summary>Only declared bounds are evidence, and only if no hook can refuse them.</summary>
    private static Evidence? DeclaredEvidence(KnownType known)
    {
        var rules = known.Rules;
        BigInteger? low = rules.HasOneOf || rules.Minimum is not null ? known.Legal.Set.Low : null;
        BigInteger? high = rules.HasOneOf || rules.Maximum is not null ? known.Legal.Set.High : null;
        return rules.HasHooks ? null : Evidence.Of(low, high, known.Legal.Stride);
    }

    private ImmutableDictionary<object, AbstractValue> MapParts(Func<AbstractValue, AbstractValue> change) =>
        Parts.IsEmpty ? Parts : Parts.ToImmutableDictionary(part => part.Key, part => change(part.Value));
}
