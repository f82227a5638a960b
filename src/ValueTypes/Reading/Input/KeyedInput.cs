using System.Globalization;
using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Input;

/// <summary>Arranges flat keys such as <c>stops[1].month</c> into a tree.</summary>
internal static class KeyedInput
{
    private const string Separators = ".:[]";

    public static InputNode Build(
        Field record,
        IEnumerable<KeyValuePair<string, string?>> fields,
        ReadOptions options,
        Func<string, IFormatProvider?>? cultureOf = null
    )
    {
        var root = Empty(record);
        foreach (var (key, text) in fields)
        {
            // Configuration lists each section as a key with no value, and an empty list as a key with empty text.
            if (text is null || Place(root, record, key, options, out _, appends: text.Length > 0) is not { } leaf)
            {
                continue;
            }

            if (text.Length > options.MaxFieldLength)
            {
                throw new LimitException(options.FieldTooLong);
            }

            leaf.IsRepeated |= leaf.Text is not null;
            leaf.Text = text;
            leaf.Culture = cultureOf?.Invoke(key);
        }

        return root;
    }

    public static InputNode Empty(Field field) =>
        field.Members is { } members
            ? new(JsonTokenType.StartObject) { Members = new InputNode?[members.Length] }
            : new(JsonTokenType.StartArray);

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

    /// <summary>
    /// Finds or adds the leaf for a key, or returns null if the key names nothing. A key that names a list and no index
    /// adds an item to it, if <paramref name="appends"/> is set.
    /// </summary>
    public static InputNode? Place(
        InputNode node,
        Field field,
        ReadOnlySpan<char> key,
        ReadOptions options,
        out Field leafField,
        bool appends = true
    )
    {
        for (var depth = 1; ; depth++)
        {
            leafField = field;
            if (depth > options.MaxDepth)
            {
                throw new LimitException(options.TooDeep);
            }

            var index = field.Members is { } members ? TakeMember(members, ref key) : TakeIndex(node, ref key, appends);
            if (index < 0)
            {
                return null;
            }

            field = field.Members?[index].Field ?? field.Item!;
            leafField = field;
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
        var isRecord = parent.Token == JsonTokenType.StartObject;
        var existing = isRecord ? parent.Members[index] : parent.Items.GetValueOrDefault(index);
        if (existing is not null && (isLeaf || existing.Token != JsonTokenType.String))
        {
            return existing;
        }

        var child = isLeaf ? new InputNode(JsonTokenType.String) : Empty(field);

        // A record given both as text and by its members is given twice.
        child.IsRepeated = !string.IsNullOrWhiteSpace(existing?.Text);
        if (isRecord)
        {
            parent.Members[index] = child;
            return child;
        }

        var following = index == int.MaxValue ? index : index + 1;
        parent.NextIndex = Math.Max(parent.NextIndex, following);
        parent.Items[index] = child;
        return child;
    }

    /// <summary>Takes a member's name off the front of the key, and returns its index or -1.</summary>
    private static int TakeMember(RecordMember[] members, ref ReadOnlySpan<char> key)
    {
        // A name may itself hold a separator, as "Wind [m/s]" does, so the whole key is tried first.
        var whole = IndexOf(members, key);
        if (whole >= 0)
        {
            key = default;
            return whole;
        }

        var end = key.IndexOfAny(Separators);
        var index = end < 0 ? -1 : IndexOf(members, key[..end]);
        if (index < 0)
        {
            return -1;
        }

        // Only the closing bracket of stops[1][month] may follow the name of a member that has no parts.
        var rest = key[end..];
        var hasParts = members[index].Field.Kind == ScalarKind.None;
        key = rest.TrimStart(Separators);
        return hasParts || rest is "]" ? index : -1;
    }

    /// <summary>Takes an item's index off the front of the key, or returns -1.</summary>
    private static int TakeIndex(InputNode list, ref ReadOnlySpan<char> key, bool appends)
    {
        if (key.IsEmpty)
        {
            return appends ? list.NextIndex : -1;
        }

        var separator = key.IndexOfAny(Separators);
        var end = separator >= 0 ? separator : key.Length;
        var digits = key[..end].Trim();
        key = key[end..].TrimStart(Separators);
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
        {
            return -1;
        }

        return int.TryParse(digits, CultureInfo.InvariantCulture, out var index)
            ? index
            : throw new LimitException($"A list index is larger than {int.MaxValue}.");
    }
}
