using System.Globalization;
using System.Numerics;

namespace ValueTypes.Shared;

/// <summary>
/// A whole number in the form that <see cref="NumberText"/> writes, split into significant digits and a power of ten.
/// </summary>
internal readonly ref struct WholeNumber
{
    private const int LargestExponent = 100_000;

    /// <summary>The digits without trailing zeros. A decimal point among them is passed over.</summary>
    private readonly ReadOnlySpan<char> _digits;

    /// <summary>How many zeros follow the digits. It is negative if some of them are a fraction.</summary>
    private readonly int _zeros;

    public WholeNumber(ReadOnlySpan<char> plain)
    {
        IsNegative = plain[0] == '-';
        var mantissa = IsNegative ? plain.Slice(1) : plain;
        var exponent = 0;
        var exponentMark = mantissa.IndexOf('e');
        if (exponentMark >= 0)
        {
            exponent = Exponent(mantissa.Slice(exponentMark + 1));
            mantissa = mantissa.Slice(0, exponentMark);
        }

        _digits = mantissa.TrimEnd("0.".AsSpan());
        if (_digits.IsEmpty)
        {
            return;
        }

        var point = mantissa.IndexOf('.');
        var wholeDigits = point >= 0 ? point : mantissa.Length;
        var keptDigits = _digits.Length > wholeDigits ? _digits.Length - 1 : _digits.Length;
        _zeros = exponent + wholeDigits - keptDigits;
    }

    public bool IsNegative { get; }

    /// <summary>False when there is a fraction, as in 7.5. Nothing else may be asked then.</summary>
    public bool IsWhole => _zeros >= 0;

    public bool TryGetMagnitude(out ulong magnitude)
    {
        magnitude = 0;
        for (var i = 0; i < _digits.Length + _zeros; i++)
        {
            var c = i < _digits.Length ? _digits[i] : '0';
            if (c == '.')
            {
                continue;
            }

            var digit = (ulong)(c - '0');
            if (magnitude > (ulong.MaxValue - digit) / 10)
            {
                return false;
            }

            magnitude = (magnitude * 10) + digit;
        }

        return true;
    }

    /// <summary>The exact value, or null for an exponent that is too large to work out.</summary>
    public BigInteger? ToBigInteger()
    {
        if (_zeros > NumberText.MaxLength)
        {
            return null;
        }

        var digits = BigInteger.Parse("0" + _digits.ToString().Replace(".", ""), CultureInfo.InvariantCulture);
        var magnitude = digits * BigInteger.Pow(10, _zeros);
        return IsNegative ? -magnitude : magnitude;
    }

    private static int Exponent(ReadOnlySpan<char> text)
    {
        var exponent = 0;
        foreach (var c in text.TrimStart('-'))
        {
            exponent = Math.Min((exponent * 10) + (c - '0'), LargestExponent);
        }

        return text[0] == '-' ? -exponent : exponent;
    }
}
