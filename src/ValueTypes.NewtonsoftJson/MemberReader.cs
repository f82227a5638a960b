using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;

namespace ValueTypes.NewtonsoftJson;

/// <summary>Reads one member of an object, as the serializer would.</summary>
internal static class MemberReader
{
    /// <summary>Moves to the next token that is no comment.</summary>
    public static JsonToken Advance(JsonReader reader)
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonToken.Comment)
            {
                return reader.TokenType;
            }
        }

        throw ValueTypeNewtonsoftConverter.Failure(reader, "The JSON ends inside an object.", cause: null);
    }

    /// <summary>Starts on the member's name, and ends on the last token of its value.</summary>
    public static object? Read(JsonReader reader, JsonProperty property, JsonSerializer serializer)
    {
        var type = property.PropertyType!;
        var converter = property.Converter ?? serializer.Converters.FirstOrDefault(other => other.CanConvert(type));
        if (converter is { CanRead: true })
        {
            Advance(reader);
            return converter.ReadJson(reader, type, null, serializer);
        }

        // The reader keeps a decimal's digits and a time's offset only if it is told what to expect.
        return (Nullable.GetUnderlyingType(type) ?? type) switch
        {
            var bare when bare == typeof(decimal) => reader.ReadAsDecimal(),
            var bare when bare == typeof(double) => reader.ReadAsDouble(),
            var bare when bare == typeof(int) => reader.ReadAsInt32(),
            var bare when bare == typeof(DateTime) => reader.ReadAsDateTime(),
            var bare when bare == typeof(DateTimeOffset) => reader.ReadAsDateTimeOffset(),
            var bare when bare == typeof(string) => reader.ReadAsString(),
            _ => Advance(reader) == JsonToken.Null ? null : serializer.Deserialize(reader, type),
        };
    }
}
