using ValueTypes.Reading.Encodings;

namespace ValueTypes.Reading.Streams;

/// <summary>
/// A stream of records. Text is pushed into a format's reader, so that only the waiting differs between synchronous and
/// asynchronous reading.
/// </summary>
internal abstract class RowSource<T>(Stream stream, ReadOptions options) : IDisposable
{
    protected Stream Stream { get; } = stream;

    protected ReadOptions Options { get; } = options;

    protected TextDecoder Decoder { get; private set; } = new(stream, options.Encoding);

    /// <summary>Whether all of the text has been given to <see cref="Append"/>.</summary>
    protected bool IsAtEnd { get; private set; }

    /// <summary>Null at the end.</summary>
    public ReadResult<T>? Next()
    {
        var result = Take();
        while (result is null && !IsAtEnd)
        {
            Push(Decoder.Next());
            result = Take();
        }

        return result;
    }

    /// <inheritdoc cref="Next"/>
    public async ValueTask<ReadResult<T>?> NextAsync(CancellationToken cancellation)
    {
        var result = Take();
        while (result is null && !IsAtEnd)
        {
            Push(await Decoder.NextAsync(cancellation).ConfigureAwait(false));
            result = Take();
        }

        return result;
    }

    public virtual void Dispose() { }

    /// <summary>Null when more text is needed, or there is none left.</summary>
    protected abstract ReadResult<T>? Take();

    /// <summary>Takes the next piece, which is empty at the end.</summary>
    protected abstract void Append(ReadOnlySpan<char> text);

    /// <summary>Starts the text again, from a position in a stream that can seek.</summary>
    protected void Rewind(long position)
    {
        Stream.Position = position;
        Decoder = new(Stream, Options.Encoding);
        IsAtEnd = false;
    }

    private void Push(ReadOnlyMemory<char> text)
    {
        IsAtEnd = text.IsEmpty;
        Append(text.Span);
    }
}
