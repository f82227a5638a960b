using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>What the framework documents about the results of its methods.</summary>
internal static class CallFacts
{
    private const long LargestExactDouble = 1L << 53;

    /// <summary>A result that follows from the arguments alone.</summary>
    public static AbstractValue? Of(IMethodSymbol method, AbstractValue[] arguments)
    {
        if (method.ReturnType.AsPrimitive() is not { } type || !method.IsFramework())
        {
            return null;
        }

        return (method.ContainingType.Name, method.Name) switch
        {
            ("Guid", "NewGuid" or "CreateVersion7") => new(type, IntervalSet.Range(1, type.Max)),
            ("TimeSpan", _) when arguments is [var count] && TicksPer(method.Name) is { } unit => Duration(
                count,
                unit,
                type
            ),
            ("Math" or "MathF", _) => MathFacts.Of(method, type, arguments),
            _ when type.IsNumber && method.ContainingType.AsPrimitive() == type => MathFacts.Of(
                method,
                type,
                arguments
            ),
            _ => null,
        };
    }

    /// <summary>The range of a result over all arguments, of which these may reach only a part.</summary>
    public static AbstractValue? RangeOf(IMethodSymbol method) =>
        method.Name == "DaysInMonth" && method.ContainingType.Is("System", "DateTime")
            ? AbstractValue.Between(Primitive.Int, 28, 31)
            : null;

    /// <summary>A random number. It depends on nothing but its limits.</summary>
    public static AbstractValue? OfRandom(IMethodSymbol method, AbstractValue[] arguments)
    {
        var isRandom =
            (method.ContainingType.Name, method.Name)
            is
                ("Random", "Next" or "NextInt64" or "NextDouble" or "NextSingle")
                or
                ("RandomNumberGenerator", "GetInt32");
        if (!isRandom || !method.IsFramework() || method.ReturnType.AsPrimitive() is not { IsNumber: true } type)
        {
            return null;
        }

        if (type.IsFloatingPoint)
        {
            return AbstractValue.Between(type, 0, Ordinals.OfReal(type, 1) - 1);
        }

        var zero = AbstractValue.Point(type, 0);
        return arguments switch
        {
            [var low, var limit] => RandomBelow(low, limit, type),
            [var limit] => RandomBelow(zero, limit, type),
            _ => RandomBelow(zero, AbstractValue.Any(type), type),
        };
    }

    public static bool ParsesText(IMethodSymbol method)
    {
        var takesText = method.Parameters is [{ Type.Name: "String" or "ReadOnlySpan" }, ..];
        if (!takesText || method.ReturnType.AsPrimitive() is not { IsString: false })
        {
            return false;
        }

        return method.Name == "Parse"
            ? method.ContainingType.AsPrimitive() is not null
            : method.ContainingType.Is("System", "Convert");
    }

    private static AbstractValue? RandomBelow(AbstractValue low, AbstractValue limit, Primitive type)
    {
        if (!low.IsFinite || !limit.IsFinite)
        {
            return null;
        }

        // The limit itself comes out when the range is empty: Next(5, 5) is 5.
        var highest = BigInteger.Max(limit.Set.High - 1, BigInteger.Min(low.Set.High, limit.Set.High));
        var set = IntervalSet.Range(low.Set.Low, highest);
        var evidence = Evidence.Of(low.Exact, Evidence.Combine(low.Exact, limit.Exact - 1, BigInteger.Max), 1);
        return set.IsEmpty ? null : new(type, set) { Evidence = evidence };
    }

    private static long? TicksPer(string factory) =>
        factory switch
        {
            "FromDays" => TimeSpan.TicksPerDay,
            "FromHours" => TimeSpan.TicksPerHour,
            "FromMinutes" => TimeSpan.TicksPerMinute,
            "FromSeconds" => TimeSpan.TicksPerSecond,
            "FromMilliseconds" => TimeSpan.TicksPerMillisecond,
            _ => null,
        };

    /// <summary>Only for a whole number of units, since frameworks differ in how they round a fraction.</summary>
    private static AbstractValue? Duration(AbstractValue count, long ticksPerUnit, Primitive type)
    {
        if (count is not { Exact: { } ordinal, IsFinite: true })
        {
            return null;
        }

        var units = count.Type!.IsFloatingPoint ? Ordinals.ToReal(count.Type, ordinal) : (double)ordinal;
        var isExact = Math.Floor(units) == units && Math.Abs(units * ticksPerUnit) < LargestExactDouble;
        return isExact ? AbstractValue.Point(type, (long)units * ticksPerUnit) : null;
    }
}
