using System.Globalization;
using System.Text;
using ValueTypes.Primitives;

namespace ValueTypes;

/// <summary>Settles what a CSV file does not say about itself.</summary>
public sealed class CsvOptions : ReadOptions
{
    /// <summary>
    /// The culture of numbers and dates. Without one, the file's own numbers show its decimal separator, and each
    /// column of dates shows its order. Currency symbols, negatives in brackets and two-digit years need one.
    /// </summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>
    /// The character between cells. Without one, a <c>sep=</c> line or the header shows whether it is a comma,
    /// semicolon, tab or bar.
    /// </summary>
    public char? Separator
    {
        get;
        init
        {
            if (value is { } separator && !CanSeparate(separator))
            {
                const string message = "The separator must be ASCII punctuation, a space or a tab, and not a quote.";
                throw new ArgumentException(message, nameof(Separator));
            }

            field = value;
        }
    }

    /// <inheritdoc cref="ReadOptions.Encoding"/>
    public new Encoding? Encoding
    {
        // Programs built on release 0.1.0 look for it on this class.
        get => base.Encoding;
        init => base.Encoding = value;
    }

    /// <summary>The format of dates that are not ISO 8601, such as <c>dd/MM/yyyy</c>.</summary>
    public string? DateFormat
    {
        get;
        init
        {
            if (value is not null && !IsDateFormat(value))
            {
                const string message = "The format must give the year, month and day, as dd/MM/yyyy does.";
                throw new ArgumentException(message, nameof(DateFormat));
            }

            field = value;
        }
    }

    /// <summary>Cells that stand for no value, such as <c>NA</c>. An empty cell always does.</summary>
    public IReadOnlyList<string> MissingValues
    {
        get;
        init => field = [.. value];
    } = [];

    /// <summary>The culture, unless it is the invariant one, which says nothing about the order of dates.</summary>
    internal CultureInfo? NamedCulture => Cultures.Named(Culture) as CultureInfo;

    internal bool IsMissingValue(ReadOnlySpan<char> cell)
    {
        for (var i = 0; i < MissingValues.Count; i++)
        {
            if (cell.Trim().SequenceEqual(MissingValues[i]))
            {
                return true;
            }
        }

        return false;
    }

    internal static bool CanSeparate(char c)
    {
        var isTabOrPrintable = c is '\t' or (>= ' ' and <= '~');
        return isTabOrPrintable && c != '"' && !char.IsAsciiLetterOrDigit(c);
    }

    // A format gives the whole date if a date survives being written and read with it.
    private static bool IsDateFormat(string format)
    {
        try
        {
            var date = new DateTime(2001, 2, 3);
            var text = new DateTimeOffset(date, TimeSpan.Zero).ToString(format, CultureInfo.InvariantCulture);
            return DateTimeOffset.ParseExact(text, format, CultureInfo.InvariantCulture).Date == date;
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
