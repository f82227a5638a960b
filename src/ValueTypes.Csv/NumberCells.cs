using System.Buffers;
using System.Globalization;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>
/// Works out from a file's own numbers whether a comma or a point marks decimals. 12,8 and 0,125 can only be read one way;
/// 1,234 can be read two ways, so it needs such others to settle it.
/// </summary>
internal sealed class NumberCells
{
    private const string Ambiguous = " Its separator could mark decimals or thousands. Set CsvOptions.Culture.";

    private static readonly SearchValues<char> Marks = SearchValues.Create(",. \u00A0\u202F'\u2019");
    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");
    private static readonly SearchValues<char> NumberParts = SearchValues.Create("0123456789,. \u00A0\u202F'\u2019");

    private static readonly Dictionary<(char Decimals, char Groups), NumberFormatInfo> Formats =
        (from decimals in ".," from groups in ".,' " where decimals != groups select (decimals, groups))
        .ToDictionary(pair => pair, pair => NumberFormatInfo.ReadOnly(new() { NumberDecimalSeparator = $"{pair.decimals}", NumberGroupSeparator = $"{pair.groups}" }));

    private readonly ScalarKind[] _kinds;
    private readonly bool[] _hasGroups;
    private readonly bool _assumesPoint;

    /// <summary>The decimal separator that the file has shown, or zero.</summary>
    private char _decimals;

    public NumberCells(Layout layout)
    {
        _kinds = layout.Kinds;
        _hasGroups = new bool[_kinds.Length];

        // Spreadsheets write semicolons where the comma marks decimals.
        _assumesPoint = layout.Separator != ';';
        var votes = 0;
        foreach (var (column, text) in layout.SampleRows.Where(row => row.Length <= _kinds.Length + 1).SelectMany(row => row.Take(_kinds.Length).Select((text, column) => (column, text))))
        {
            if (_kinds[column] is ScalarKind.Integer or ScalarKind.Real && Examine(text) is { Decimals: not default(char) } shape)
            {
                votes += shape.Decimals == ',' ? 1 : -1;
                _decimals = votes > 0 ? ',' : '.';
                _hasGroups[column] |= shape.Groups is '.' or ',';
            }
        }
    }

    public bool HasOnlyDecimalPoints(int column) => _decimals == '.' && !_hasGroups[column] && _kinds[column] == ScalarKind.Real;

    public Cell Read(ReadOnlySpan<char> text, int column)
    {
        if (HasOnlyDecimalPoints(column) ? IsPlain(text) : !text.ContainsAny(Marks))
        {
            return new(text, null);
        }

        var shape = Examine(text);
        _decimals = _decimals == default ? shape.Decimals : _decimals;
        var decimals = _decimals != default ? _decimals : _assumesPoint ? '.' : default;
        if (shape.Unclear != default)
        {
            // A whole number has no use for three decimal places, so 1,000 is not taken for 1.
            var isDecimal = shape.Unclear == decimals && (_kinds[column] == ScalarKind.Real || (decimals == '.' && _assumesPoint));
            if (!isDecimal && !(decimals != default && shape.Unclear != decimals && _hasGroups[column]))
            {
                return new(text, null, Ambiguous, isAmbiguous: true);
            }
        }

        decimals = decimals == default ? '.' : decimals;
        var groups = shape.Groups is ' ' or '\'' ? shape.Groups : decimals == '.' ? ',' : '.';
        var advice = shape.Decimals == default || shape.Decimals == decimals ? null : $" The file's other numbers have a decimal {(decimals == '.' ? "point" : "comma")}.";
        return new(text, Formats[(decimals, groups)], advice);
    }

    private static bool IsPlain(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (c is not (>= '-' and <= '9'))
            {
                return false;
            }
        }

        return true;
    }

    private static Shape Examine(ReadOnlySpan<char> cell)
    {
        var text = cell.Trim().TrimStart("+-\u2212");
        text = text.IndexOfAnyExcept(NumberParts) is >= 0 and var end ? text[..end] : text;
        text = text[..(text.LastIndexOfAny(Digits) + 1)];
        var (first, last) = (text.IndexOfAny(Marks), text.LastIndexOfAny(".,"));
        if (first < 0)
        {
            return default;
        }

        var groups = text[first] is '.' or ',' ? text[first] : char.IsWhiteSpace(text[first]) ? ' ' : '\'';
        if (last < 0 || first != last)
        {
            return new(last < 0 ? default : text[last] != groups ? text[last] : text.Length - last == 4 ? (groups == '.' ? ',' : '.') : default, groups, default);
        }

        var hasExponent = cell.ContainsAny('e', 'E') && char.IsAsciiDigit(cell.TrimEnd()[^1]);
        return text.Length - last == 4 && last is >= 1 and <= 3 && text[0] != '0' && !hasExponent ? new(default, default, text[last]) : new(text[last], default, default);
    }

    /// <summary>What one number shows. Each character is zero where it shows nothing.</summary>
    /// <param name="Decimals">The decimal separator that it implies.</param>
    /// <param name="Groups">The group separator in it.</param>
    /// <param name="Unclear">Its only separator, if that could be either.</param>
    private readonly record struct Shape(char Decimals, char Groups, char Unclear);
}
