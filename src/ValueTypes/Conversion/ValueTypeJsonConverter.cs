using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.Conversion;

internal sealed class ValueTypeJsonConverter<TSelf, T> : JsonConverter<TSelf>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    public override TSelf Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var isNumberInOneSpan =
            reader.TokenType == JsonTokenType.Number && JsonPrimitive<T>.IsNumber && !reader.HasValueSequence;
        if (isNumberInOneSpan && Parsing<TSelf, T>.TryParseUtf8(reader.ValueSpan, null, out var result))
        {
            return result;
        }

        return ReadOther(ref reader, options);
    }

    public override TSelf ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => ReadText(reader.GetString()!);

    public override void Write(Utf8JsonWriter writer, TSelf value, JsonSerializerOptions options)
    {
        if (JsonPrimitive<T>.IsNumber && (options.NumberHandling & JsonNumberHandling.WriteAsString) != 0)
        {
            writer.WriteStringValue(Primitive<T>.Instance.ToInvariant(value.Value));
        }
        else
        {
            JsonPrimitive<T>.Converter.Write(writer, value.Value, options);
        }
    }

    public override void WriteAsPropertyName(Utf8JsonWriter writer, TSelf value, JsonSerializerOptions options)
    {
        if (value.Value is string key)
        {
            // Not through the string converter: DictionaryKeyPolicy would change the value.
            writer.WritePropertyName(key);
        }
        else
        {
            JsonPrimitive<T>.Converter.WriteAsPropertyName(writer, value.Value, options);
        }
    }

    private static TSelf ReadOther(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.Number when JsonPrimitive<T>.IsNumber => ReadNumber(ref reader),
            JsonTokenType.String when JsonPrimitive<T>.IsNumber => ReadQuotedNumber(
                reader.GetString()!,
                options.NumberHandling
            ),
            JsonTokenType.String => ReadText(reader.GetString()!),
            JsonTokenType.Null => throw JsonFailure.Of(Wording.Missing(TSelf.Rules)),
            var token => throw JsonFailure.Of(Wording.Malformed(TSelf.Rules, JsonTokens.Describe(token))),
        };

    private static TSelf ReadNumber(ref Utf8JsonReader reader)
    {
        var digits = reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan;
        return Parsing<TSelf, T>.TryParseUtf8(digits, null, out var result)
            ? result
            : throw JsonFailure.Of(Parsing<TSelf, T>.Explain(digits, null));
    }

    private static TSelf ReadQuotedNumber(string text, JsonNumberHandling handling) =>
        MayBeQuoted(text, handling)
            ? ReadText(text)
            : throw JsonFailure.Of(Wording.Malformed(TSelf.Rules, $"the string {Echo.Quoted(text)}"));

    private static bool MayBeQuoted(string text, JsonNumberHandling handling)
    {
        var allowsStrings = (handling & JsonNumberHandling.AllowReadingFromString) != 0;
        if (NumberText.NonFinite(text) is not null)
        {
            return allowsStrings || (handling & JsonNumberHandling.AllowNamedFloatingPointLiterals) != 0;
        }

        // As for the primitive, a quoted number is only ever bare digits: no spaces, and no unit.
        return allowsStrings && !text.AsSpan().ContainsAnyExcept(JsonTokens.NumberCharacters);
    }

    private static TSelf ReadText(string text) =>
        Parsing<TSelf, T>.TryParse(text, null, out var result)
            ? result
            : throw JsonFailure.Of(Parsing<TSelf, T>.Explain(text, null));
}
