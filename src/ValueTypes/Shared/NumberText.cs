using System.Globalization;

namespace ValueTypes.Shared;

/// <summary>Checks the shape of a number as people write it, and rewrites it as <c>-123.45e6</c>.</summary>
internal ref struct NumberText
{
    public const int MaxLength = 1024;

    private readonly Span<char> _plain;
    private ReadOnlySpan<char> _rest;
    private int _length;

    private NumberText(ReadOnlySpan<char> text, Span<char> plain)
    {
        _rest = text;
        _plain = plain;
    }

    /// <summary>
    /// Rewrites trimmed text into a buffer at least as long. A null culture is the invariant one, which has no groups.
    /// </summary>
    public static TextFault Simplify(
        ReadOnlySpan<char> text,
        NumberFormatInfo? culture,
        string? unit,
        Span<char> plain,
        out int length
    )
    {
        var scanner = new NumberText(text, plain);
        scanner.CopySign(culture);
        var fault = scanner.Scan(culture, unit);
        if (fault != TextFault.None)
        {
            var amount = new AmountText(text, culture, unit);
            fault = scanner.ScanAmount(amount, culture, unit);
            fault = fault == TextFault.None ? fault : amount.KnownFault ?? fault;
        }

        length = scanner._length;
        return fault;
    }

    /// <summary>Recognises the names of NaN and the infinities.</summary>
    public static double? NonFinite(ReadOnlySpan<char> text)
    {
        var hasSign = text.Length > 0 && text[0] is '-' or '+' or '\u2212';
        var name = hasSign ? text.Slice(1) : text;
        if (name.Equals("Infinity".AsSpan(), StringComparison.OrdinalIgnoreCase) || name is "∞")
        {
            return text[0] is '-' or '\u2212' ? double.NegativeInfinity : double.PositiveInfinity;
        }

        return name.Equals("NaN".AsSpan(), StringComparison.OrdinalIgnoreCase) ? double.NaN : null;
    }

    private TextFault ScanAmount(AmountText amount, NumberFormatInfo? culture, string? unit)
    {
        if (!amount.HasSymbol)
        {
            return Rescan(amount, culture, unit);
        }

        var hasMoneyFormat = culture is { CurrencySymbol.Length: > 0 };
        var isRead = hasMoneyFormat && Rescan(amount, Currency.FormatOf(culture!), unit: null) == TextFault.None;
        return isRead ? TextFault.None : Rescan(amount, culture, unit: null);
    }

    private TextFault Rescan(AmountText amount, NumberFormatInfo? culture, string? unit)
    {
        _rest = amount.Number;
        _length = 0;
        if (amount.IsNegative)
        {
            _plain[_length++] = '-';
        }

        return Scan(culture, unit);
    }

    /// <summary>Reads what follows the sign.</summary>
    private TextFault Scan(NumberFormatInfo? culture, string? unit)
    {
        var digits = CopyDigits();
        if (culture is not null && digits > 0 && !CopyGroups(culture, digits))
        {
            return TextFault.Grouping;
        }

        if (Skip(culture?.NumberDecimalSeparator ?? "."))
        {
            _plain[_length++] = '.';
            digits += CopyDigits();
        }

        if (digits == 0)
        {
            return TextFault.Unreadable;
        }

        CopyExponent(culture);
        return CheckSuffix(culture, unit);
    }

    private TextFault CheckSuffix(NumberFormatInfo? culture, string? unit)
    {
        if (_rest.IsEmpty || IsUnit(_rest, unit))
        {
            return TextFault.None;
        }

        if (culture is null)
        {
            return _rest[0] == ',' ? TextFault.Comma : TextFault.Suffix;
        }

        return SkipGroupSeparator(culture) ? TextFault.Grouping : TextFault.Suffix;
    }

    private void CopySign(NumberFormatInfo? culture)
    {
        if (Skip("-") || Skip("\u2212") || Skip(culture?.NegativeSign))
        {
            _plain[_length++] = '-';
        }
        else if (!Skip("+"))
        {
            Skip(culture?.PositiveSign);
        }
    }

    private int CopyDigits()
    {
        var count = 0;
        while (count < _rest.Length && _rest[count] is >= '0' and <= '9')
        {
            _plain[_length++] = _rest[count++];
        }

        _rest = _rest.Slice(count);
        return count;
    }

    private void CopyExponent(NumberFormatInfo? culture)
    {
        var before = this;
        if (!Skip("e") && !Skip("E"))
        {
            return;
        }

        _plain[_length++] = 'e';
        CopySign(culture);
        if (CopyDigits() == 0)
        {
            // The letter starts a unit, such as EUR.
            this = before;
        }
    }

    /// <summary>Returns false if the digits are not grouped as the culture groups them.</summary>
    private bool CopyGroups(NumberFormatInfo culture, int leadingDigits)
    {
        var startsWithZero = _plain[_length - leadingDigits] == '0';

        // The sizes of the latest group and of the one before it, or zero while there is none.
        var last = 0;
        var inner = 0;
        while (SkipGroupSeparator(culture))
        {
            if (inner != 0 && last != inner)
            {
                return false;
            }

            inner = last;
            last = CopyDigits();
        }

        if (last == 0)
        {
            return true;
        }

        var sizes = GroupSizes.Of(culture);
        var startsWell = !startsWithZero && leadingDigits <= sizes.Inner;
        var innerGroupsFit = inner == 0 || inner == sizes.Inner;
        return startsWell && innerGroupsFit && last == sizes.Last;
    }

    private bool SkipGroupSeparator(NumberFormatInfo culture)
    {
        var separator = culture.NumberGroupSeparator;
        if (separator.Length != 1 || separator == culture.NumberDecimalSeparator)
        {
            return false;
        }

        var precedesDigit = _rest.Length >= 2 && _rest[1] is >= '0' and <= '9';
        if (!precedesDigit || !StandsFor(_rest[0], separator[0]))
        {
            return false;
        }

        _rest = _rest.Slice(1);
        return true;
    }

    // Keyboards have no narrow no-break space or curly apostrophe.
    private static bool StandsFor(char typed, char separator) =>
        typed switch
        {
            ' ' or '\u00A0' or '\u202F' => char.IsWhiteSpace(separator),
            '\u2019' or '\'' => separator is '\u2019' or '\'',
            _ => typed == separator,
        };

    private static bool IsUnit(ReadOnlySpan<char> suffix, string? unit) =>
        unit is not null && suffix.TrimStart().SequenceEqual(unit.AsSpan().Trim());

    private bool Skip(string? prefix)
    {
        if (prefix is not { Length: > 0 } || !_rest.StartsWith(prefix.AsSpan()))
        {
            return false;
        }

        _rest = _rest.Slice(prefix.Length);
        return true;
    }
}
