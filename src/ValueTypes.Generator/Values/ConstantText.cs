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
        value = null;
        if (type.IsString || (type.Kind == PrimitiveKind.Char && text.Length == 1))
        {
            value = type.IsString ? Constant.Of(text) : Constant.At(type, (int)text[0]);
            return TextFault.None;
        }

        if (text.Length > NumberText.MaxLength || string.IsNullOrWhiteSpace(text))
        {
            return text.Length > NumberText.MaxLength ? TextFault.TooLong : TextFault.Empty;
        }

        text = text.Trim();
        if (type.IsNumber)
        {
            return ParseNumber(type, text, unit, out value);
        }

        if (type.Kind == PrimitiveKind.DateTime && DateTime.TryParseExact(text, IsoText.DateTimes, Invariant, DateTimeStyles.RoundtripKind, out var moment))
        {
            value = moment.Kind == DateTimeKind.Local ? null : Constant.Of(moment);
            return TextFault.None;
        }

        value = ParseOther(type, text);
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

        if (Simplify(text, unit, out var plain) is not TextFault.None and var fault)
        {
            return fault;
        }

        if (type.IsInteger && !new WholeNumber(plain.AsSpan()).IsWhole)
        {
            return TextFault.Unreadable;
        }

        var ordinal = type.Kind switch
        {
            PrimitiveKind.Integer => new WholeNumber(plain.AsSpan()).ToBigInteger(),
            PrimitiveKind.Float when float.TryParse(plain, NumberStyles.Float, Invariant, out var single) => Ordinals.Of(single),
            PrimitiveKind.Double when double.TryParse(plain, NumberStyles.Float, Invariant, out var real) => Ordinals.Of(real),
            PrimitiveKind.Decimal when decimal.TryParse(plain, NumberStyles.Float, Invariant, out var money) => Ordinals.Of(money),
            _ => null,
        };
        if (ordinal is not { } known || known < type.Min || known > type.Max)
        {
            return plain[0] == '-' ? TextFault.TooSmall : TextFault.TooLarge;
        }

        // A decimal keeps its trailing zeros.
        value = type.IsDecimal ? Constant.Of(decimal.Parse(plain, NumberStyles.Float, Invariant)) : Constant.At(type, known);
        return TextFault.None;
    }

    private static Constant? ParseOther(Primitive type, string text) => type.Kind switch
    {
        PrimitiveKind.Char when text.Length == 1 => Constant.At(type, (int)text[0]),
        PrimitiveKind.Guid when Guid.TryParse(text, out var guid) => Constant.Of(guid),
        PrimitiveKind.DateOnly when DateTime.TryParseExact(text, IsoText.Date, Invariant, DateTimeStyles.None, out var date) =>
            Constant.At(type, date.Ticks / TimeSpan.TicksPerDay),
        PrimitiveKind.TimeOnly when DateTime.TryParseExact(text, IsoText.Times, Invariant, DateTimeStyles.NoCurrentDateDefault, out var time) =>
            Constant.At(type, time.TimeOfDay.Ticks),
        PrimitiveKind.TimeSpan when IsoText.TryParseDuration(text, out var duration) => Constant.At(type, duration.Ticks),
        PrimitiveKind.DateTimeOffset when DateTimeOffset.TryParseExact(text, IsoText.DateTimes, Invariant, DateTimeStyles.AssumeUniversal, out var moment) =>
            Constant.Of(moment),
        _ => null,
    };
}
