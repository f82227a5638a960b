using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.Conversion;

/// <summary>
/// For an underlying type that the serializer has no converter for: an enum's number, or else its text.
/// </summary>
internal sealed class PlainJsonConverter<T> : JsonConverter<T>
    where T : notnull
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.Number => Parse(
                Encoding.UTF8.GetString(reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan)
            ),
            JsonTokenType.String when !typeof(T).IsEnum => Parse(reader.GetString()!),
            _ => throw new JsonException(),
        };

    public override T ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Parse(reader.GetString()!);

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        if (value is Enum member)
        {
            writer.WriteRawValue(member.ToString("D"));
        }
        else
        {
            writer.WriteStringValue(Primitive<T>.Instance.ToInvariant(value));
        }
    }

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(Primitive<T>.Instance.ToInvariant(value));

    private static T Parse(string text) =>
        Primitive<T>.Instance.Parse(text, null, null, out var value) == TextFault.None
            ? value!
            : throw new JsonException();
}
