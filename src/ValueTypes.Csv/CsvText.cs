using System.Text;
using ValueTypes.Reading.Streams;

namespace ValueTypes;

/// <summary>
/// Feeds the parser. It first takes a sample to find the layout in, then plays it again. After the file's last line it
/// adds one that is never ended, so a last record that is any longer than that has swallowed it through an unclosed
/// quote.
/// </summary>
internal sealed class CsvText(TextDecoder decoder, int longestRow) : TextReader
{
    public const string EndMark = " ";

    private const int SampleLength = 1 << 16;

    private readonly StringBuilder _sample = new();
    private ReadOnlyMemory<char> _pending;
    private bool _hasEnded;
    private bool _hasLine;

    public string Sample()
    {
        while (SampleWantsMore())
        {
            AddToSample(decoder.Next());
        }

        return Replay();
    }

    public async ValueTask<string> SampleAsync(CancellationToken cancellation)
    {
        while (SampleWantsMore())
        {
            AddToSample(await decoder.NextAsync(cancellation).ConfigureAwait(false));
        }

        return Replay();
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        if (_pending.IsEmpty && !_hasEnded)
        {
            _pending = OrEndMark(decoder.Next());
        }

        return Deliver(buffer);
    }

    public override Task<int> ReadAsync(char[] buffer, int index, int count) =>
        ReadAsync(buffer.AsMemory(index, count)).AsTask();

    public override async ValueTask<int> ReadAsync(Memory<char> buffer, CancellationToken cancellationToken = default)
    {
        if (_pending.IsEmpty && !_hasEnded)
        {
            _pending = OrEndMark(await decoder.NextAsync(cancellationToken).ConfigureAwait(false));
        }

        return Deliver(buffer.Span);
    }

    private bool SampleWantsMore()
    {
        if (_hasEnded)
        {
            return false;
        }

        // The header has to be there whole, even if it is longer than a sample.
        var isInFirstLine = !_hasLine && _sample.Length <= longestRow;
        return _sample.Length < SampleLength || isInFirstLine;
    }

    private void AddToSample(ReadOnlyMemory<char> text)
    {
        _sample.Append(OrEndMark(text));
        _hasLine |= text.Span.Contains('\n');
    }

    private string Replay()
    {
        var sample = _sample.ToString();
        _pending = sample.AsMemory();
        return sample;
    }

    private ReadOnlyMemory<char> OrEndMark(ReadOnlyMemory<char> text)
    {
        _hasEnded = text.IsEmpty;
        return _hasEnded ? ("\n" + EndMark).AsMemory() : text;
    }

    private int Deliver(Span<char> buffer)
    {
        var length = Math.Min(buffer.Length, _pending.Length);
        _pending.Span[..length].CopyTo(buffer);
        _pending = _pending[length..];
        return length;
    }
}
