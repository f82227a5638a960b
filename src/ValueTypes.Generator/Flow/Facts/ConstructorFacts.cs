using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>Dates, times and GUIDs that are built from constants.</summary>
internal static class ConstructorFacts
{
    public static AbstractValue? Of(IMethodSymbol? constructor, AbstractValue[] arguments)
    {
        if (constructor?.ContainingType.AsPrimitive() is not { } type)
        {
            return null;
        }

        if (type.Kind == PrimitiveKind.Guid && arguments is [{ Text: { } text }])
        {
            ConstantText.Parse(type, text, null, out var guid);
            return guid is null ? null : AbstractValue.Of(type, guid);
        }

        var takesWholeParts = constructor.Parameters.All(parameter =>
            parameter.Type.SpecialType == SpecialType.System_Int32
        );
        if (!takesWholeParts || !Array.TrueForAll(arguments, argument => argument.IsExact))
        {
            return null;
        }

        var ordinal = OrdinalOf(type.Kind, Array.ConvertAll(arguments, argument => (int)argument.Exact!));
        return ordinal is { } found && type.Holds(found) ? AbstractValue.Point(type, found) : null;
    }

    private static BigInteger? OrdinalOf(PrimitiveKind kind, int[] parts) =>
        (kind, parts) switch
        {
            (PrimitiveKind.DateOnly, [var year, var month, var day]) => DateTicks(year, month, day)
                / TimeSpan.TicksPerDay,
            (PrimitiveKind.DateTime, [var year, var month, var day]) => DateTicks(year, month, day),
            (PrimitiveKind.TimeOnly, [var hour, var minute]) => ClockTicks(hour, minute, 0),
            (PrimitiveKind.TimeOnly or PrimitiveKind.TimeSpan, [var hour, var minute, var second]) => ClockTicks(
                hour,
                minute,
                second
            ),
            (_, []) => 0,
            _ => null,
        };

    private static BigInteger? DateTicks(int year, int month, int day)
    {
        var isMonth = year is >= 1 and <= 9999 && month is >= 1 and <= 12;
        var isDate = isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return isDate ? new DateTime(year, month, day).Ticks : null;
    }

    private static BigInteger ClockTicks(BigInteger hours, BigInteger minutes, BigInteger seconds) =>
        (hours * TimeSpan.TicksPerHour) + (minutes * TimeSpan.TicksPerMinute) + (seconds * TimeSpan.TicksPerSecond);
}
