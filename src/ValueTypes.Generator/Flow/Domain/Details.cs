using System.Collections.Immutable;
using System.Numerics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What is known about a string that is not null.</summary>
/// <param name="Shape">What every text that it can be has in common.</param>
/// <param name="Choices">Every text that it can be, if they are few.</param>
/// <param name="IsEvidence">Whether it really takes each choice, or each length that its type allows.</param>
internal sealed record TextFacts(TextShape Shape, ImmutableSortedSet<string>? Choices = null, bool IsEvidence = false)
{
    private const int MostChoices = 32;

    public static readonly TextFacts NotNull = new(TextShape.Any);

    /// <summary>Texts that it really takes on some path, though on another it can be any.</summary>
    public ImmutableSortedSet<string>? Examples { get; init; }

    /// <summary>A length that it really reaches, because a test stops just there.</summary>
    public BigInteger? LengthReached { get; init; }

    public ImmutableSortedSet<string>? Reached => (IsEvidence ? Choices : null) ?? Examples;

    public bool HasEvidence => IsEvidence || Examples is not null || LengthReached is not null;

    public static TextFacts Of(params string[] choices) =>
        new(
            choices.Select(TextShape.Of).Aggregate((a, b) => a.Or(b)),
            choices.ToImmutableSortedSet(StringComparer.Ordinal),
            IsEvidence: true
        );

    public static TextFacts Of(KnownType known) =>
        known.Rules.HasOneOf
            ? Of([.. known.Rules.OneOf.Select(value => value.Text)]) with
            {
                IsEvidence = !known.Rules.HasHooks,
            }
            : new(known.Legal.Shape, IsEvidence: !known.Rules.HasHooks);

    public TextFacts WithoutEvidence() => new(Shape, Choices);

    public static TextFacts? Join(TextFacts? a, TextFacts? b)
    {
        if (a is null || b is null)
        {
            return null;
        }

        var choices = b.Choices is null ? null : a.Choices?.Union(b.Choices);
        var isEvidence = a.IsEvidence && b.IsEvidence && choices is not null;
        return new(a.Shape.Or(b.Shape), choices?.Count <= MostChoices ? choices : null, isEvidence)
        {
            Examples = isEvidence ? null : a.Reached ?? b.Reached,
        };
    }

    public static TextFacts? Meet(TextFacts? a, TextFacts? b)
    {
        if (a is null || b is null)
        {
            return a ?? b;
        }

        var choices = a.Choices is null || b.Choices is null ? a.Choices ?? b.Choices : a.Choices.Intersect(b.Choices);
        return new(a.Shape.And(b.Shape), choices, a.IsEvidence && b.IsEvidence);
    }
}

/// <summary>What is known about the items of an array or a sequence.</summary>
/// <param name="Item">Describes each of them.</param>
/// <param name="IsFixed">Whether nobody can change them. If not, the facts last only while nobody else has it.</param>
internal sealed record Sequence(AbstractValue Item, bool IsFixed)
{
    /// <summary>The most items that it can have.</summary>
    public BigInteger Longest { get; init; } = long.MaxValue;

    /// <summary>Each item, where the source lists them.</summary>
    public AbstractValue[]? Listed { get; init; }

    public Sequence WithoutEvidence() =>
        this with
        {
            Item = Item.WithoutEvidence(),
            Listed = Listed?.Select(item => item.WithoutEvidence()).ToArray(),
        };

    public static Sequence? Join(Sequence? a, Sequence? b) =>
        a is null || b is null
            ? null
            : new(a.Item.Join(b.Item), a.IsFixed && b.IsFixed) { Longest = BigInteger.Max(a.Longest, b.Longest) };
}

/// <summary>How a value compares with another, whenever both are numbers.</summary>
/// <param name="Kind">The comparison that holds, with this value on its left.</param>
/// <param name="Other">The identity of the other value.</param>
/// <param name="IsWithNumber">Whether that is one value, and known to be a number.</param>
internal sealed record Relation(BinaryOperatorKind Kind, object Other, bool IsWithNumber = true);

/// <summary>Says that a value is <c>Dividend % Modulus</c>.</summary>
internal sealed record Remainder(AbstractValue Dividend, BigInteger Modulus);
