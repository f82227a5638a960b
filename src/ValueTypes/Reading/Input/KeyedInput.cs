using System.Globalization;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Input;

/// <summary>Arranges flat keys such as <c>stops[1].month</c> into a tree.</summary>
internal static class KeyedInput
{
    private const string Separators = ".:[]";

    public static InputNode Build(Field record, IEnumerable<KeyValuePair<string, string?>> fields, ReadOptions options)
    {
        var root = Empty(record);

        // Configuration lists each section as a key with no value, and an empty list as a key with empty text.
        foreach (var (key, text) in fields.Where(pair => pair.Value is not null))
        {
            if (Place(root, record, key, options, out _, appends: text!.Length > 0) is { } leaf)
            {
                leaf.IsRepeated |= leaf.Text is not null;
                leaf.Text = text.Length <= options.MaxFieldLength ? text : throw new LimitException(options.FieldTooLong);
            }
        }

        return root;
    }

    public static InputNode Empty(Field field) =>
        field.Members is { } members ? new(JsonTokenType.StartObject) { Members = new InputNode?[members.Length] } : new(JsonTokenType.StartArray);

    public static int IndexOf(RecordMember[] members, ReadOnlySpan<char> name)
    {
        for (var i = 0; i < members.Length; i++)
        {
            if (InputNames.Matches(name, members[i].Key))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Finds or adds the leaf for a key, or returns null if the key names nothing.</summary>
    public static InputNode? Place(InputNode node, Field field, ReadOnlySpan<char> key, ReadOptions options, out Field leafField, bool appends = true)
    {
        for (var depth = 1; ; depth++)
        {
            leafField = field;
            if (depth > options.MaxDepth)
            {
                throw new LimitException(options.TooDeep);
            }

            var index = field.Members is { } members ? FindMember(members, ref key) : appends || !key.IsEmpty ? FindItem(node, ref key) : -1;
            if (index < 0)
            {
                return null;
            }

            leafField = field = field.Members?[index].Field ?? field.Item!;
            var isLeaf = key.IsEmpty && field.Item is null;
            if (!isLeaf && field.Kind != ScalarKind.None)
            {
                return null;
            }

            node = Child(node, index, field, isLeaf);
            if (isLeaf)
            {
                return node;
            }
        }
    }

    private static InputNode Child(InputNode parent, int index, Field field, bool isLeaf)
    {
        var child = parent.Token == JsonTokenType.StartObject ? parent.Members[index] : parent.Items.GetValueOrDefault(index);
        if (child is not null && (isLeaf || child.Token != JsonTokenType.String))
        {
            return child;
        }

        // A record given both as text and by its members is given twice.
        child = isLeaf ? new(JsonTokenType.String) : !string.IsNullOrWhiteSpace(child?.Text) ? Repeated(Empty(field)) : Empty(field);
        if (parent.Token == JsonTokenType.StartObject)
        {
            return parent.Members[index] = child;
        }

        parent.NextIndex = Math.Max(parent.NextIndex, Math.Min(index, int.MaxValue - 1) + 1);
        return parent.Items[index] = child;
    }

    private static InputNode Repeated(InputNode node)
    {
        node.IsRepeated = true;
        return node;
    }

    // A name may itself hold a separator, as "Wind [m/s]" does, so the whole key is tried first.
    private static int FindMember(RecordMember[] members, ref ReadOnlySpan<char> key)
    {
        if (IndexOf(members, key) is >= 0 and var whole)
        {
            key = default;
            return whole;
        }

        var end = key.IndexOfAny(Separators);
        var index = end < 0 ? -1 : IndexOf(members, key[..end]);
        var isBracketed = key[Math.Max(end, 0)..] is "]";
        key = key[Math.Max(end, 0)..].TrimStart(Separators);
        return index >= 0 && (isBracketed || members[index].Field.Kind == ScalarKind.None) ? index : -1;
    }

    private static int FindItem(InputNode list, ref ReadOnlySpan<char> key)
    {
        if (key.IsEmpty)
        {
            return list.NextIndex;
        }

        var end = key.IndexOfAny(Separators) is >= 0 and var found ? found : key.Length;
        var digits = key[..end].Trim();
        key = key[end..].TrimStart(Separators);
        return digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9') ? -1
            : int.TryParse(digits, CultureInfo.InvariantCulture, out var index) ? index
            : throw new LimitException($"A list index is larger than {int.MaxValue}.");
    }
}
