using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>What the framework documents about its own members.</summary>
internal static class FrameworkFacts
{
    public static AbstractValue? OfMember(ISymbol member, AbstractValue? receiver)
    {
        if (!member.IsFramework())
        {
            return null;
        }

        var owner = member.ContainingType.AsPrimitive();
        return (owner?.Kind, member.Name) switch
        {
            (PrimitiveKind.String, "Empty") => AbstractValue.Any(owner) with { Text = "" },
            (PrimitiveKind.Guid, "Empty") or (PrimitiveKind.TimeSpan, "Zero") => AbstractValue.Point(owner!, 0),
            ({ }, "MinValue") => AbstractValue.Point(owner!, owner!.Min),
            ({ }, "MaxValue") => AbstractValue.Point(owner!, owner!.Max),
            (_, "Length" or "Count") when member is IPropertySymbol { Type.SpecialType: SpecialType.System_Int32 } => Length(receiver),
            ({ }, _) when TimePart(member.Name) is var (low, high) => AbstractValue.Between(Primitive.Int, low, high) with
            {
                // Nobody means year 1 or year 9999.
                Evidence = member.Name == "Year" ? null : Evidence.Of(low, high, 1),
            },
            _ => null,
        };
    }

    /// <summary>Whether reading the property twice from one variable always gives the same value.</summary>
    public static bool IsStable(IPropertySymbol property) => !property.IsStatic && property.Parameters.IsEmpty && (property.ContainingType.AsPrimitive() is not null
        || (property.Name == "Length" && property.IsFramework() && property.ContainingType.Name is "Array" or "Span" or "ReadOnlySpan"));

    /// <summary>A date or time built from constants.</summary>
    public static AbstractValue? OfCreation(IMethodSymbol constructor, AbstractValue[] arguments)
    {
        if (constructor.ContainingType.AsPrimitive() is not { } type)
        {
            return null;
        }

        if (type.Kind == PrimitiveKind.Guid && arguments is [{ Text: { } text }])
        {
            return ConstantText.Parse(type, text, null, out var guid) == Shared.TextFault.None ? AbstractValue.Of(type, guid!) : null;
        }

        var parts = arguments.Where((argument, i) => argument.Exact is not null && constructor.Parameters[i].Type.SpecialType == SpecialType.System_Int32).Select(part => (int)part.Exact!).ToArray();
        BigInteger? ticks = parts.Length != arguments.Length ? null : (type.Kind, parts) switch
        {
            (PrimitiveKind.DateOnly or PrimitiveKind.DateTime, [>= 1 and <= 9999 and var year, >= 1 and <= 12 and var month, >= 1 and var day]) when day <= DateTime.DaysInMonth(year, month) =>
                new DateTime(year, month, day).Ticks / (type.Kind == PrimitiveKind.DateOnly ? TimeSpan.TicksPerDay : 1),
            (PrimitiveKind.TimeOnly, [var hour, var minute]) => Clock(hour, minute, 0),
            (PrimitiveKind.TimeOnly or PrimitiveKind.TimeSpan, [var hour, var minute, var second]) => Clock(hour, minute, second),
            (_, []) => 0,
            _ => null,
        };
        return ticks >= type.Min && ticks <= type.Max ? AbstractValue.Point(type, ticks.Value) : null;

        static BigInteger Clock(BigInteger hour, BigInteger minute, BigInteger second) => ((((hour * 60) + minute) * 60) + second) * TimeSpan.TicksPerSecond;
    }

    public static AbstractValue? OfCall(IMethodSymbol method, AbstractValue[] arguments)
    {
        if (method.ReturnType.AsPrimitive() is not { } type || !method.ContainingType.IsIn("System"))
        {
            return null;
        }

        return (method.ContainingType.Name, method.Name) switch
        {
            ("DateTime", "DaysInMonth") => AbstractValue.Between(type, 28, 31),
            ("Guid", "NewGuid" or "CreateVersion7") => new(type, IntervalSet.Range(1, type.Max)),
            ("TimeSpan", _) when arguments is [var count] && TicksPer(method.Name) is { } unit => Duration(count, unit, type),
            ("Math" or "MathF", _) => MathFacts.Of(method, type, arguments),
            _ when type.IsNumber && method.ContainingType.AsPrimitive() == type => MathFacts.Of(method, type, arguments),
            _ => null,
        };
    }

    /// <summary>A random number. It depends on nothing but its limits.</summary>
    public static AbstractValue? OfRandom(IMethodSymbol method, AbstractValue[] arguments)
    {
        if (method.ContainingType.Name is not ("Random" or "RandomNumberGenerator") || !method.IsFramework() || method.ReturnType.AsPrimitive() is not { IsNumber: true } type)
        {
            return null;
        }

        if (type.IsFloatingPoint)
        {
            return AbstractValue.Between(type, 0, Ordinals.OfReal(type, 1) - 1);
        }

        var (low, limit) = arguments switch
        {
            [var from, var to] => (from, to),
            [var to] => (AbstractValue.Point(type, 0), to),
            _ => (AbstractValue.Point(type, 0), AbstractValue.Any(type)),
        };
        if (!low.IsFinite || !limit.IsFinite)
        {
            return null;
        }

        // Next(5, 5) is 5.
        var set = IntervalSet.Range(low.Set.Low, BigInteger.Max(limit.Set.High - 1, BigInteger.Min(low.Set.High, limit.Set.High)));
        return set.IsEmpty ? null : new(type, set) { Evidence = Evidence.Of(low.Exact, Evidence.Both(low.Exact, limit.Exact - 1, BigInteger.Max), 1) };
    }

    public static bool ParsesText(IMethodSymbol method) => method is { Parameters: [{ Type.Name: "String" or "ReadOnlySpan" }, ..] }
        && method.ReturnType.AsPrimitive() is { IsString: false }
        && (method.Name == "Parse" ? method.ContainingType.AsPrimitive() is not null : method.ContainingType.Is("System", "Convert"));

    /// <summary>The comparison that makes an <c>ArgumentOutOfRangeException.ThrowIf…</c> helper throw.</summary>
    public static BinaryOperatorKind? ThrowsWhen(IMethodSymbol method) => !method.ContainingType.Is("System", "ArgumentOutOfRangeException") ? null : method.Name switch
    {
        "ThrowIfNegative" or "ThrowIfLessThan" => BinaryOperatorKind.LessThan,
        "ThrowIfNegativeOrZero" or "ThrowIfLessThanOrEqual" => BinaryOperatorKind.LessThanOrEqual,
        "ThrowIfGreaterThan" => BinaryOperatorKind.GreaterThan,
        "ThrowIfGreaterThanOrEqual" => BinaryOperatorKind.GreaterThanOrEqual,
        "ThrowIfZero" or "ThrowIfEqual" => BinaryOperatorKind.Equals,
        "ThrowIfNotEqual" => BinaryOperatorKind.NotEquals,
        _ => null,
    };

    /// <summary>The values for which a method such as <c>double.IsFinite</c> is true.</summary>
    public static PassingSet? Classifies(IMethodSymbol method) => method.ContainingType.AsPrimitive() is not { IsFloatingPoint: true } type ? null : method.Name switch
    {
        "IsNaN" => new(IntervalSet.Empty, true),
        "IsFinite" => new(IntervalSet.Range(type.Min, type.Max), false),
        "IsInfinity" => new PassingSet(IntervalSet.Range(type.Min, type.Max), true).Inverse,
        _ => null,
    };

    private static AbstractValue Length(AbstractValue? receiver) => receiver switch
    {
        { Text: { } text } => AbstractValue.Point(Primitive.Int, text.Length),
        { Origin: { Primitive.IsString: true } known } =>
            new(Primitive.Int, IntervalSet.Range(known.Legal.Lengths.Low, known.Legal.Lengths.High)),
        _ => new(Primitive.Int, IntervalSet.Range(0, int.MaxValue)) { Evidence = receiver?.Sources.Has(Sources.Computed) == false ? Evidence.Of(0, null, 1) : null },
    };

    private static (int Low, int High)? TimePart(string name) => name switch
    {
        "Year" => (1, 9999),
        "Month" => (1, 12),
        "Day" => (1, 31),
        "DayOfYear" => (1, 366),
        "DayOfWeek" => (0, 6),
        "Hour" => (0, 23),
        "Minute" or "Second" => (0, 59),
        "Millisecond" or "Microsecond" => (0, 999),
        _ => null,
    };

    private static long? TicksPer(string factory) => factory switch
    {
        "FromDays" => TimeSpan.TicksPerDay,
        "FromHours" => TimeSpan.TicksPerHour,
        "FromMinutes" => TimeSpan.TicksPerMinute,
        "FromSeconds" => TimeSpan.TicksPerSecond,
        "FromMilliseconds" => TimeSpan.TicksPerMillisecond,
        _ => null,
    };

    private static AbstractValue? Duration(AbstractValue count, long unit, Primitive type)
    {
        var units = count is { Exact: { } ordinal, IsFinite: true } ? count.Type!.IsFloatingPoint ? Ordinals.ToReal(count.Type, ordinal) : (double)ordinal : double.NaN;
        return Math.Floor(units) == units && Math.Abs(units * unit) < 1L << 53 ? AbstractValue.Point(type, (long)units * unit) : null;
    }
}
