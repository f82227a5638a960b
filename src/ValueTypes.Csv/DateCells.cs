using System.Globalization;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>Rewrites dates as ISO 8601 where an option or the order of their parts settles what they mean.</summary>
internal sealed class DateCells(CsvOptions options)
{
    private const string Ambiguous = " The day or the month could come first. Set CsvOptions.DateFormat or CsvOptions.Culture.";
    private const string OtherForm = " For another form, set CsvOptions.DateFormat or CsvOptions.Culture.";

    private static readonly string[] YearFirst =
    [
        .. from date in "yyyy-M-d yyyy'/'M'/'d yyyy.M.d".Split(' ')
           from time in (string[])["", " H:mm", " H:mm:ss.FFFFFFF", "'T'HH:mm:ss.FFFFFFF"]
           select date + time,
    ];

    private readonly string[] _formats = options.DateFormat is { } format ? [format, format + " H:mm", format + " H:mm:ss.FFFFFFF"] : YearFirst;
    private readonly string _advice = options.DateFormat is { } format ? $" It does not match CsvOptions.DateFormat, {format}." : options.Culture is null ? OtherForm : "";
    private readonly char[] _iso = new char[40];

    public Cell Read(ReadOnlySpan<char> text, ScalarKind kind)
    {
        var isIso = text is [_, _, _, _, '-', _, _, '-', _, _, ..] && (kind != ScalarKind.Date || text.Length == 10);
        if (isIso && options.DateFormat is null)
        {
            return new(text, null);
        }

        var culture = options.DateFormat is null ? CultureInfo.InvariantCulture : options.Culture ?? CultureInfo.InvariantCulture;
        if (DateTimeOffset.TryParseExact(text.Trim(), _formats, culture, DateTimeStyles.AssumeUniversal, out var moment) && TryWrite(moment, kind, out var length))
        {
            return new(_iso.AsSpan(0, length), null);
        }

        var isSettled = options.DateFormat is not null || options.Culture is not null;
        return !isSettled && CouldSwap(text.Trim()) ? new(text, null, Ambiguous, isAmbiguous: true) : new(text, options.DateFormat is null ? options.Culture : null, _advice);
    }

    private static bool CouldSwap(ReadOnlySpan<char> text)
    {
        Span<Range> parts = stackalloc Range[3];
        return text.SplitAny(parts, "/.-") == 3
            && int.TryParse(text[parts[0]], CultureInfo.InvariantCulture, out var first) && first is >= 1 and <= 12
            && int.TryParse(text[parts[1]], CultureInfo.InvariantCulture, out var second) && second is >= 1 and <= 12;
    }

    // A spreadsheet adds midnight to a date. Any other time would be lost.
    private bool TryWrite(DateTimeOffset moment, ScalarKind kind, out int length) => kind switch
    {
        ScalarKind.Date => DateOnly.FromDateTime(moment.DateTime).TryFormat(_iso, out length, "O", CultureInfo.InvariantCulture) && moment.TimeOfDay == default,
        ScalarKind.DateTime when moment.Offset == default => moment.DateTime.TryFormat(_iso, out length, "O", CultureInfo.InvariantCulture),
        _ => moment.TryFormat(_iso, out length, "O", CultureInfo.InvariantCulture),
    };
}
