namespace ValueTypes.Reading.Streams;

/// <summary>A stream of records. Both methods return null at the end.</summary>
internal interface IRowSource<T> : IDisposable
{
    ReadResult<T>? Next();

    ValueTask<ReadResult<T>?> NextAsync(CancellationToken cancellation);
}
