using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.Errors;
using ValueTypes.Rules;
using ValueTypes.Shared;

namespace ValueTypes.Conversion;

/// <summary>Reads and writes a value type with the converter that the application has for its primitive.</summary>
internal sealed class RelayingJsonConverter<TSelf, T>(JsonConverter<T> primitive) : JsonConverter<TSelf>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    private readonly ValueTypeJsonConverter<TSelf, T> _standard = new();

    // On .NET 8 the serializer's own converters put stray bytes after a 128-bit key.
    private readonly JsonConverter<T> _keys =
        primitive is JsonConverter<Int128> or JsonConverter<UInt128>
        && primitive.GetType().Assembly == typeof(JsonConverter).Assembly
            ? new PlainJsonConverter<T>()
            : primitive;

    // Building the rules also hands over the parser of an underlying type that has its own.
    private readonly ValueRules<T> _rules = TSelf.Rules;

    public override TSelf Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.Null && !primitive.HandleNull)
        {
            return _standard.Read(ref reader, typeToConvert, options);
        }

        var start = reader;
        T? value;
        try
        {
            value = primitive.Read(ref reader, typeof(T), options);
        }
        catch (Exception exception) when (exception is JsonException or FormatException or InvalidOperationException)
        {
            // Release 0.1.0 stored the standard form whatever the converters were.
            reader = start;
            var takesNoText = typeof(T) == typeof(bool) || typeof(T).IsEnum;
            return takesNoText && reader.TokenType == JsonTokenType.String
                ? throw JsonFailure.Of(Wording.Malformed(_rules, $"the string {Echo.Quoted(reader.GetString())}"))
                : _standard.Read(ref reader, typeToConvert, options);
        }

        return Create(value);
    }

    public override TSelf ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    )
    {
        T value;
        try
        {
            value = primitive.ReadAsPropertyName(ref reader, typeof(T), options);
        }
        catch (Exception exception) when (exception is JsonException or FormatException or NotSupportedException)
        {
            return _standard.ReadAsPropertyName(ref reader, typeToConvert, options);
        }

        return TSelf.TryCreate(UtcRule.FromText(TSelf.Rules, value), out var key)
            ? key
            : _standard.ReadAsPropertyName(ref reader, typeToConvert, options);
    }

    public override void Write(Utf8JsonWriter writer, TSelf value, JsonSerializerOptions options) =>
        primitive.Write(writer, value.Value, options);

    public override void WriteAsPropertyName(Utf8JsonWriter writer, TSelf value, JsonSerializerOptions options) =>
        _keys.WriteAsPropertyName(writer, value.Value, options);

    private static TSelf Create(T? value) =>
        TSelf.TryCreate(UtcRule.FromText(TSelf.Rules, value), out var result, out var error)
            ? result
            : throw JsonFailure.Of(error);
}
