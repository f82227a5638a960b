using System.Text.Json;

namespace ValueTypes.Reading.Input;

/// <summary>
/// Input arranged in the shape of the record that will be read from it. Unknown names are never stored.
/// </summary>
/// <param name="token">What the input holds. Text from any source is a string.</param>
internal sealed class InputNode(JsonTokenType token)
{
    public JsonTokenType Token { get; } = token;

    public string? Text { get; set; }

    /// <summary>The culture of this text, where one input has several.</summary>
    public IFormatProvider? Culture { get; set; }

    /// <summary>What a framework has made of the text: the value, or the <see cref="ValueError"/> for it.</summary>
    public object? Bound { get; init; }

    /// <summary>Where the text is in each row of a table, so that one tree serves them all.</summary>
    public int Column { get; set; } = -1;

    public bool IsInTable => Column >= 0;

    /// <summary>A record's parts, in the order of its members.</summary>
    public InputNode?[] Members { get; init; } = [];

    /// <summary>A list's parts by their index in the input, which may have gaps.</summary>
    public SortedDictionary<int, InputNode> Items => field ??= [];

    /// <summary>The index for an item that is given without one.</summary>
    public int NextIndex { get; set; }

    public bool IsRepeated { get; set; }

    /// <summary>JSON can say that an object or list is there even though it is empty.</summary>
    public bool IsExplicit { get; init; }

    public IEnumerable<InputNode> Parts =>
        Token == JsonTokenType.StartArray ? Items.Values : Members.OfType<InputNode>();

    public bool IsBlank(ICells? cells)
    {
        if (Token is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            return !IsExplicit && AreAllBlank(cells);
        }

        if (IsRepeated || Bound is not null)
        {
            return false;
        }

        var text = IsInTable ? cells!.Read(Column, ScalarKind.None).Text : Text;
        return text.IsWhiteSpace();
    }

    // A method of its own, so that a leaf does not pay for the closure.
    private bool AreAllBlank(ICells? cells) => Parts.All(part => part.IsBlank(cells));
}
