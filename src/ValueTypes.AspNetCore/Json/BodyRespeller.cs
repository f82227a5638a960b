using System.Buffers;
using System.Globalization;
using System.Text.Json;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.Json;

/// <summary>Rewrites what a barricade accepts and the serializer does not: loose names, blanks and "yes".</summary>
internal sealed class BodyRespeller(Utf8JsonWriter writer)
{
    private bool _isComplete = true;

    /// <returns>The JSON, and whether it gives each required member exactly once.</returns>
    public static (ReadOnlyMemory<byte> Json, bool IsComplete) Respell(JsonElement json, JsonSlot slot)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer);
        var respeller = new BodyRespeller(writer);
        respeller.Write(json, slot);
        writer.Flush();
        return (buffer.WrittenMemory, respeller._isComplete);
    }

    private static bool IsBlank(JsonElement json, JsonSlot slot, bool isRequired)
    {
        if (slot.IsOpaque || json.ValueKind != JsonValueKind.String)
        {
            return json.ValueKind == JsonValueKind.Null && !slot.IsOpaque;
        }

        if (slot.Field.Kind != ScalarKind.Text)
        {
            return string.IsNullOrWhiteSpace(json.GetString());
        }

        // Empty text is a value wherever the member can hold it and need not be given.
        return json.ValueEquals("") && (isRequired || slot.Field.Bare.CheckText("", null) is not null);
    }

    private static bool IsByte(JsonElement json) => json.ValueKind == JsonValueKind.Number && json.TryGetByte(out _);

    private static string? NumberFor(JsonElement json, JsonSlot slot)
    {
        var isQuoted = json.ValueKind == JsonValueKind.String && slot.AllowsQuotedNumbers;
        var isLooseInteger =
            json.ValueKind == JsonValueKind.Number && slot.Field.Kind == ScalarKind.Integer && !json.TryGetInt64(out _);
        var number = isQuoted || isLooseInteger ? slot.Field.Bare.Interpret(json.ToString()) : null;
        var isFinite = number is not null && double.IsFinite(Convert.ToDouble(number, CultureInfo.InvariantCulture));
        return isFinite ? Convert.ToString(number, CultureInfo.InvariantCulture) : null;
    }

    private static object? ValueFor(JsonElement json, JsonSlot slot)
    {
        var bare = slot.Field.Bare;

        // A value type's converter has the barricade's text rules, except for the words of a bool or an enum.
        var adapter = ValueTypeAdapter.Find(bare.Type);
        var isEnum = (adapter?.UnderlyingType ?? bare.Type).IsEnum;
        var hasWords = isEnum || bare.Kind == ScalarKind.Boolean;
        var isReadAlike = bare.Kind == ScalarKind.Text || (adapter is not null && !hasWords);
        if (isReadAlike || json.ValueKind != JsonValueKind.String || slot.Standalone is null)
        {
            return null;
        }

        var text = InputSpelling.ForBinder(bare, json.GetString()!, CultureInfo.InvariantCulture);
        var value = adapter is null ? bare.Interpret(text) : Parse(adapter, text);
        var isLeftToSerializer = value is null || (isEnum && HasNamesOfItsOwn(json, slot, value));
        return isLeftToSerializer ? null : value;
    }

    private static object? Parse(ValueTypeAdapter adapter, string text) =>
        adapter.TryParse(text, null, out var value, out _) ? value : null;

    // With names in use, the serializer's reading of one comes first, and it decides whether numbers are allowed.
    private static bool HasNamesOfItsOwn(JsonElement json, JsonSlot slot, object value)
    {
        if (JsonSerializer.SerializeToElement(value, slot.Standalone!).ValueKind != JsonValueKind.String)
        {
            return false;
        }

        try
        {
            return json.GetString()!.All(char.IsAsciiDigit) || json.Deserialize(slot.Standalone!) is not null;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private void Write(JsonElement json, JsonSlot slot)
    {
        switch (json.ValueKind)
        {
            case var _ when slot.IsOpaque:
                Copy(json);
                break;
            case JsonValueKind.Object when slot.Field.Members is { } members:
                WriteRecord(json, slot, members);
                break;
            case JsonValueKind.Object when slot.Item is not null:
                WritePreservedList(json, slot);
                break;
            case JsonValueKind.Array when slot.Field.Type == typeof(byte[]) && json.EnumerateArray().All(IsByte):
                // The serializer reads only Base64.
                writer.WriteBase64StringValue([.. json.EnumerateArray().Select(number => number.GetByte())]);
                break;
            case JsonValueKind.Array when slot.Item is { } item:
                writer.WriteStartArray();
                foreach (var element in json.EnumerateArray())
                {
                    WriteOrNull(element, item, IsBlank(element, item, isRequired: false));
                }

                writer.WriteEndArray();
                break;
            default:
                WriteScalar(json, slot);
                break;
        }
    }

    private void WriteRecord(JsonElement json, JsonSlot slot, RecordMember[] members)
    {
        var timesGiven = new int[members.Length];
        writer.WriteStartObject();
        foreach (var property in json.EnumerateObject())
        {
            var index = slot.IndexOf(property.Name);
            if (index < 0)
            {
                WriteOther(property, slot);
                continue;
            }

            _isComplete &= ++timesGiven[index] == 1;
            WriteMember(property.Value, slot.Members[index], members[index]);
        }

        writer.WriteEndObject();
        var absent = Enumerable.Range(0, members.Length).Where(index => timesGiven[index] == 0);
        var lacksMember = absent.Any(index => members[index].IsRequired && !slot.Members[index].IsClosed);
        _isComplete &= !lacksMember || json.TryGetProperty(BodyTree.Reference, out _);
    }

    // A generated context passes an init-only property to the constructor, where no contract can close it.
    private void WriteOther(JsonProperty property, JsonSlot owner)
    {
        if (!owner.IsLeftOut(property.Name))
        {
            property.WriteTo(writer);
        }
    }

    private void WriteMember(JsonElement json, JsonSlot slot, RecordMember member)
    {
        var isBlank = IsBlank(json, slot, member.IsRequired);
        _isComplete &= !(isBlank && member.IsRequired);

        // Left out, it takes its default.
        if (!isBlank || member.Field.IsNullable)
        {
            writer.WritePropertyName(slot.Name);
            WriteOrNull(json, slot, isBlank);
        }
    }

    private void WritePreservedList(JsonElement json, JsonSlot slot)
    {
        writer.WriteStartObject();
        foreach (var property in json.EnumerateObject())
        {
            writer.WritePropertyName(property.Name);
            if (property.NameEquals(BodyTree.Items))
            {
                Write(property.Value, slot);
            }
            else
            {
                Copy(property.Value);
            }
        }

        writer.WriteEndObject();
    }

    private void WriteOrNull(JsonElement json, JsonSlot slot, bool isBlank)
    {
        if (isBlank)
        {
            writer.WriteNullValue();
        }
        else
        {
            Write(json, slot);
        }
    }

    private void WriteScalar(JsonElement json, JsonSlot slot)
    {
        var isNumber = slot.Field.Kind is ScalarKind.Integer or ScalarKind.Real;
        if (isNumber && NumberFor(json, slot) is { } number)
        {
            writer.WriteRawValue(number);
        }
        else if (!isNumber && ValueFor(json, slot) is { } value)
        {
            JsonSerializer.Serialize(writer, value, slot.Standalone!);
        }
        else
        {
            Copy(json);
        }
    }

    private void Copy(JsonElement json) => json.WriteTo(writer);
}
