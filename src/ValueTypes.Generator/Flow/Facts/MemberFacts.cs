using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>What the framework documents about its properties and fields.</summary>
internal static class MemberFacts
{
    private static readonly string[] HaveLength =
    [
        "Array",
        "String",
        "Span",
        "ReadOnlySpan",
        "Memory",
        "ReadOnlyMemory",
        "StringBuilder",
        "BitArray",
        "ImmutableArray",
        "Capture",
    ];

    private static readonly string[] Collections = ["ICollection", "IReadOnlyCollection", "ILookup"];

    public static AbstractValue? Of(ISymbol member, AbstractValue? receiver)
    {
        if (!member.IsFramework())
        {
            return null;
        }

        if (IsSize(member))
        {
            return Length(receiver);
        }

        return member.ContainingType.AsPrimitive() is { } owner ? OfPrimitive(owner, member.Name) : null;
    }

    /// <summary>A length or a count, narrowed by what is known about the text or the items.</summary>
    public static AbstractValue? OfSize(ISymbol member, AbstractValue? receiver)
    {
        if (!IsSize(member))
        {
            return null;
        }

        // No array is quite as long as an int allows, and these keep their items in one.
        var isInOneArray = member.ContainingType.Name is "Array" or "String" or "List" or "ImmutableArray";
        var sizes = new Interval(0, isInOneArray ? int.MaxValue - 1 : int.MaxValue);
        sizes = sizes.Intersect(receiver?.Texts?.Shape.Lengths ?? sizes);
        sizes = sizes.Intersect(
            new(receiver?.Sequence?.Listed?.Length ?? 0, receiver?.Sequence?.Longest ?? int.MaxValue)
        );
        var general = Length(receiver);
        var set = general.Set.Intersect(IntervalSet.Of([sizes]));
        return set.IsEmpty ? null : general with { Set = set, Evidence = general.Evidence?.KeepingEndsIn(set) };
    }

    /// <summary>Whether reading the property twice from one variable always gives the same value.</summary>
    public static bool IsStable(IPropertySymbol property)
    {
        if (property.IsStatic || !property.Parameters.IsEmpty)
        {
            return false;
        }

        var isFixedLength =
            property is
            {
                Name: "Length",
                ContainingType.Name: "Array"
                    or "Span"
                    or "ReadOnlySpan"
                    or "Memory"
                    or "ReadOnlyMemory"
                    or "ImmutableArray"
            };
        return property.ContainingType.AsPrimitive() is not null || (isFixedLength && property.IsFramework());
    }

    private static bool IsSize(ISymbol member) =>
        member is IPropertySymbol { Type.SpecialType: SpecialType.System_Int32 }
        && member.Name switch
        {
            "Length" => HaveLength.Contains(member.ContainingType.Name),
            "Count" => member
                .ContainingType.AllInterfaces.Prepend(member.ContainingType)
                .Any(type => Collections.Contains(type.Name))
                || member.ContainingType.Name == "PriorityQueue",
            _ => false,
        };

    private static AbstractValue? OfPrimitive(Primitive owner, string name) =>
        (owner.Kind, name) switch
        {
            (PrimitiveKind.String, "Empty") => AbstractValue.Any(owner) with { Text = "", Texts = TextFacts.Of("") },
            (PrimitiveKind.Guid, "Empty") or (PrimitiveKind.TimeSpan, "Zero") => AbstractValue.Point(owner, 0),
            (_, "MinValue") => AbstractValue.Point(owner, owner.Min),
            (_, "MaxValue") => AbstractValue.Point(owner, owner.Max),
            (
                PrimitiveKind.DateOnly
                    or PrimitiveKind.TimeOnly
                    or PrimitiveKind.DateTime
                    or PrimitiveKind.DateTimeOffset,
                _
            ) => TimePart(name),
            _ => null,
        };

    private static AbstractValue? TimePart(string name)
    {
        return name switch
        {
            // Nobody means year 1 or year 9999.
            "Year" => Between(1, 9999).WithoutEvidence(),
            "Month" => Between(1, 12),
            "Day" => Between(1, 31),
            "DayOfYear" => Between(1, 366),
            "DayOfWeek" => Between(0, 6),
            "Hour" => Between(0, 23),
            "Minute" or "Second" => Between(0, 59),
            "Millisecond" or "Microsecond" => Between(0, 999),
            _ => null,
        };

        static AbstractValue Between(int low, int high) => AbstractValue.Between(Primitive.Int, low, high);
    }

    private static AbstractValue Length(AbstractValue? receiver)
    {
        if (receiver?.Text is { } text)
        {
            return AbstractValue.Point(Primitive.Int, text.Length);
        }

        if (receiver?.Origin is { Primitive.IsString: true } known)
        {
            return new(Primitive.Int, IntervalSet.Of([known.Legal.Lengths]));
        }

        var canBeEmpty = receiver is not null && !receiver.Sources.Has(Sources.FromCall);
        return new(Primitive.Int, IntervalSet.Range(0, int.MaxValue))
        {
            Evidence = canBeEmpty ? Evidence.Of(0, null, 1) : null,
        };
    }
}
