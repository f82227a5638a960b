using System.Collections.Concurrent;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Shared;

namespace ValueTypes.NewtonsoftJson;

/// <summary>Reads and writes a value with several members as an object, by the serializer's contract for it.</summary>
internal sealed class CompositeNewtonsoftConverter : JsonConverter
{
    private static readonly ConcurrentDictionary<Type, CompositeAdapter?> Adapters = new();

    public override bool CanConvert(Type objectType) => objectType.IsValueType && Find(objectType) is not null;

    public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer)
    {
        if (value is not IComposite composite)
        {
            writer.WriteNull();
            return;
        }

        var adapter = Find(value.GetType())!;
        var parts = adapter.PartsOf(composite);
        writer.WriteStartObject();
        foreach (var (property, part) in PropertiesOf(adapter, serializer).Zip(parts))
        {
            WriteMember(writer, property, part, serializer);
        }

        writer.WriteEndObject();
    }

    public override object? ReadJson(
        JsonReader reader,
        Type objectType,
        object? existingValue,
        JsonSerializer serializer
    )
    {
        var adapter = Find(objectType)!;
        if (reader.TokenType is JsonToken.Null or JsonToken.Undefined)
        {
            return objectType != adapter.Type ? null : throw Failure(reader, Wording.Missing(adapter.Name).Message);
        }

        if (reader.TokenType != JsonToken.StartObject)
        {
            throw Failure(reader, $"{adapter.Name} must be an object.");
        }

        var properties = PropertiesOf(adapter, serializer);
        var names = Array.ConvertAll(properties, property => property.PropertyName!);
        var parts = new object?[properties.Length];
        while (MemberReader.Advance(reader) == JsonToken.PropertyName)
        {
            var name = (string)reader.Value!;
            var index = IndexOf(name, names);
            if (index >= 0)
            {
                parts[index] = MemberReader.Read(reader, properties[index], serializer);
            }
            else if (serializer.MissingMemberHandling == MissingMemberHandling.Error && !name.StartsWith('$'))
            {
                throw Failure(reader, $"{adapter.Name} has no member {Echo.Quoted(name)}.");
            }
            else
            {
                MemberReader.Advance(reader);
                reader.Skip();
            }
        }

        var faults = new List<InputError>();
        return adapter.TryCreate(parts, names, faults) ?? throw Failure(reader, string.Join(" ", faults));
    }

    private static CompositeAdapter? Find(Type type) => Adapters.GetOrAdd(type, CompositeAdapter.Find);

    private static JsonSerializationException Failure(JsonReader reader, string message) =>
        ValueTypeNewtonsoftConverter.Failure(reader, message, cause: null);

    private static int IndexOf(string name, string[] names)
    {
        var exact = Array.IndexOf(names, name);
        return exact >= 0
            ? exact
            : Array.FindIndex(names, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    private static JsonProperty[] PropertiesOf(CompositeAdapter adapter, JsonSerializer serializer)
    {
        var contract = serializer.ContractResolver.ResolveContract(adapter.Type) as JsonObjectContract;
        return Array.ConvertAll(adapter.Members, member =>
            contract?.Properties.FirstOrDefault(property =>
                property.UnderlyingName == member.DeclaredName && !property.Ignored
            )
            ?? throw new JsonSerializationException(
                $"{adapter.Name} cannot be stored without {member.DeclaredName}. "
                    + "Stop ignoring that member, or put a converter of your own first."
            )
        );
    }

    // A zero is written even where defaults are left out, because an absent member is refused.
    private static void WriteMember(JsonWriter writer, JsonProperty property, object? part, JsonSerializer serializer)
    {
        var skipsNull = (property.NullValueHandling ?? serializer.NullValueHandling) == NullValueHandling.Ignore;
        var skipsDefault = (property.DefaultValueHandling ?? serializer.DefaultValueHandling).HasFlag(
            DefaultValueHandling.Ignore
        );
        if (part is null && (skipsNull || skipsDefault))
        {
            return;
        }

        writer.WritePropertyName(property.PropertyName!);
        if (part is not null && property.Converter is { CanWrite: true } converter)
        {
            converter.WriteJson(writer, part, serializer);
        }
        else
        {
            serializer.Serialize(writer, part);
        }
    }
}
