namespace ValueTypes.Reading.Input;

/// <summary>The text of one field, and how to read it.</summary>
internal readonly ref struct Cell(
    ReadOnlySpan<char> text,
    IFormatProvider? provider,
    string? advice = null,
    bool isAmbiguous = false
)
{
    public ReadOnlySpan<char> Text { get; } = text;

    public IFormatProvider? Provider { get; } = provider;

    /// <summary>A sentence to add if the text cannot be read, with a leading space.</summary>
    public string? Advice { get; } = advice;

    public bool IsAmbiguous { get; } = isAmbiguous;
}
