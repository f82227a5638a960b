using System.Globalization;

namespace ValueTypes;

/// <summary>
/// The three parts of a date as people write it, such as 3/4/2023 or Sat, 4th March 2023, before their order is known.
/// </summary>
internal ref struct WrittenDate
{
    private const string Punctuation = " \u00A0,./-";
    private const string NumberSeparators = "/.-";

    private static readonly string[] Months = DateTimeFormatInfo.InvariantInfo.MonthNames[..12];
    private static readonly string[] Weekdays = DateTimeFormatInfo.InvariantInfo.DayNames;
    private static readonly string[] Fillers = ["st", "nd", "rd", "th", "of"];

    private ReadOnlySpan<char> _rest;
    private Part _first;
    private Part _second;
    private Part _third;
    private int _weekday;
    private char _separator;

    /// <summary>What follows the date.</summary>
    public readonly ReadOnlySpan<char> Time => _rest;

    public readonly bool HasMonthName => _first.IsName || _second.IsName;

    /// <summary>Whether it is written as 3.4.2023 is.</summary>
    public readonly bool HasPoints => _separator == '.';

    public readonly bool HasShortYear => !IsYearFirst && _third.Digits == 2;

    /// <summary>Whether only its column can say which number is the month.</summary>
    public readonly bool NeedsOrder => !HasMonthName && !IsYearFirst;

    public readonly bool IsYearFirst => _first.Digits == 4;

    private readonly bool HasKnownShape =>
        (_first.Digits, _second.Digits, _third.Digits)
            is
                (4, <= 2, 1 or 2)
                or
                (1 or 2, <= 2, 2 or 4)
                or
                (0, 1 or 2, 2 or 4);

    public static bool TryScan(ReadOnlySpan<char> text, out WrittenDate date)
    {
        date = new() { _rest = text.Trim() };
        return date.Scan();
    }

    /// <summary>Null if there is no such day, or it is not on the weekday that was written.</summary>
    /// <param name="order">Counts only if the date <see cref="NeedsOrder"/>.</param>
    /// <param name="calendar">Gives a short year its century.</param>
    public readonly DateOnly? ToDate(DateOrder order, Calendar? calendar = null)
    {
        var isMonthFirst = _first.IsName || (NeedsOrder && order == DateOrder.MonthFirst);
        var (year, month, day) = (IsYearFirst, isMonthFirst) switch
        {
            (true, _) => (_first.Value, _second.Value, _third.Value),
            (_, true) => (_third.Value, _first.Value, _second.Value),
            _ => (_third.Value, _second.Value, _first.Value),
        };
        year = HasShortYear && calendar is not null ? calendar.ToFourDigitYear(year) : year;

        var isMonth = year >= 1 && month is >= 1 and <= 12;
        if (!isMonth || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }

        var date = new DateOnly(year, month, day);
        return _weekday < 0 || _weekday == (int)date.DayOfWeek ? date : null;
    }

    /// <summary>A name may be cut to three letters or more, as in Sep and Sept.</summary>
    private static int IndexOfName(string[] names, ReadOnlySpan<char> word)
    {
        for (var i = 0; i < names.Length && word.Length >= 3; i++)
        {
            if (names[i].AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase))
            {
                return i;
            }
        }

        return -1;
    }

    private bool Scan()
    {
        _weekday = IndexOfName(Weekdays, NextWord());
        if (_weekday >= 0)
        {
            _rest = _rest[NextWord().Length..].TrimStart(Punctuation);
        }

        if (!TryTakePart(out _first))
        {
            return false;
        }

        _separator = TakeGap();
        if (!TryTakePart(out _second))
        {
            return false;
        }

        var secondGap = TakeGap();
        if (!TryTakePart(out _third) || !HasKnownShape)
        {
            return false;
        }

        // In "March 4 10:30" the third number is the hour.
        var isHour = _third.Digits < 4 && _rest is [':', ..];
        var isEvenlySeparated = _separator == secondGap && NumberSeparators.Contains(_separator);
        _rest = _rest is "." ? default : _rest;
        return !isHour && (HasMonthName || isEvenlySeparated);
    }

    private bool TryTakePart(out Part part)
    {
        var digits = 0;
        var value = 0;
        for (; digits < Math.Min(_rest.Length, 5) && char.IsAsciiDigit(_rest[digits]); digits++)
        {
            value = (value * 10) + (_rest[digits] - '0');
        }

        var name = digits == 0 ? NextWord() : default;
        part = new(digits > 0 ? value : IndexOfName(Months, name) + 1, digits);
        _rest = _rest[(digits + name.Length)..];
        return digits > 0 || part.Value > 0;
    }

    /// <summary>Passes over what is between two parts, and returns its first character.</summary>
    private char TakeGap()
    {
        var first = _rest is [var c, ..] ? c : default;
        _rest = _rest.TrimStart(Punctuation);
        foreach (var filler in Fillers)
        {
            if (NextWord().Equals(filler, StringComparison.OrdinalIgnoreCase))
            {
                _rest = _rest[filler.Length..].TrimStart(Punctuation);
            }
        }

        return first;
    }

    private readonly ReadOnlySpan<char> NextWord()
    {
        var length = 0;
        while (length < _rest.Length && char.IsAsciiLetter(_rest[length]))
        {
            length++;
        }

        return _rest[..length];
    }

    /// <summary>A number, or a month's name, which has no digits.</summary>
    private readonly record struct Part(int Value, int Digits)
    {
        public bool IsName => Digits == 0;
    }
}
