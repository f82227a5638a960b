using System.Globalization;
using System.Runtime.CompilerServices;

namespace ValueTypes.Shared;

/// <summary>Which symbols of money may go with a number.</summary>
internal static class Currency
{
    // A unit may be any of these. Where it is a code, the symbol beside it stands for it under a culture that uses it.
    private static readonly (string Code, string Symbol)[] Known =
    [
        ("USD", "$"),
        ("CAD", "$"),
        ("AUD", "$"),
        ("NZD", "$"),
        ("MXN", "$"),
        ("EUR", "€"),
        ("GBP", "£"),
        ("JPY", "¥"),
        ("CNY", "¥"),
        ("INR", "₹"),
        ("BRL", "R$"),
        ("CHF", "CHF"),
        ("SEK", "kr"),
        ("NOK", "kr"),
        ("DKK", "kr."),
        ("PLN", "zł"),
        ("CZK", "Kč"),
    ];

    // TryParse must not allocate.
    private static readonly ConditionalWeakTable<NumberFormatInfo, NumberFormatInfo> MoneyFormats = new();

    public static bool HasSign(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a unit is money, as <c>$</c> and <c>EUR</c> are and <c>$/kg</c> is not.</summary>
    public static bool IsUnit(ReadOnlySpan<char> unit)
    {
        foreach (var (code, symbol) in Known)
        {
            if (unit.SequenceEqual(code.AsSpan()) || unit.SequenceEqual(symbol.AsSpan()))
            {
                return true;
            }
        }

        return HasSign(unit) && unit.IndexOf('/') < 0;
    }

    /// <summary>The culture's symbol, unless the type has a unit that is something else.</summary>
    public static string? SymbolOf(NumberFormatInfo culture, string? unit)
    {
        var symbol = culture.CurrencySymbol;
        if (unit is null || AreSame(unit.AsSpan(), symbol.AsSpan()))
        {
            return symbol;
        }

        foreach (var known in Known)
        {
            if (known.Code == unit && AreSame(known.Symbol.AsSpan(), symbol.AsSpan()))
            {
                return symbol;
            }
        }

        return null;
    }

    /// <summary>The yen has a narrow sign and a wide one.</summary>
    public static bool AreSame(ReadOnlySpan<char> text, ReadOnlySpan<char> symbol) =>
        text.SequenceEqual(symbol) || (IsYen(text) && IsYen(symbol));

    /// <summary>The culture with the separators of its money, which in Austria or Switzerland are other ones.</summary>
    public static NumberFormatInfo FormatOf(NumberFormatInfo culture) =>
        MoneyFormats.GetValue(culture, static numbers => new()
            {
                NumberDecimalSeparator = numbers.CurrencyDecimalSeparator,
                NumberGroupSeparator = numbers.CurrencyGroupSeparator,
                NumberGroupSizes = numbers.CurrencyGroupSizes,
            });

    private static bool IsYen(ReadOnlySpan<char> text) => text is "¥" or "￥";
}
