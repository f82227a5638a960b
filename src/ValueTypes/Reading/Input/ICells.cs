using ValueTypes.Reading.Fields;

namespace ValueTypes.Reading.Input;

/// <summary>The current row of a table.</summary>
internal interface ICells
{
    Cell Read(int column, ScalarKind kind);

    /// <summary>A sentence to add, with a leading space, once a cell that came with no advice has been refused.</summary>
    string? Advise(int column, ScalarKind kind);

    /// <summary>
    /// A cell's text for <see cref="PlainCell"/>. It is empty if the file or an option could give plain text another
    /// meaning.
    /// </summary>
    ReadOnlySpan<char> Plain(int column);
}
