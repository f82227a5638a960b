using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Shared;

namespace ValueTypes.Conversion;

/// <summary>Reads and writes a value with several members as an object. The serializer handles each member.</summary>
internal sealed class CompositeJsonConverter<TSelf>(JsonSerializerOptions settings) : JsonConverter<TSelf>
    where TSelf : struct, IComposite<TSelf>
{
    private static readonly CompositeAdapter Adapter = CompositeAdapter<TSelf>.Instance;

    private readonly string[] _names = Array.ConvertAll(Adapter.Members, member =>
        CompositeNames.InJson(member, settings)
    );

    // On first use, since the serializer is still putting its contracts together when it makes a converter.
    private JsonTypeInfo[] Contracts =>
        field ??= Array.ConvertAll(Adapter.Members, member => member.Field.Bare.JsonContract(settings));

#if NET10_0_OR_GREATER
    private bool RefusesDuplicates => !settings.AllowDuplicateProperties;
#else
    private static bool RefusesDuplicates => false;
#endif

    public override TSelf Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            var wrongShape = new ValueError(
                ValueErrorCode.Malformed,
                $"{Adapter.Name} must be an object, but was {JsonTokens.Describe(reader.TokenType)}."
            );
            throw JsonFailure.Of(reader.TokenType == JsonTokenType.Null ? Wording.Missing(Adapter.Name) : wrongShape);
        }

        var parts = new object?[_names.Length];
        var seen = RefusesDuplicates ? new HashSet<int>() : null;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var index = IndexOf(reader.GetString()!);
            reader.Read();
            if (index < 0)
            {
                reader.TrySkip();
            }
            else if (seen?.Add(index) == false)
            {
                var repeated = $"{Adapter.Name} has the member {Echo.Quoted(_names[index])} twice.";
                throw JsonFailure.Of(new ValueError(ValueErrorCode.Malformed, repeated));
            }
            else
            {
                parts[index] = reader.TokenType == JsonTokenType.Null ? null : ReadPart(ref reader, index);
            }
        }

        var faults = new List<InputError>();
        return Adapter.TryCreate(parts, _names, faults) is TSelf value ? value : throw JsonFailure.Of(faults);
    }

    public override void Write(Utf8JsonWriter writer, TSelf value, JsonSerializerOptions options)
    {
        var parts = Adapter.PartsOf(value);

        // A zero is written even where defaults are left out, because an absent member is refused.
        var writesNull = settings.DefaultIgnoreCondition == JsonIgnoreCondition.Never;
        writer.WriteStartObject();
        for (var index = 0; index < parts.Length; index++)
        {
            if (parts[index] is { } part)
            {
                writer.WritePropertyName(_names[index]);
                JsonSerializer.Serialize(writer, part, Contracts[index]);
            }
            else if (writesNull)
            {
                writer.WriteNull(_names[index]);
            }
        }

        writer.WriteEndObject();
    }

    private int IndexOf(string name)
    {
        var comparison = settings.PropertyNameCaseInsensitive
            ? StringComparison.OrdinalIgnoreCase
            : StringComparison.Ordinal;
        var index = Array.FindIndex(_names, known => known.Equals(name, comparison));
        return index >= 0 || settings.UnmappedMemberHandling == JsonUnmappedMemberHandling.Skip
            ? index
            : throw JsonFailure.Of(
                new ValueError(ValueErrorCode.Malformed, $"{Adapter.Name} has no member {Echo.Quoted(name)}.")
            );
    }

    private object? ReadPart(ref Utf8JsonReader reader, int index)
    {
        try
        {
            return JsonSerializer.Deserialize(ref reader, Contracts[index]);
        }
        catch (JsonException exception)
        {
            var unreadable = new InputError(
                "",
                ValueErrorCode.Malformed,
                $"The value cannot be read as {Contracts[index].Type.Name}."
            );
            var faults = JsonFailure.Behind(exception)?.Errors ?? [unreadable];
            throw JsonFailure.Of([.. faults.Select(fault => InputErrors.Under(_names[index], fault))], exception);
        }
    }
}
