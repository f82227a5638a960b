using System.Globalization;

namespace ValueTypes.Shared;

/// <summary>Takes off what accounts put around a number: one currency symbol and one sign, in either order.</summary>
internal ref struct AmountText
{
    private const string DirectionMarks = "\u200E\u200F\u061C";

    private readonly NumberFormatInfo? _culture;
    private readonly string? _unit;
    private bool _hasSign;

    public AmountText(ReadOnlySpan<char> text, NumberFormatInfo? culture, string? unit)
    {
        // A format with no currency symbol gives only separators, as one that was worked out from a file does.
        _culture = culture is { CurrencySymbol.Length: > 0 } ? culture : null;
        _unit = unit;
        Number = Trim(text);

        TakeSign();
        HasSymbol = TakeUnit() || TakeCultureSymbol();
        TakeSign();
    }

    /// <summary>What is left.</summary>
    public ReadOnlySpan<char> Number { get; private set; }

    public bool IsNegative { get; private set; }

    public bool HasSymbol { get; }

    /// <summary>The fault of a number that was refused, if it is in a form that has a remedy of its own.</summary>
    public readonly TextFault? KnownFault
    {
        get
        {
            if (Number.IndexOfAny("0123456789".AsSpan()) < 0)
            {
                return null;
            }

            if (_unit is null && Number.IndexOf('%') >= 0)
            {
                return TextFault.Percent;
            }

            if (_culture is null && (IsInBrackets || EndsInMinus))
            {
                return TextFault.Accounting;
            }

            var hasStraySign = Currency.HasSign(Number) && !HasSymbol && !EndsInUnit;
            return hasStraySign ? TextFault.Currency : null;
        }
    }

    private readonly bool EndsInUnit => _unit is not null && Number.EndsWith(_unit.AsSpan());

    private readonly bool IsInBrackets => Number is ['(', .., ')'];

    // The dash of 500,- stands for no cents.
    private readonly bool EndsInMinus => Number is [.., not ('.' or ',' or ':'), '-' or '\u2212'];

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text.Trim().Trim(DirectionMarks.AsSpan()).Trim().Trim(DirectionMarks.AsSpan());

    private void TakeSign()
    {
        if (_hasSign)
        {
            return;
        }

        var hasLeadingSign = Number is ['-' or '\u2212' or '+', ..];
        var hasAccountingSign = _culture is not null && (IsInBrackets || EndsInMinus);
        _hasSign = hasLeadingSign || hasAccountingSign;
        if (!_hasSign)
        {
            return;
        }

        IsNegative = Number[0] != '+';
        var start = hasLeadingSign || IsInBrackets ? 1 : 0;
        var end = hasLeadingSign ? Number.Length : Number.Length - 1;
        var rest = Number.Slice(start, end - start);

        // "- 5" is not a number, but "- $5" is an amount.
        var isBeforeDigit = hasLeadingSign && rest.TrimStart() is [>= '0' and <= '9', ..];
        Number = isBeforeDigit && !HasSymbol ? rest : Trim(rest);
    }

    private bool TakeUnit() => _unit is not null && Currency.IsUnit(_unit.AsSpan()) && TakeAtEitherEnd(_unit.AsSpan());

    private bool TakeCultureSymbol()
    {
        if (_culture is null || Currency.SymbolOf(_culture, _unit) is not { } written)
        {
            return false;
        }

        // One letter is taken only where the culture puts it, since 5K need not be five kwacha.
        var symbol = Trim(written.AsSpan());
        if (symbol.Length == 1 && char.IsLetter(symbol[0]))
        {
            var comesFirst = _culture.CurrencyPositivePattern is 0 or 2;
            return comesFirst ? TakePrefix(symbol) : TakeSuffix(symbol);
        }

        return TakeAtEitherEnd(symbol) || TakeAtEitherEnd(symbol.TrimEnd('.'));
    }

    private bool TakeAtEitherEnd(ReadOnlySpan<char> symbol) => TakePrefix(symbol) || TakeSuffix(symbol);

    private bool TakePrefix(ReadOnlySpan<char> symbol)
    {
        if (!Fits(symbol) || !Currency.AreSame(Number.Slice(0, symbol.Length), symbol))
        {
            return false;
        }

        // The point of Rs.500 ends an abbreviation, and must not be read as a decimal one.
        var rest = Number.Slice(symbol.Length);
        if (rest[0] == '.' && char.IsLetter(symbol[symbol.Length - 1]))
        {
            return false;
        }

        Number = Trim(rest);
        return true;
    }

    private bool TakeSuffix(ReadOnlySpan<char> symbol)
    {
        var start = Number.Length - symbol.Length;
        if (!Fits(symbol) || !Currency.AreSame(Number.Slice(start), symbol))
        {
            return false;
        }

        Number = Trim(Number.Slice(0, start));
        return true;
    }

    private readonly bool Fits(ReadOnlySpan<char> symbol) => !symbol.IsEmpty && symbol.Length < Number.Length;
}
