using ValueTypes.Patterns;

namespace ValueTypes.Sources;

/// <summary>Strings, of the right length and to the pattern.</summary>
internal sealed class TextSource : PrimitiveSource<string>
{
    // Beyond this a limit is one in name only, and a string of that length is no use to a test.
    private const int LongestEdge = 1_000_000;
    private const int LengthsForEdge = 64;
    private const int CharactersForEachLength = 30_000;
    private const int MostTriesForEachLength = 1000;
    private const int LongestMutatedPrefix = 8;
    private const string Intruders = "!aA0 ";

    private readonly Piece[] _shapes;
    private readonly int _shortest;
    private readonly int _longest;

    public TextSource(Subject<string> subject)
        : base(subject)
    {
        _shapes = Array.ConvertAll(Rules.Pattern is { } pattern ? [pattern] : TextShapes.Free, PatternParser.Parse);
        _shortest = Math.Max(_shapes[0].Shortest, Math.Max(Rules.MinLength ?? 0, Rules.NotBlank ? 1 : 0));
        _longest = Math.Min(_shapes[0].Longest, Rules.MaxLength ?? int.MaxValue);
    }

    protected override string Draw(Random random)
    {
        var shape = _shapes[random.Next(_shapes.Length)];
        var text = shape.Draw(random, _shortest, _longest);

        // Trimming or a missed length would spoil a draw that the rules could have guided.
        return Rules.Pattern is null && text.Trim().Length != text.Length
            ? _shapes[0].Draw(random, _shortest, _longest)
            : text;
    }

    protected override IEnumerable<string> NearEdges()
    {
        var lengths = Enumerable.Range(0, (int)Math.Clamp((long)_longest - _shortest + 1, 0, LengthsForEdge)).ToList();
        var shortest = FirstValid(lengths.Select(extra => _shortest + extra));
        var longest = _longest <= LongestEdge ? FirstValid(lengths.Select(less => _longest - less)) : [];
        return [.. shortest, .. longest, .. shortest.SelectMany(Around).Where(text => !IsValid(text))];
    }

    protected override IEnumerable<string> Around(string value)
    {
        var places = Enumerable
            .Range(0, value.Length)
            .Where(place => place < LongestMutatedPrefix || place == value.Length - 1);
        var changed = places.SelectMany(place =>
            Intruders.Select(intruder => $"{value[..place]}{intruder}{value[(place + 1)..]}").Where(IsRefused).Take(1)
        );
        string[] resized = value.Length == 0 ? ["!"] : [value[..^1], value + value[^1], value + "\n"];
        return [.. resized, .. changed, value.ToUpperInvariant(), value.ToLowerInvariant()];
    }

    protected override IEnumerable<string> Faults()
    {
        long[] lengths = [_shortest - 1L, _longest + 1L];
        var possible = lengths.Where(length => length is >= 0 and <= LongestEdge + 1);
        return [.. possible.Select(length => OfLength((int)length)), "", new(' ', Math.Max(_shortest, 1))];
    }

    /// <summary>Text that keeps to the pattern as far as its length allows.</summary>
    private string OfLength(int length)
    {
        var text = _shapes[0].Draw(FixedRandom(), length, length);
        return text.Length >= length ? text[..length] : text.PadRight(length, text.LastOrDefault('a'));
    }

    private List<string> FirstValid(IEnumerable<int> lengths)
    {
        var random = FixedRandom();
        var texts = lengths.SelectMany(length =>
            Enumerable
                .Range(0, Math.Clamp(CharactersForEachLength / (length + 1), _shapes.Length, MostTriesForEachLength))
                .Select(attempt => _shapes[attempt % _shapes.Length].Draw(random, length, length))
        );
        return [.. texts.Where(IsValid).Take(1)];
    }
}
