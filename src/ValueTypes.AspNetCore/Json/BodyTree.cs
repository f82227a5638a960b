using System.Text.Json;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.Json;

/// <summary>
/// Arranges a body for the barricade's reader, which goes on after a fault. The serializer reads each value by itself.
/// </summary>
internal sealed class BodyTree
{
    public const string Reference = "$ref";
    public const string Items = "$values";

    public static readonly ValueError Unreadable = new(
        ValueErrorCode.Malformed,
        "The value is not in the form that this API reads."
    );

    private static readonly ValueError Unknown = new(ValueErrorCode.Malformed, "There is no member of this name.");

    // An exception for each fault is costly, and the reader lists no more than this.
    private int _refusalsLeft = ReadOptions.Default.MaxErrors + 1;

    /// <summary>The names that the options refuse. The reader itself ignores unknown names.</summary>
    public List<InputError> UnknownNames { get; } = [];

    /// <summary>The places that the reader sees as absent: references, and members that are closed to JSON.</summary>
    public HashSet<string> Unseen { get; } = [];

    public InputNode Build(JsonElement json, JsonSlot slot, string path)
    {
        var isObject = json.ValueKind == JsonValueKind.Object && !slot.IsOpaque;
        var isComposite = slot.Field.Kind == ScalarKind.None;
        if (isObject && isComposite && json.TryGetProperty(Reference, out _))
        {
            Unseen.Add(path);
            return new(JsonTokenType.String) { IsExplicit = true };
        }

        if (isObject && slot.Field.Members is not null)
        {
            return BuildRecord(json, slot, path);
        }

        var items = isObject && json.TryGetProperty(Items, out var values) ? values : json;
        return items.ValueKind == JsonValueKind.Array && slot is { IsOpaque: false, Item: { } item }
            ? BuildList(items, item, path)
            : BuildValue(json, slot);
    }

    private static InputNode AsText(JsonElement json) =>
        new(
            json.ValueKind switch
            {
                JsonValueKind.Object => JsonTokenType.StartObject,
                JsonValueKind.Array => JsonTokenType.StartArray,
                JsonValueKind.Number => JsonTokenType.Number,
                JsonValueKind.True => JsonTokenType.True,
                JsonValueKind.False => JsonTokenType.False,
                _ => JsonTokenType.String,
            }
        )
        {
            IsExplicit = true,
            Text = json.ToString(),
        };

    private static InputNode Bound(object? value) => new(JsonTokenType.String) { IsExplicit = true, Bound = value };

    private static InputNode Refused(JsonElement json, JsonSlot slot, Exception exception)
    {
        if (JsonFailure.Behind(exception)?.Faults is [var fault, ..])
        {
            return Bound(new ValueError(fault.Code, fault.ToString()));
        }

        // The barricade's wording says what is allowed, wherever it refuses the value too.
        var isScalar = slot.Field.Kind != ScalarKind.None;
        var isRefusedAsText = !isScalar || slot.Field.Bare.CheckText(json.ToString(), null) is not null;
        var hasStandardForm = !slot.IsOpaque && json.ToString().Length > 0;
        return hasStandardForm && isRefusedAsText ? AsText(json) : Bound(Unreadable);
    }

    private InputNode BuildRecord(JsonElement json, JsonSlot slot, string path)
    {
        var members = slot.Field.Members!;
        var record = new InputNode(JsonTokenType.StartObject)
        {
            IsExplicit = true,
            Members = new InputNode?[members.Length],
        };
        foreach (var property in json.EnumerateObject())
        {
            var index = slot.IndexOf(property.Name);
            if (index < 0)
            {
                NoteUnknown(property.Name, slot, path);
                continue;
            }

            var member = Build(property.Value, slot.Members[index], InputErrors.Join(path, members[index].Name));
            member.IsRepeated = record.Members[index] is not null;
            record.Members[index] = member;
        }

        foreach (var index in Enumerable.Range(0, members.Length).Where(index => slot.Members[index].IsClosed))
        {
            record.Members[index] = null;
            Unseen.Add(InputErrors.Join(path, members[index].Name));
        }

        return record;
    }

    private void NoteUnknown(string name, JsonSlot slot, string path)
    {
        var isKnown = name.StartsWith('$') || slot.HasProperty(name);
        if (!isKnown && slot.RefusesUnknownNames && _refusalsLeft-- > 0)
        {
            UnknownNames.Add(InputErrors.At(InputErrors.Join(path, name), Unknown));
        }
    }

    private InputNode BuildList(JsonElement json, JsonSlot item, string path)
    {
        var list = new InputNode(JsonTokenType.StartArray) { IsExplicit = true };
        foreach (var element in json.EnumerateArray())
        {
            var index = list.NextIndex++;
            list.Items[index] = Build(element, item, $"{path}[{index}]");
        }

        return list;
    }

    private InputNode BuildValue(JsonElement json, JsonSlot slot)
    {
        var isNull = json.ValueKind == JsonValueKind.Null && !slot.IsOpaque;
        if (isNull || slot.Standalone is not { } contract)
        {
            return AsText(json);
        }

        try
        {
            return _refusalsLeft > 0 ? Bound(json.Deserialize(contract)) : Bound(Unreadable);
        }
        catch (JsonException exception)
        {
            _refusalsLeft--;
            return Refused(json, slot, exception);
        }
    }
}
