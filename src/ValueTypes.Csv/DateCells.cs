using System.Globalization;
using ValueTypes.Primitives;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes;

/// <summary>Rewrites dates as ISO 8601 where an option, their column or their own form settles what they mean.</summary>
internal sealed class DateCells(CsvOptions options, DateOrders orders)
{
    private const string TimeLost = " Its time of day would be lost. Read the column as a DateTime.";
    private const string ShortYear = " A two-digit year needs CsvOptions.DateFormat or CsvOptions.Culture.";

    private static readonly string[] Times = ["", " H:mm", " H:mm:ss.FFFFFFF"];

    private static readonly string[] YearFirst =
    [
        .. from date in (string[])["yyyy-M-d", "yyyy'/'M'/'d", "yyyy.M.d"]
        from time in (string[])[.. Times, "'T'HH:mm:ss.FFFFFFF"]
        select date + time,
    ];

    private readonly CultureInfo? _culture = options.NamedCulture;
    private readonly string[] _formats = FormatsFor(options.DateFormat);
    private readonly char[] _iso = new char[40];

    /// <summary>The result is good until the next call.</summary>
    public Cell Read(ReadOnlySpan<char> text, ScalarKind kind, int column, int line)
    {
        if (options.DateFormat is not null)
        {
            var culture = options.Culture ?? CultureInfo.InvariantCulture;
            return TryRewrite(text, kind, culture, out var formatted) ? new(formatted, null) : new(text, null);
        }

        if (IsIso(text, kind))
        {
            return new(text, null);
        }

        if (StartsWithYear(text) && TryRewrite(text, kind, CultureInfo.InvariantCulture, out var iso))
        {
            return new(iso, null);
        }

        if (!WrittenDate.TryScan(text, out var date))
        {
            return new(text, _culture);
        }

        // An ISO date is in the Gregorian calendar, whatever the culture's is.
        var hasIsoDate = date.IsYearFirst && StartsWithIsoDate(text);
        return _culture is null || hasIsoDate
            ? ReadByColumn(text, date, kind, column, line)
            : ReadByCulture(text, date, kind, _culture);
    }

    private static string[] FormatsFor(string? format) =>
        format is null ? YearFirst : [.. Times.Concat([" h:mm tt", " h:mm:ss tt"]).Select(time => format + time)];

    private static bool IsIso(ReadOnlySpan<char> text, ScalarKind kind)
    {
        if (!StartsWithIsoDate(text))
        {
            return false;
        }

        // A time such as 2:30, 02:30 PM or 02:30 UTC.
        var time = text[IsoText.Date.Length..];
        var isInformal = time is [_, _, ':', ..] or [.., 'M' or 'm' or 'C' or 'T'] || HasInformalOffset(time);
        return time.IsEmpty || (kind != ScalarKind.Date && !isInformal);
    }

    private static bool StartsWithIsoDate(ReadOnlySpan<char> text) =>
        text is [_, _, _, _, '-', >= '0' and <= '9', _, '-', _, _, ..];

    // Databases write 14:30:00+01 and 14:30:00 +01:00.
    private static bool HasInformalOffset(ReadOnlySpan<char> time)
    {
        var sign = time.LastIndexOfAny('+', '-');
        return sign > 0 && (time[sign - 1] == ' ' || time.Length - sign == "+01".Length);
    }

    private static bool StartsWithYear(ReadOnlySpan<char> text) =>
        text.TrimStart().IndexOfAnyExceptInRange('0', '9') == 4;

    private static bool IsReadBy(CultureInfo culture, ReadOnlySpan<char> text, ScalarKind kind)
    {
        var fault = kind switch
        {
            ScalarKind.Date => Primitive<DateOnly>.Instance.Parse(text, culture, null, out _),
            ScalarKind.DateTime => Primitive<DateTime>.Instance.Parse(text, culture, null, out _),
            _ => Primitive<DateTimeOffset>.Instance.Parse(text, culture, null, out _),
        };
        return fault == TextFault.None;
    }

    private Cell ReadByColumn(ReadOnlySpan<char> text, WrittenDate date, ScalarKind kind, int column, int line)
    {
        var order = date.NeedsOrder ? orders.Observe(column, date, line) : DateOrder.Ambiguous;
        if (date.HasShortYear)
        {
            var couldSwap =
                date.ToDate(DateOrder.DayFirst) is not null && date.ToDate(DateOrder.MonthFirst) is not null;
            return new(text, null, ShortYear, isAmbiguous: date.NeedsOrder && couldSwap);
        }

        if (!date.NeedsOrder || order != DateOrder.Ambiguous)
        {
            return Rewrite(text, date.ToDate(order), date.Time, kind);
        }

        var isDate = (date.ToDate(DateOrder.DayFirst) ?? date.ToDate(DateOrder.MonthFirst)) is not null;
        return new(text, null, isDate ? orders.Explain(column) : Remedies.NoSuchDay, isAmbiguous: isDate);
    }

    /// <summary>The culture has the first word, since "mar" is November in Finnish.</summary>
    private Cell ReadByCulture(ReadOnlySpan<char> text, WrittenDate date, ScalarKind kind, CultureInfo culture)
    {
        var hasSpareTime = kind == ScalarKind.Date && !date.Time.IsEmpty;
        var mayNeedHelp = hasSpareTime || date.HasMonthName;
        if (!mayNeedHelp || IsReadBy(culture, text, kind))
        {
            return new(text, culture);
        }

        var withoutTime = text.TrimEnd()[..^date.Time.Length];
        if (hasSpareTime && IsReadBy(culture, withoutTime, kind) && WrittenTime.TryParse(date.Time, out var time))
        {
            return time.Clock == TimeOnly.MinValue ? new(withoutTime, culture) : new(text, null, TimeLost);
        }

        // Where the year comes first or the calendar is another, 21-Mar-23 could be any of several days.
        var formats = culture.DateTimeFormat;
        var readsShortYear = formats.Calendar is GregorianCalendar && !formats.ShortDatePattern.StartsWith('y');
        var isClear = date.HasMonthName && (readsShortYear || !date.HasShortYear);
        return isClear
            ? Rewrite(text, date.ToDate(DateOrder.Ambiguous, formats.Calendar), date.Time, kind)
            : new(text, culture);
    }

    private Cell Rewrite(ReadOnlySpan<char> text, DateOnly? date, ReadOnlySpan<char> afterDate, ScalarKind kind)
    {
        if (date is not { } day)
        {
            return new(text, null, Remedies.NoSuchDay);
        }

        if (!WrittenTime.TryParse(afterDate, out var time))
        {
            return new(text, _culture);
        }

        if (kind == ScalarKind.Date)
        {
            return time.Clock == TimeOnly.MinValue ? new(Write(day), null) : new(text, null, TimeLost);
        }

        var length = Write(day.ToDateTime(time.Clock)).Length;
        time.Zone.CopyTo(_iso.AsSpan(length));
        return new(_iso.AsSpan(0, length + time.Zone.Length), null);
    }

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

        iso = kind switch
        {
            ScalarKind.Date => Write(DateOnly.FromDateTime(moment.DateTime)),
            ScalarKind.DateTime when moment.Offset == TimeSpan.Zero => Write(moment.DateTime),
            _ => Write(moment),
        };
        return true;
    }

    private ReadOnlySpan<char> Write<T>(T time)
        where T : ISpanFormattable
    {
        time.TryFormat(_iso, out var length, "O", CultureInfo.InvariantCulture);
        return _iso.AsSpan(0, length);
    }
}
