using System.Globalization;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>Rewrites dates as ISO 8601 where an option or the order of their parts settles what they mean.</summary>
internal sealed class DateCells(CsvOptions options)
{
    private const string Ambiguous =
        " The day or the month could come first. Set CsvOptions.DateFormat or CsvOptions.Culture.";

    private const string OtherForm = " For another form, set CsvOptions.DateFormat or CsvOptions.Culture.";

    private static readonly string[] YearFirst =
    [
        .. from date in (string[])["yyyy-M-d", "yyyy'/'M'/'d", "yyyy.M.d"]
        from time in (string[])["", " H:mm", " H:mm:ss.FFFFFFF", "'T'HH:mm:ss.FFFFFFF"]
        select date + time,
    ];

    private readonly string[] _formats = FormatsFor(options.DateFormat);
    private readonly string _advice = AdviceFor(options);
    private readonly char[] _iso = new char[40];

    public Cell Read(ReadOnlySpan<char> text, ScalarKind kind) =>
        options.DateFormat is null ? ReadWithoutFormat(text, kind) : ReadByFormat(text, kind);

    private static string[] FormatsFor(string? format) =>
        format is null ? YearFirst : [format, format + " H:mm", format + " H:mm:ss.FFFFFFF"];

    private static string AdviceFor(CsvOptions options) =>
        options switch
        {
            { DateFormat: { } format } => $" It does not match CsvOptions.DateFormat, {format}.",
            { Culture: null } => OtherForm,
            _ => "",
        };

    private static bool IsIso(ReadOnlySpan<char> text, ScalarKind kind) =>
        kind == ScalarKind.Date
            ? text is [_, _, _, _, '-', _, _, '-', _, _]
            : text is [_, _, _, _, '-', _, _, '-', _, _, ..];

    private static bool CouldSwapDayAndMonth(ReadOnlySpan<char> text)
    {
        Span<Range> parts = stackalloc Range[3];
        return text.SplitAny(parts, "/.-") == 3 && CouldBeMonth(text[parts[0]]) && CouldBeMonth(text[parts[1]]);
    }

    private static bool CouldBeMonth(ReadOnlySpan<char> text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number is >= 1 and <= 12;

    private Cell ReadByFormat(ReadOnlySpan<char> text, ScalarKind kind)
    {
        var culture = options.Culture ?? CultureInfo.InvariantCulture;
        return TryRewrite(text, kind, culture, out var iso) ? new(iso, null) : new(text, null, _advice);
    }

    private Cell ReadWithoutFormat(ReadOnlySpan<char> text, ScalarKind kind)
    {
        if (IsIso(text, kind))
        {
            return new(text, null);
        }

        if (TryRewrite(text, kind, CultureInfo.InvariantCulture, out var iso))
        {
            return new(iso, null);
        }

        if (options.Culture is null && CouldSwapDayAndMonth(text.Trim()))
        {
            return new(text, null, Ambiguous, isAmbiguous: true);
        }

        return new(text, options.Culture, _advice);
    }

    /// <summary>The result is good until the next call.</summary>
    private bool TryRewrite(ReadOnlySpan<char> text, ScalarKind kind, CultureInfo culture, out ReadOnlySpan<char> iso)
    {
        iso = default;
        if (
            !DateTimeOffset.TryParseExact(
                text.Trim(),
                _formats,
                culture,
                DateTimeStyles.AssumeUniversal,
                out var moment
            )
        )
        {
            return false;
        }

        // A spreadsheet adds midnight to a date. Any other time would be lost.
        if (kind == ScalarKind.Date && moment.TimeOfDay != TimeSpan.Zero)
        {
            return false;
        }

        return kind switch
        {
            ScalarKind.Date => TryWrite(DateOnly.FromDateTime(moment.DateTime), out iso),
            ScalarKind.DateTime when moment.Offset == TimeSpan.Zero => TryWrite(moment.DateTime, out iso),
            _ => TryWrite(moment, out iso),
        };
    }

    private bool TryWrite<T>(T time, out ReadOnlySpan<char> iso)
        where T : ISpanFormattable
    {
        var fits = time.TryFormat(_iso, out var length, "O", CultureInfo.InvariantCulture);
        iso = _iso.AsSpan(0, length);
        return fits;
    }
}
