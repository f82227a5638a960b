namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Where a fact came from.</summary>
/// <param name="Lead">Such as "'Next' can return", which the values complete.</param>
/// <param name="Value">What was known there.</param>
internal sealed record Note(string Lead, AbstractValue Value);

/// <summary>Numbers the sources of one member's analysis, and remembers those that a message should name.</summary>
internal sealed class Provenance
{
    private readonly Dictionary<object, Sources> _sources = [];
    private readonly Dictionary<Sources, Note> _notes = [];

    /// <summary>The source that stands for a variable, a member or a call.</summary>
    public Sources SourceOf(object origin)
    {
        if (!_sources.TryGetValue(origin, out var source))
        {
            source = Sources.Numbered(_sources.Count);
            _sources[origin] = source;
        }

        return source;
    }

    /// <summary>Gives a value a source of its own, by which whatever is computed from it can be traced back.</summary>
    public AbstractValue Noted(AbstractValue value, object origin, string lead)
    {
        var source = SourceOf((origin, lead));
        _notes[source] = new(lead, value);
        return value.DependingOn(source);
    }

    /// <summary>The latest note that a value depends on, which is the one nearest to it.</summary>
    public Note? NoteOn(AbstractValue value) =>
        value.Sources == Sources.Everything
            ? null
            : _notes
                .Where(pair => value.Sources.Overlaps(pair.Key))
                .OrderBy(pair => pair.Key.Bits)
                .LastOrDefault()
                .Value;
}
