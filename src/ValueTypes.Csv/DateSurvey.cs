using ValueTypes.Reading.Streams;

namespace ValueTypes;

/// <summary>
/// Looks ahead, before any row is given, for the order of a file's dates. In a sorted log the first day past the twelfth
/// can be far beyond the sample. A stream that can seek is read to its end and then again; any other has to be held in
/// memory, so it is read only until its columns settle, and only so far.
/// </summary>
internal sealed class DateSurvey(Layout layout, DateOrders orders, Backlog<char> backlog, bool canSeek)
{
    private const int MostHeld = 1 << 22;

    // A row that is not yet whole is split again from its start, which must not happen for every few characters.
    private const int LeastProgress = 1 << 14;

    private readonly CsvRow _row = new(layout.Separator);
    private int _surveyed;
    private int _lengthWanted;
    private bool _hasData;

    /// <summary>Whether the stream has to be read again.</summary>
    public bool HasDroppedText { get; private set; }

    private bool WantsMore => canSeek ? _hasData && orders.DependsOnLaterRows : orders.HasUnsettledColumn;

    /// <summary>Looks at the rows that have come. Returns false if it wants more.</summary>
    public bool TryFinish(bool isAtEnd)
    {
        if (orders.IsEmpty)
        {
            return true;
        }

        if (backlog.Length < _lengthWanted && !isAtEnd)
        {
            return false;
        }

        ObserveRows();
        if (isAtEnd || !WantsMore || backlog.Length > MostHeld)
        {
            return true;
        }

        if (canSeek)
        {
            backlog.Consume(_surveyed);
            _surveyed = 0;
            HasDroppedText = true;
        }

        _lengthWanted = backlog.Length + LeastProgress;
        return false;
    }

    private void ObserveRows()
    {
        for (; _row.TryRead(backlog.Segment[_surveyed..]); _surveyed += _row.Length)
        {
            var isSound = layout.Fits(_row) && !_row.HasBrokenQuote;
            if (isSound && _row.Line > layout.HeaderLine)
            {
                _hasData = true;
                orders.Observe(_row);
            }
        }
    }
}
