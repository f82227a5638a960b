using System.Globalization;
using System.Numerics;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Values;

/// <summary>Reads invariant text at compile time, as <c>Parse</c> does at run time.</summary>
internal static class ConstantText
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>The value is null, with no fault, where it is NaN or depends on the machine's time zone.</summary>
    public static TextFault Parse(Primitive type, string text, string? unit, out Constant? value)
    {
        // These two keep their white space.
        value = type.Kind switch
        {
            PrimitiveKind.String => Constant.Of(text),
            PrimitiveKind.Char => ParseChar(type, text),
            _ => null,
        };
        if (value is not null)
        {
            return TextFault.None;
        }

        if (text.Length > NumberText.MaxLength)
        {
            return TextFault.TooLong;
        }

        if (string.IsNullOrWhiteSpace(text))
        {
            return TextFault.Empty;
        }

        if (type.IsNumber)
        {
            return ParseNumber(type, text.Trim(), unit, out value);
        }

        if (type.Kind == PrimitiveKind.DateTime)
        {
            return ParseDateTime(text.Trim(), out value);
        }

        value = ParseOther(type, text.Trim());
        return value is null ? TextFault.Unreadable : TextFault.None;
    }

    /// <summary>The exact value of a number's text times 10^<paramref name="scale"/>, if that is whole.</summary>
    public static BigInteger? Scaled(string text, string? unit, int scale)
    {
        if (Simplify(text.Trim(), unit, out var plain) != TextFault.None)
        {
            return null;
        }

        var parts = plain.Split('e');
        var exponent = parts.Length == 1 ? 0 : BigInteger.Parse(parts[1], Invariant);
        var number = new WholeNumber($"{parts[0]}e{(exponent + scale).ToString(Invariant)}".AsSpan());
        return number.IsWhole ? number.ToBigInteger() : null;
    }

    private static TextFault Simplify(string text, string? unit, out string plain)
    {
        var buffer = new char[text.Length];
        var fault = NumberText.Simplify(text.AsSpan(), null, unit, buffer, out var length);
        plain = new string(buffer, 0, length);
        return fault;
    }

    private static TextFault ParseNumber(Primitive type, string text, string? unit, out Constant? value)
    {
        value = null;
        if (type.IsFloatingPoint && NumberText.NonFinite(text.AsSpan()) is { } special)
        {
            value = double.IsNaN(special) ? null : Constant.At(type, Ordinals.OfReal(type, special));
            return TextFault.None;
        }

        var fault = Simplify(text, unit, out var plain);
        if (fault != TextFault.None)
        {
            return fault;
        }

        if (type.IsInteger && !new WholeNumber(plain.AsSpan()).IsWhole)
        {
            return TextFault.Unreadable;
        }

        if (OrdinalOf(type, plain) is not { } ordinal || !type.Holds(ordinal))
        {
            return plain[0] == '-' ? TextFault.TooSmall : TextFault.TooLarge;
        }

        // A decimal keeps its trailing zeros, which its ordinal does not show.
        value = type.IsDecimal
            ? Constant.Of(decimal.Parse(plain, NumberStyles.Float, Invariant))
            : Constant.At(type, ordinal);
        return TextFault.None;
    }

    private static BigInteger? OrdinalOf(Primitive type, string plain)
    {
        const NumberStyles style = NumberStyles.Float;
        return type.Kind switch
        {
            PrimitiveKind.Integer => new WholeNumber(plain.AsSpan()).ToBigInteger(),
            PrimitiveKind.Float when float.TryParse(plain, style, Invariant, out var single) => Ordinals.Of(single),
            PrimitiveKind.Double when double.TryParse(plain, style, Invariant, out var real) => Ordinals.Of(real),
            PrimitiveKind.Decimal when decimal.TryParse(plain, style, Invariant, out var exact) => Ordinals.Of(exact),
            _ => null,
        };
    }

    private static TextFault ParseDateTime(string text, out Constant? value)
    {
        var moment = ParseExact(text, IsoText.DateTimes, DateTimeStyles.RoundtripKind);
        value = moment is { Kind: not DateTimeKind.Local } ? Constant.Of(moment.Value) : null;
        return moment is null ? TextFault.Unreadable : TextFault.None;
    }

    private static Constant? ParseOther(Primitive type, string text) =>
        type.Kind switch
        {
            PrimitiveKind.Char => ParseChar(type, text),
            PrimitiveKind.Guid when Guid.TryParse(text, out var guid) => Constant.Of(guid),
            PrimitiveKind.DateOnly => ParseDate(type, text),
            PrimitiveKind.TimeOnly => ParseTime(type, text),
            PrimitiveKind.TimeSpan when IsoText.TryParseDuration(text, out var span) => Constant.At(type, span.Ticks),
            PrimitiveKind.DateTimeOffset => ParseDateTimeOffset(text),
            _ => null,
        };

    private static Constant? ParseChar(Primitive type, string text) =>
        text.Length == 1 ? Constant.At(type, (int)text[0]) : null;

    private static Constant? ParseDate(Primitive type, string text) =>
        ParseExact(text, [IsoText.Date], DateTimeStyles.None) is { } date
            ? Constant.At(type, date.Ticks / TimeSpan.TicksPerDay)
            : null;

    private static Constant? ParseTime(Primitive type, string text) =>
        ParseExact(text, IsoText.Times, DateTimeStyles.NoCurrentDateDefault) is { } time
            ? Constant.At(type, time.TimeOfDay.Ticks)
            : null;

    private static Constant? ParseDateTimeOffset(string text) =>
        DateTimeOffset.TryParseExact(text, IsoText.DateTimes, Invariant, DateTimeStyles.AssumeUniversal, out var moment)
            ? Constant.Of(moment)
            : null;

    private static DateTime? ParseExact(string text, string[] formats, DateTimeStyles styles) =>
        DateTime.TryParseExact(text, formats, Invariant, styles, out var moment) ? moment : null;
}
