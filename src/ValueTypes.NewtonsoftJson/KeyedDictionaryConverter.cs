using System.Collections;
using Newtonsoft.Json;
using ValueTypes.Conversion;

namespace ValueTypes.NewtonsoftJson;

/// <summary>
/// Reads dictionaries whose keys are value types. The serializer would refuse a bad key too, but it throws the cause
/// away.
/// </summary>
internal sealed class KeyedDictionaryConverter(JsonSerializerSettings settings) : JsonConverter
{
    private static readonly Type[] Shapes =
    [
        typeof(Dictionary<,>),
        typeof(IDictionary<,>),
        typeof(IReadOnlyDictionary<,>),
    ];

    public override bool CanWrite => false;

    // Type names and references put keys of their own into the object, which only the serializer understands.
    public override bool CanConvert(Type objectType) =>
        IsKeyedByValueType(objectType)
        && settings
            is { TypeNameHandling: TypeNameHandling.None, PreserveReferencesHandling: PreserveReferencesHandling.None };

    public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer) =>
        throw new NotSupportedException();

    public override object? ReadJson(
        JsonReader reader,
        Type objectType,
        object? existingValue,
        JsonSerializer serializer
    )
    {
        if (reader.TokenType != JsonToken.StartObject)
        {
            return reader.TokenType == JsonToken.Null
                ? null
                : throw ValueTypeNewtonsoftConverter.Failure(reader, "The value must be an object.", null);
        }

        var types = objectType.GenericTypeArguments;
        var keys = ValueTypeAdapter.Find(types[0])!;
        var mayReuse = serializer.ObjectCreationHandling != ObjectCreationHandling.Replace;
        var map =
            mayReuse && existingValue is IDictionary { IsReadOnly: false } existing
                ? existing
                : (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(types))!;
        while (Advance(reader) == JsonToken.PropertyName)
        {
            if (!keys.TryParse((string)reader.Value!, null, out var key, out var error))
            {
                throw ValueTypeNewtonsoftConverter.Failure(reader, error.Message, new InvalidValueException(error));
            }

            AdvanceToValue(reader, types[1]);
            map[key] = serializer.Deserialize(reader, types[1]);
        }

        return map;
    }

    private static bool IsKeyedByValueType(Type type) =>
        type.IsConstructedGenericType
        && Shapes.Contains(type.GetGenericTypeDefinition())
        && type.GenericTypeArguments[0].IsAssignableTo(typeof(IValueType));

    // Through the typed reads, as the serializer does, so that nothing is rounded on the way.
    private static void AdvanceToValue(JsonReader reader, Type type)
    {
        _ = (Nullable.GetUnderlyingType(type) ?? type).Name switch
        {
            nameof(Decimal) => reader.ReadAsDecimal(),
            nameof(Int32) => reader.ReadAsInt32(),
            nameof(String) => reader.ReadAsString(),
            nameof(DateTime) => reader.ReadAsDateTime(),
            nameof(DateTimeOffset) => reader.ReadAsDateTimeOffset(),
            _ => (object)Advance(reader),
        };
    }

    private static JsonToken Advance(JsonReader reader)
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonToken.Comment)
            {
                return reader.TokenType;
            }
        }

        throw ValueTypeNewtonsoftConverter.Failure(reader, "The JSON ends too early.", null);
    }
}
