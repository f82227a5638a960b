using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Semantics;

/// <summary>
/// The ranges and units that the framework documents for its own parameters. They give warnings only.
/// </summary>
internal static class FrameworkContracts
{
    private static readonly Dictionary<string, KnownType> Ranges = new[]
    {
        Range("year", 1, 9999),
        Range("month", 1, 12),
        Range("day", 1, 31),
        Range("hour", 0, 23),
        Range("minute", 0, 59),
        Range("second", 0, 59),
        Range("millisecond", 0, 999),
        Range("microsecond", 0, 999),
        Range("port", 0, ushort.MaxValue),
    }.ToDictionary(known => known.Name.Trim('\''));

    private static readonly KnownType NamedMonth = Range("month", 1, 13);

    private static readonly Dictionary<string, Unit> UnitsOfTime = new()
    {
        ["Days"] = Unit.OfFramework("d"),
        ["Hours"] = Unit.OfFramework("h"),
        ["Minutes"] = Unit.OfFramework("min"),
        ["Seconds"] = Unit.OfFramework("s"),
        ["Milliseconds"] = Unit.OfFramework("ms"),
        ["Microseconds"] = Unit.OfFramework("µs"),
        ["Ticks"] = Unit.OfFramework("ticks"),
    };

    private static readonly Unit Radians = Unit.OfFramework("rad");

    /// <summary>A quick test that lets most calls pass.</summary>
    public static bool MayApplyTo(IMethodSymbol method) =>
        method.ContainingType?.Name
            is "DateTime"
                or "DateTimeOffset"
                or "DateOnly"
                or "TimeOnly"
                or "TimeSpan"
                or "DateTimeFormatInfo"
                or "IPEndPoint"
                or "DnsEndPoint"
                or "Math"
                or "MathF"
                or "Double"
                or "Single"
                or "Task"
                or "Thread"
                or "CancellationTokenSource"
                or "SemaphoreSlim"
                or "WaitHandle"
        && method.IsFramework();

    public static KnownType? RangeOf(IParameterSymbol parameter)
    {
        var method = (IMethodSymbol)parameter.ContainingSymbol;
        if (method.Name is "GetMonthName" or "GetAbbreviatedMonthName")
        {
            return NamedMonth;
        }

        // Other calendars have other months.
        var takesParts = method.MethodKind == MethodKind.Constructor || method.Name is "DaysInMonth" or "IsLeapYear";
        var isGregorian = method.Parameters.All(other => other.Type.Name != "Calendar");
        return takesParts && isGregorian && Ranges.TryGetValue(parameter.Name, out var range) ? range : null;
    }

    public static Unit? UnitOf(IParameterSymbol parameter)
    {
        var method = (IMethodSymbol)parameter.ContainingSymbol;
        if (method.Name is "Sin" or "Cos" or "Tan" or "SinCos")
        {
            return Radians;
        }

        var byMethod = parameter.Ordinal == 0 ? UnitNamedIn(method.Name) : null;
        return byMethod
            ?? UnitsOfTime
                .FirstOrDefault(pair => parameter.Name.StartsWith(pair.Key, StringComparison.OrdinalIgnoreCase))
                .Value;
    }

    /// <summary>The unit that a name such as <c>FromSeconds</c> or <c>TotalHours</c> ends in.</summary>
    public static Unit? UnitNamedIn(string name) =>
        UnitsOfTime.FirstOrDefault(pair => name.EndsWith(pair.Key, StringComparison.Ordinal)).Value;

    private static KnownType Range(string name, int low, int high)
    {
        return new(new RuleModel($"'{name}'", Primitive.Int).With(new RangeRule(End(low), End(high))));

        static Limit End(int value) => new(Constant.At(Primitive.Int, value), IsExclusive: false);
    }
}
