using System.Collections.ObjectModel;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>
/// What each column of dates has shown about its order. 3/19/2023 can only be read one way; 3/4/2023 can be read two
/// ways, so it needs such another in its column to settle it.
/// </summary>
internal sealed class DateOrders
{
    private const string SetOption = "CsvOptions.DateFormat or CsvOptions.Culture.";

    private readonly Layout _layout;
    private readonly CsvOptions _options;

    // It is empty where an option gives the order.
    private readonly Dictionary<int, Evidence> _columns;

    public DateOrders(Layout layout, CsvOptions options)
    {
        _layout = layout;
        _options = options;
        var isGiven = options.DateFormat is not null || options.NamedCulture is not null;
        var columns = isGiven ? [] : layout.ColumnsOf(ScalarKind.Date, ScalarKind.DateTime, ScalarKind.DateTimeOffset);
        _columns = columns.ToDictionary(column => column, _ => new Evidence());
    }

    public bool IsEmpty => _columns.Count == 0;

    /// <summary>Goes up whenever a column shows something new.</summary>
    public int Changes { get; private set; }

    /// <summary>Whether a column has dates that need an order, and none that shows one.</summary>
    public bool HasUnsettledColumn => _columns.Values.Any(column => column.NeedsOrder && !column.HasShownOrder);

    /// <summary>Whether later rows could change how a column is read, by settling it or by contradicting it.</summary>
    public bool DependsOnLaterRows =>
        _columns.Values.Any(column => column.NeedsOrder ? !column.IsContradictory : !column.HasDates);

    public void Observe(CsvRow row)
    {
        foreach (var (column, evidence) in _columns)
        {
            var text = row[column];
            if (!Remedies.HasDigit(text) || _options.IsMissingValue(text))
            {
                continue;
            }

            evidence.HasDates = true;
            var isIso = text is [_, _, _, _, '-', _, _, '-', ..];
            if (!isIso && WrittenDate.TryScan(text, out var date))
            {
                Observe(column, date, row.Line);
            }
        }
    }

    /// <summary>Returns the column's order, with this date taken into account.</summary>
    public DateOrder Observe(int column, in WrittenDate date, int line)
    {
        var evidence = _columns[column];

        // With a short year, even the year's place is unknown.
        if (date.NeedsOrder && !date.HasShortYear)
        {
            var canBeDayFirst = date.ToDate(DateOrder.DayFirst) is not null;
            var canBeMonthFirst = date.ToDate(DateOrder.MonthFirst) is not null;
            Changes += evidence.Add(canBeDayFirst, canBeMonthFirst, date.HasPoints, line) ? 1 : 0;
            if (canBeDayFirst && canBeMonthFirst)
            {
                return evidence.OrderOf(date);
            }
        }

        return evidence.Order;
    }

    /// <summary>Why a column's order is <see cref="DateOrder.Ambiguous"/>, with a leading space.</summary>
    public string Explain(int column) =>
        _columns[column] switch
        {
            { IsContradictory: true } evidence =>
                $" The column has the day first on line {evidence.DayFirstLine}, and the month first on line "
                    + $"{evidence.MonthFirstLine}. Correct the file, or set {SetOption}",
            { HasShownOrder: true } =>
                $" The dates that show the column's order have another separator. Correct the file, or set {SetOption}",
            _ => $" The day or the month could come first, and no date so far shows which. Set {SetOption}",
        };

    public ReadOnlyDictionary<string, DateOrder> ByName()
    {
        var orders = new Dictionary<string, DateOrder>();
        foreach (var (column, evidence) in _columns.Where(pair => pair.Value.NeedsOrder))
        {
            orders[_layout.Header[column].Trim()] = evidence.Order;
        }

        return new(orders);
    }

    private sealed class Evidence
    {
        private bool _isShownWithPoints;
        private bool _isShownWithoutPoints;

        public bool HasDates { get; set; }

        public bool NeedsOrder { get; private set; }

        public int? DayFirstLine { get; private set; }

        public int? MonthFirstLine { get; private set; }

        public bool HasShownOrder => DayFirstLine is not null || MonthFirstLine is not null;

        public bool IsContradictory => DayFirstLine is not null && MonthFirstLine is not null;

        public DateOrder Order =>
            (DayFirstLine, MonthFirstLine) switch
            {
                (not null, null) => DateOrder.DayFirst,
                (null, not null) => DateOrder.MonthFirst,
                _ => DateOrder.Ambiguous,
            };

        /// <summary>3/19/2023 says nothing of 4.3.2023, which another program or country wrote.</summary>
        public DateOrder OrderOf(in WrittenDate date)
        {
            var isShown = date.HasPoints ? _isShownWithPoints : _isShownWithoutPoints;
            return isShown ? Order : DateOrder.Ambiguous;
        }

        /// <summary>Returns whether anything changed.</summary>
        public bool Add(bool canBeDayFirst, bool canBeMonthFirst, bool hasPoints, int line)
        {
            var before = (NeedsOrder, Order);
            NeedsOrder |= canBeDayFirst || canBeMonthFirst;
            if (canBeDayFirst && !canBeMonthFirst)
            {
                DayFirstLine ??= line;
            }
            else if (canBeMonthFirst && !canBeDayFirst)
            {
                MonthFirstLine ??= line;
            }

            var showsOrder = canBeDayFirst != canBeMonthFirst;
            _isShownWithPoints |= showsOrder && hasPoints;
            _isShownWithoutPoints |= showsOrder && !hasPoints;
            return before != (NeedsOrder, Order);
        }
    }
}
