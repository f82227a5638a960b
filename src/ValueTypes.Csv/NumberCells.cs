using System.Globalization;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>
/// Works out from a file's own numbers whether a comma or a point marks decimals. 12,8 and 0,125 can only be read one
/// way; 1,234 can be read two ways, so it needs such others to settle it.
/// </summary>
internal sealed class NumberCells
{
    private const string Ambiguous = " Its separator could mark decimals or thousands. Set CsvOptions.Culture.";

    private static readonly Dictionary<(char DecimalMark, char GroupMark), NumberFormatInfo> Formats = AllFormats();

    private readonly ScalarKind[] _kinds;
    private readonly bool[] _hasGroups;
    private readonly bool _assumesPoint;

    /// <summary>The decimal separator that the file has shown, if it has shown one.</summary>
    private char _shownMark = NumberShape.None;

    public NumberCells(Layout layout, ArraySegment<char> sample)
    {
        _kinds = layout.Kinds;
        _hasGroups = new bool[_kinds.Length];

        // Spreadsheets write semicolons where the comma marks decimals.
        _assumesPoint = layout.Separator != ';';

        var commasAhead = 0;
        foreach (var (column, shape) in TellingNumbers(layout, sample))
        {
            commasAhead += shape.DecimalMark == ',' ? 1 : -1;
            _shownMark = commasAhead > 0 ? ',' : '.';
            _hasGroups[column] |= shape.GroupMark is '.' or ',';
        }
    }

    public char? ShownMark => _shownMark == NumberShape.None ? null : _shownMark;

    private char DecimalMark => ShownMark ?? '.';

    public bool HasOnlyDecimalPoints(int column) =>
        _shownMark == '.' && !_hasGroups[column] && _kinds[column] == ScalarKind.Real;

    public Cell Read(ReadOnlySpan<char> text, int column)
    {
        var isInvariant = HasOnlyDecimalPoints(column) ? IsPlain(text) : !NumberShape.HasMarks(text);
        if (isInvariant)
        {
            return new(text, null);
        }

        var shape = NumberShape.Of(text);
        if (_shownMark == NumberShape.None)
        {
            _shownMark = shape.DecimalMark;
        }

        if (shape.UnclearMark != NumberShape.None && !IsSettled(shape.UnclearMark, column))
        {
            return new(text, null, Ambiguous, isAmbiguous: true);
        }

        var decimalMark = DecimalMark;
        var groupMark = shape.GroupMark is ' ' or '\'' ? shape.GroupMark : NumberShape.Opposite(decimalMark);
        return new(text, Formats[(decimalMark, groupMark)], Advice(shape, decimalMark));
    }

    /// <summary>The numbers in the sample that can be read only one way.</summary>
    private static IEnumerable<(int Column, NumberShape Shape)> TellingNumbers(Layout layout, ArraySegment<char> sample)
    {
        var columns = layout.ColumnsOf(ScalarKind.Integer, ScalarKind.Real);
        foreach (var row in layout.DataRows(sample).Where(layout.Fits))
        {
            for (var i = 0; i < columns.Length && columns[i] < row.CellCount; i++)
            {
                var shape = NumberShape.Of(row[columns[i]]);
                if (shape.DecimalMark != NumberShape.None)
                {
                    yield return (columns[i], shape);
                }
            }
        }
    }

    private static Dictionary<(char DecimalMark, char GroupMark), NumberFormatInfo> AllFormats()
    {
        var formats = new Dictionary<(char, char), NumberFormatInfo>();
        foreach (var decimalMark in ".,")
        {
            foreach (var groupMark in (char[])[NumberShape.Opposite(decimalMark), '\'', ' '])
            {
                var format = new NumberFormatInfo
                {
                    NumberDecimalSeparator = decimalMark.ToString(),
                    NumberGroupSeparator = groupMark.ToString(),

                    // Numbers show separators, but not a currency or a way of writing negatives.
                    CurrencySymbol = "",
                };
                formats[(decimalMark, groupMark)] = NumberFormatInfo.ReadOnly(format);
            }
        }

        return formats;
    }

    // The minus sign, the point and the digits all lie in this range.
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

    private static string? Advice(NumberShape shape, char decimalMark)
    {
        if (shape.DecimalMark == NumberShape.None || shape.DecimalMark == decimalMark)
        {
            return null;
        }

        var name = decimalMark == '.' ? "point" : "comma";
        return $" The file's other numbers have a decimal {name}. Correct it, or set CsvOptions.Culture.";
    }

    /// <summary>Whether the rest of the file says what the one separator in a number such as 1,234 means.</summary>
    private bool IsSettled(char unclearMark, int column)
    {
        if (_shownMark == NumberShape.None && !_assumesPoint)
        {
            return false;
        }

        if (unclearMark != DecimalMark)
        {
            return _hasGroups[column];
        }

        // A whole number has no use for three decimal places, so 1,000 is not taken for 1.
        return _kinds[column] == ScalarKind.Real || (unclearMark == '.' && _assumesPoint);
    }
}
