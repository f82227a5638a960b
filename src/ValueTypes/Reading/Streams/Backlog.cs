namespace ValueTypes.Reading.Streams;

/// <summary>The text that has come from a stream and has not yet been made into records.</summary>
internal sealed class Backlog<TChar>
{
    private const int LongRecord = 1 << 16;

    private TChar[] _buffer = [];
    private int _start;
    private int _end;
    private int _lengthWanted;

    public int Length => _end - _start;

    public ReadOnlySpan<TChar> Span => _buffer.AsSpan(_start, Length);

    /// <summary>Good until more is added.</summary>
    public ArraySegment<TChar> Segment => new(_buffer, _start, Length);

    /// <summary>Whether too little has come since <see cref="WaitForMore"/> to be worth another try.</summary>
    public bool IsWaiting => Length < _lengthWanted;

    public void Add(ReadOnlySpan<TChar> text)
    {
        text.CopyTo(Reserve(text.Length));
        Commit(text.Length);
    }

    /// <summary>Room at the end. What is pending moves to the front of the buffer, or of a larger one, to make it.</summary>
    public Span<TChar> Reserve(int length)
    {
        var needed = Length + length;
        if (_start + needed > _buffer.Length)
        {
            var buffer = needed > _buffer.Length ? new TChar[Math.Min(2L * needed, Array.MaxLength)] : _buffer;
            Span.CopyTo(buffer);
            _buffer = buffer;
            _end -= _start;
            _start = 0;
        }

        return _buffer.AsSpan(_end);
    }

    public void Commit(int length) => _end += length;

    public void Consume(int length)
    {
        _start += length;
        _lengthWanted = 0;
    }

    /// <summary>
    /// A record that is not yet whole is scanned again from its start, so a long one waits until there is enough more to
    /// keep that linear.
    /// </summary>
    public void WaitForMore(int longestRecord) =>
        _lengthWanted = Length > LongRecord ? (int)Math.Min(2L * Length, longestRecord + 1) : 0;
}
