using System.Runtime.CompilerServices;

namespace ValueTypes.Reading.Streams;

/// <summary>Applies <see cref="ReadOptions.OnInvalidRow"/> to a stream of records.</summary>
internal static class Rows
{
    public static IEnumerable<ReadResult<T>> Enumerate<T>(Func<RowSource<T>> open, ReadOptions options)
    {
        using var source = open();
        var policy = new RowPolicy<T>(options.OnInvalidRow);
        while (!policy.HasStopped && source.Next() is { } row)
        {
            if (policy.Apply(row) is { } result)
            {
                yield return result;
            }
        }
    }

    public static async IAsyncEnumerable<ReadResult<T>> EnumerateAsync<T>(
        Func<RowSource<T>> open,
        ReadOptions options,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        using var source = open();
        var policy = new RowPolicy<T>(options.OnInvalidRow);
        while (!policy.HasStopped && await source.NextAsync(cancellation).ConfigureAwait(false) is { } row)
        {
            cancellation.ThrowIfCancellationRequested();
            if (policy.Apply(row) is { } result)
            {
                yield return result;
            }
        }
    }

    private sealed class RowPolicy<T>(InvalidRowAction action)
    {
        private ReadResult<T>? _previous;

        public bool HasStopped { get; private set; }

        public ReadResult<T>? Apply(ReadResult<T> row)
        {
            if (row.IsValid)
            {
                if (action == InvalidRowAction.RepeatPrevious)
                {
                    _previous = row;
                }

                return row;
            }

            HasStopped = action == InvalidRowAction.Stop;
            return action switch
            {
                InvalidRowAction.Skip => null,
                InvalidRowAction.RepeatPrevious when _previous is not null => new(
                    _previous.Value,
                    errors: [],
                    corrections: row.Errors,
                    row.Line
                ),
                _ => row,
            };
        }
    }
}
