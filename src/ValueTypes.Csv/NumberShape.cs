using System.Buffers;
using ValueTypes.Shared;

namespace ValueTypes;

/// <summary>What one number shows about its separators. Each is <see cref="None"/> where it shows nothing.</summary>
/// <param name="DecimalMark">The decimal separator that it implies.</param>
/// <param name="GroupMark">The group separator in it.</param>
/// <param name="UnclearMark">Its only separator, if that could be either.</param>
internal readonly record struct NumberShape(
    char DecimalMark = NumberShape.None,
    char GroupMark = NumberShape.None,
    char UnclearMark = NumberShape.None
)
{
    public const char None = '\0';

    private const string Signs = "+-\u2212";
    private const string AllDigits = "0123456789";
    private const string AllMarks = ",. \u00A0\u202F'\u2019";

    private static readonly SearchValues<char> Marks = SearchValues.Create(AllMarks);
    private static readonly SearchValues<char> Digits = SearchValues.Create(AllDigits);
    private static readonly SearchValues<char> DigitsAndMarks = SearchValues.Create(AllDigits + AllMarks);

    public static bool HasMarks(ReadOnlySpan<char> cell) => cell.ContainsAny(Marks);

    /// <summary>The comma for the point, and the point for the comma.</summary>
    public static char Opposite(char mark) => mark == '.' ? ',' : '.';

    public static NumberShape Of(ReadOnlySpan<char> cell)
    {
        if (IsShortFraction(cell))
        {
            return new(DecimalMark: '.');
        }

        var number = BareNumber(cell);
        var first = number.IndexOfAny(Marks);
        if (first < 0)
        {
            return default;
        }

        var groupMark = Standardize(number[first]);
        var last = number.LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return new(GroupMark: groupMark);
        }

        var lastMark = number[last];
        var endsLikeGroup = number.Length - last == 4;
        if (first == last)
        {
            var startsLikeGroup = last is >= 1 and <= 3 && number[0] != '0';
            var couldBeGrouped = startsLikeGroup && endsLikeGroup && !HasExponent(cell);
            return couldBeGrouped ? new(UnclearMark: lastMark) : new(DecimalMark: lastMark);
        }

        // Of two different marks, as in 1,234.5, the last marks decimals.
        if (lastMark != groupMark)
        {
            return new(lastMark, groupMark);
        }

        // A repeated mark, as in 1,234,567, makes groups, which leaves the other one for decimals.
        return new(endsLikeGroup ? Opposite(groupMark) : None, groupMark);
    }

    /// <summary>Such as 12.8 or -0.25, which most of the thousands of numbers in a sample are.</summary>
    private static bool IsShortFraction(ReadOnlySpan<char> cell)
    {
        var point = cell is ['-', ..] ? 1 : 0;
        while (point < cell.Length && char.IsAsciiDigit(cell[point]))
        {
            point++;
        }

        return cell[point..] is ['.', >= '0' and <= '9'] or ['.', >= '0' and <= '9', >= '0' and <= '9'];
    }

    /// <summary>The digits and the marks among them, with no sign, exponent or unit.</summary>
    private static ReadOnlySpan<char> BareNumber(ReadOnlySpan<char> cell)
    {
        var text = WithoutCurrency(cell.Trim().TrimStart(Signs));
        var end = text.IndexOfAnyExcept(DigitsAndMarks);
        if (end >= 0)
        {
            text = text[..end];
        }

        return text[..(text.LastIndexOfAny(Digits) + 1)];
    }

    private static ReadOnlySpan<char> WithoutCurrency(ReadOnlySpan<char> text)
    {
        var firstDigit = text.IndexOfAny(Digits);
        if (firstDigit <= 0)
        {
            return text;
        }

        var symbol = text[..firstDigit].TrimEnd(".,").TrimEnd(Signs).TrimEnd();
        return Currency.IsUnit(symbol) ? text[symbol.Length..].TrimStart().TrimStart(Signs) : text;
    }

    private static char Standardize(char mark) =>
        mark switch
        {
            '.' or ',' => mark,
            _ when char.IsWhiteSpace(mark) => ' ',
            _ => '\'',
        };

    private static bool HasExponent(ReadOnlySpan<char> cell) =>
        cell.ContainsAny('e', 'E') && char.IsAsciiDigit(cell.TrimEnd()[^1]);
}
