using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Values;

/// <summary>A value of an underlying type, known at compile time.</summary>
/// <param name="Ordinal">Its place in the type's order. Unused for strings.</param>
/// <param name="Text">Its invariant text; for a string, the string.</param>
/// <param name="Code">A C# expression for it.</param>
internal sealed record Constant(BigInteger Ordinal, string Text, string Code)
{
    private const int GuidBytes = 16;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static Constant Of(string text) => new(0, text, SymbolDisplay.FormatLiteral(text, quote: true));

    public static Constant Of(decimal value)
    {
        var text = value.ToString(Invariant);
        return new(Ordinals.Of(value), text, text + "m");
    }

    public static Constant Of(Guid value)
    {
        // The extra zero byte keeps the ordinal positive.
        var ordinal = new BigInteger([.. value.ToByteArray(), 0]);
        // In parts, which the JIT folds. Text would be parsed at every use.
        var parts = value.ToString("X").Replace("{", "").Replace("}", "").Replace(",", ", ");
        return new(ordinal, value.ToString(), $"new global::System.Guid((uint){parts})");
    }

    public static Constant Of(DateTime value)
    {
        var code = $"new global::System.DateTime({Long(value.Ticks)}, global::System.DateTimeKind.{value.Kind})";
        return new(value.Ticks, value.ToString(IsoText.DateTimes[0], Invariant), code);
    }

    public static Constant Of(DateTimeOffset value)
    {
        var offset = $"new global::System.TimeSpan({Long(value.Offset.Ticks)})";
        var code = $"new global::System.DateTimeOffset({Long(value.Ticks)}, {offset})";
        return new(value.UtcTicks, value.ToString(IsoText.DateTimes[0], Invariant), code);
    }

    public static Constant At(Primitive type, BigInteger ordinal) =>
        type.Kind switch
        {
            PrimitiveKind.Integer => IntegerAt(type, ordinal),
            PrimitiveKind.Char => CharAt(ordinal),
            PrimitiveKind.Float => FloatAt(type, ordinal),
            PrimitiveKind.Double => DoubleAt(type, ordinal),
            PrimitiveKind.Decimal => Of(Ordinals.ToDecimal(ordinal)),
            PrimitiveKind.Guid => GuidAt(ordinal),
            PrimitiveKind.DateOnly => DateAt(type, (int)ordinal),
            PrimitiveKind.TimeOnly => TimeAt(type, (long)ordinal),
            PrimitiveKind.TimeSpan => DurationAt(type, (long)ordinal),
            PrimitiveKind.DateTime => Of(new DateTime((long)ordinal)),
            PrimitiveKind.DateTimeOffset => Of(new DateTimeOffset((long)ordinal, TimeSpan.Zero)),
            PrimitiveKind.Opaque => new(ordinal, "a value", "default"),
            _ => throw new ArgumentException("Strings have no ordinal.", nameof(type)),
        };

    /// <summary>How a message or a comment shows the value.</summary>
    public string Show(Primitive type) =>
        type.Kind is PrimitiveKind.String or PrimitiveKind.Char ? Echo.Quoted(Text.AsSpan()) : Text;

    private static string Long(long value) => value.ToString(Invariant) + "L";

    private static Constant IntegerAt(Primitive type, BigInteger ordinal)
    {
        var digits = ordinal.ToString(Invariant);
        var code = type.Code switch
        {
            "int" => digits,
            "uint" => digits + "U",
            "long" => digits + "L",
            "ulong" => digits + "UL",
            _ when ordinal.Sign < 0 => $"({type.Code})({digits})",
            _ => $"({type.Code}){digits}",
        };
        return new(ordinal, digits, code);
    }

    private static Constant CharAt(BigInteger ordinal)
    {
        var value = (char)(int)ordinal;
        return new(ordinal, value.ToString(), SymbolDisplay.FormatLiteral(value, quote: true));
    }

    private static Constant FloatAt(Primitive type, BigInteger ordinal)
    {
        var text = ((float)Ordinals.ToReal(type, ordinal)).ToString("R", Invariant);
        return new(ordinal, text, text + "f");
    }

    private static Constant DoubleAt(Primitive type, BigInteger ordinal)
    {
        var value = Ordinals.ToReal(type, ordinal);
        var shortest = value.ToString("R", Invariant);

        // Inside Visual Studio this runs on .NET Framework, where "R" does not always round-trip.
        var roundTrips = double.TryParse(shortest, NumberStyles.Float, Invariant, out var parsed) && parsed == value;
        var text = roundTrips ? shortest : value.ToString("G17", Invariant);
        return new(ordinal, text, text + "d");
    }

    private static Constant GuidAt(BigInteger ordinal)
    {
        var bytes = ordinal.ToByteArray();
        Array.Resize(ref bytes, GuidBytes);
        return Of(new Guid(bytes));
    }

    private static Constant DateAt(Primitive type, int dayNumber)
    {
        var text = new DateTime(dayNumber * TimeSpan.TicksPerDay).ToString(IsoText.Date, Invariant);
        return new(dayNumber, text, $"{type.Code}.FromDayNumber({dayNumber.ToString(Invariant)})");
    }

    private static Constant TimeAt(Primitive type, long ticks) =>
        new(ticks, new DateTime(ticks).ToString(IsoText.Times[0], Invariant), $"new {type.Code}({Long(ticks)})");

    private static Constant DurationAt(Primitive type, long ticks) =>
        new(ticks, new TimeSpan(ticks).ToString("c", Invariant), $"new {type.Code}({Long(ticks)})");
}
