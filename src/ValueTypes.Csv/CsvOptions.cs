using System.Globalization;
using System.Text;

namespace ValueTypes;

/// <summary>Settles what a CSV file does not say about itself.</summary>
public sealed class CsvOptions : ReadOptions
{
    /// <summary>The culture of numbers and dates. Without one, the file's own numbers show its decimal separator, and dates start with the year.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>The character between cells. Without one, a <c>sep=</c> line or the header shows whether it is a comma, semicolon, tab or bar.</summary>
    public char? Separator
    {
        get;
        init => field = value is null || CanSeparate(value.Value) ? value : throw new ArgumentException("The separator must be ASCII punctuation, a space or a tab, and not a quote.", nameof(Separator));
    }

    /// <summary>The encoding of a file that has no byte-order mark. Without one, it is UTF-8, UTF-16 or Windows-1252.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The format of dates that are not ISO 8601, such as <c>dd/MM/yyyy</c>.</summary>
    public string? DateFormat
    {
        get;
        init => field = value is null || IsDateFormat(value) ? value : throw new ArgumentException("The format must give the year, month and day, as dd/MM/yyyy does.", nameof(DateFormat));
    }

    /// <summary>Cells that stand for no value, such as <c>NA</c>. An empty cell always does.</summary>
    public IReadOnlyList<string> MissingValues { get; init => field = [.. value]; } = [];

    internal static bool CanSeparate(char c) => c is '\t' or (>= ' ' and <= '~' and not '"') && !char.IsAsciiLetterOrDigit(c);

    private static bool IsDateFormat(string format)
    {
        try
        {
            var (date, culture) = (new DateTime(2001, 2, 3), CultureInfo.InvariantCulture);
            return DateTimeOffset.ParseExact(new DateTimeOffset(date, default).ToString(format, culture), format, culture).Date == date;
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
