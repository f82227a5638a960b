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
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static Constant Of(string text) => new(0, text, SymbolDisplay.FormatLiteral(text, quote: true));

    public static Constant Of(decimal value) => new(Ordinals.Of(value), value.ToString(Invariant), value.ToString(Invariant) + "m");

    public static Constant Of(Guid value) => new(new BigInteger([.. value.ToByteArray(), 0]), value.ToString(), $"new global::System.Guid(\"{value}\")");

    public static Constant Of(DateTime value) => new(
        value.Ticks,
        value.ToString(IsoText.DateTimes[0], Invariant),
        FormattableString.Invariant($"new global::System.DateTime({value.Ticks}L, global::System.DateTimeKind.{value.Kind})"));

    public static Constant Of(DateTimeOffset value) => new(
        value.UtcTicks,
        value.ToString(IsoText.DateTimes[0], Invariant),
        FormattableString.Invariant($"new global::System.DateTimeOffset({value.Ticks}L, new global::System.TimeSpan({value.Offset.Ticks}L))"));

    public static Constant At(Primitive type, BigInteger ordinal)
    {
        var digits = ordinal.ToString(Invariant);
        return type.Kind switch
        {
            PrimitiveKind.Integer => new(ordinal, digits, type.Code switch
            {
                "int" => digits,
                "uint" => digits + "U",
                "long" => digits + "L",
                "ulong" => digits + "UL",
                _ => ordinal.Sign < 0 ? $"({type.Code})({digits})" : $"({type.Code}){digits}",
            }),
            PrimitiveKind.Char => new(ordinal, ((char)(int)ordinal).ToString(), SymbolDisplay.FormatLiteral((char)(int)ordinal, quote: true)),
            PrimitiveKind.Float or PrimitiveKind.Double => Real(type, ordinal),
            PrimitiveKind.Decimal => Of(Ordinals.ToDecimal(ordinal)),
            PrimitiveKind.Guid => Of(new Guid([.. ordinal.ToByteArray().Concat(new byte[16]).Take(16)])),
            PrimitiveKind.DateOnly => new(ordinal, new DateTime((long)ordinal * TimeSpan.TicksPerDay).ToString(IsoText.Date, Invariant), $"{type.Code}.FromDayNumber({digits})"),
            PrimitiveKind.TimeOnly => new(ordinal, new DateTime((long)ordinal).ToString(IsoText.Times[0], Invariant), $"new {type.Code}({digits}L)"),
            PrimitiveKind.TimeSpan => new(ordinal, new TimeSpan((long)ordinal).ToString("c", Invariant), $"new {type.Code}({digits}L)"),
            PrimitiveKind.DateTime => Of(new DateTime((long)ordinal)),
            PrimitiveKind.DateTimeOffset => Of(new DateTimeOffset((long)ordinal, TimeSpan.Zero)),
            _ => throw new ArgumentException("Strings have no ordinal.", nameof(type)),
        };
    }

    /// <summary>How a message or a comment shows the value.</summary>
    public string Show(Primitive type) => type.Kind is PrimitiveKind.String or PrimitiveKind.Char ? Echo.Quoted(Text.AsSpan()) : Text;

    private static Constant Real(Primitive type, BigInteger ordinal)
    {
        var value = Ordinals.ToReal(type, ordinal);
        if (type.Kind == PrimitiveKind.Float)
        {
            var single = ((float)value).ToString("R", Invariant);
            return new(ordinal, single, single + "f");
        }

        // Inside Visual Studio this runs on .NET Framework, where "R" does not always round-trip.
        var text = value.ToString("R", Invariant);
        text = double.TryParse(text, NumberStyles.Float, Invariant, out var parsed) && parsed == value ? text : value.ToString("G17", Invariant);
        return new(ordinal, text, text + "d");
    }
}
