using System.Text.Json;
using ValueTypes.Reading.Fields;

namespace ValueTypes.Reading.Input;

/// <summary>Input arranged in the shape of the record that will be read from it. Unknown names are never stored.</summary>
/// <param name="token">What the input holds. Text from any source is a string.</param>
internal sealed class InputNode(JsonTokenType token)
{
    public JsonTokenType Token { get; } = token;

    public string? Text { get; set; }

    /// <summary>Where the text is in each row of a table, so that one tree serves them all.</summary>
    public int Column { get; set; } = -1;

    /// <summary>A record's parts, in the order of its members.</summary>
    public InputNode?[] Members { get; init; } = [];

    /// <summary>A list's parts by their index in the input, which may have gaps.</summary>
    public SortedDictionary<int, InputNode> Items => field ??= [];

    /// <summary>The index for an item that is given without one.</summary>
    public int NextIndex { get; set; }

    public bool IsRepeated { get; set; }

    /// <summary>JSON can say that an object or list is there even though it is empty.</summary>
    public bool IsExplicit { get; init; }

    public IEnumerable<InputNode> Parts => Token == JsonTokenType.StartArray ? Items.Values : Members.OfType<InputNode>();

    public bool IsBlank(ICells? cells) => Token switch
    {
        JsonTokenType.StartObject or JsonTokenType.StartArray => !IsExplicit && AreAllBlank(cells),
        _ => !IsRepeated && (Column >= 0 ? cells!.Read(Column, ScalarKind.None).Text : Text).IsWhiteSpace(),
    };

    private bool AreAllBlank(ICells? cells) => Parts.All(part => part.IsBlank(cells));
}

/// <summary>The current row of a table.</summary>
internal interface ICells
{
    Cell Read(int column, ScalarKind kind);

    /// <summary>A cell's text for <see cref="PlainCell"/>. It is empty if the file or an option could give plain text another meaning.</summary>
    ReadOnlySpan<char> Plain(int column);
}

/// <summary>The text of one field, and how to read it.</summary>
internal readonly ref struct Cell(ReadOnlySpan<char> text, IFormatProvider? provider, string? advice = null, bool isAmbiguous = false)
{
    public ReadOnlySpan<char> Text { get; } = text;

    public IFormatProvider? Provider { get; } = provider;

    /// <summary>A sentence to add if the text cannot be read, with a leading space.</summary>
    public string? Advice { get; } = advice;

    public bool IsAmbiguous { get; } = isAmbiguous;
}

/// <summary>Input is past a limit. One record turns this into an invalid result, and a stream into <see cref="InvalidDataException"/>.</summary>
internal sealed class LimitException(string message) : Exception(message);
