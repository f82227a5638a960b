using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Rules;
using ValueTypes.Shared;

namespace ValueTypes.Conversion;

/// <summary>Reads and writes a value type as its primitive.</summary>
/// <param name="handling">What a member asks for in place of the options' number handling.</param>
internal sealed class ValueTypeJsonConverter<TSelf, T>(JsonNumberHandling? handling = null) : JsonConverter<TSelf>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    public override TSelf Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (typeof(T) == typeof(string))
        {
            if (
                reader.TokenType == JsonTokenType.String
                && TSelf.TryCreate((T?)(object?)reader.GetString(), out var text)
            )
            {
                return text;
            }
        }
        else if (IsUsual(ref reader) && Parsing<TSelf, T>.TryParseUtf8(reader.ValueSpan, null, out var result))
        {
            return result;
        }

        return ReadOther(ref reader, options);
    }

    public override TSelf ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    )
    {
        // The key may be one that the serializer wrote, which a Fallback must not replace.
        var isRenamed = options.DictionaryKeyPolicy is not null && reader.GetString() is T text && !TSelf.IsValid(text);
        var original = isRenamed
            ? new KeyBeforePolicy(reader.GetString()!, options.DictionaryKeyPolicy!.ConvertName).Visit<TSelf, T>()
            : null;
        return original is TSelf key ? key : ReadString(ref reader, options);
    }

    public override void Write(Utf8JsonWriter writer, TSelf value, JsonSerializerOptions options)
    {
        if (JsonPrimitive<T>.IsNumber && ((handling ?? options.NumberHandling) & JsonNumberHandling.WriteAsString) != 0)
        {
            // The serializer does not escape the plus sign of a quoted number's exponent.
            var digits = Primitive<T>.Instance.ToInvariant(value.Value);
            writer.WriteStringValue(JsonEncodedText.Encode(digits, JavaScriptEncoder.UnsafeRelaxedJsonEscaping));
        }
        else
        {
            JsonPrimitive<T>.Converter.Write(writer, value.Value, options);
        }
    }

    public override void WriteAsPropertyName(Utf8JsonWriter writer, TSelf value, JsonSerializerOptions options) =>
        JsonPrimitive<T>.Converter.WriteAsPropertyName(writer, value.Value, options);

    /// <summary>Whether the token is of the primitive's kind, and its bytes are its text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsUsual(ref Utf8JsonReader reader) =>
        JsonPrimitive<T>.IsNumber
            ? reader is { TokenType: JsonTokenType.Number, HasValueSequence: false }
            : reader is { TokenType: JsonTokenType.String, HasValueSequence: false, ValueIsEscaped: false };

    private TSelf ReadOther(ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.Number when JsonPrimitive<T>.IsNumber => ReadNumber(ref reader),
            JsonTokenType.String when JsonPrimitive<T>.IsNumber => ReadQuotedNumber(
                reader.GetString()!,
                handling ?? options.NumberHandling
            ),
            JsonTokenType.String => ReadString(ref reader, options),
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

    private static TSelf ReadString(ref Utf8JsonReader reader, JsonSerializerOptions options)
    {
        var text = reader.GetString()!;
        if (Parsing<TSelf, T>.TryParse(text, null, out var result))
        {
            return result;
        }

        var error = Parsing<TSelf, T>.Explain(text, null);
        if (error.Code != ValueErrorCode.Malformed || !TryReadPrimitive(ref reader, options, out var value))
        {
            throw JsonFailure.Of(error);
        }

        return TSelf.TryCreate(UtcRule.FromText(TSelf.Rules, value), out result, out error)
            ? result
            : throw JsonFailure.Of(error);
    }

    // The serializer knows a few more forms than the text rules do, such as an offset in whole hours.
    private static bool TryReadPrimitive(ref Utf8JsonReader reader, JsonSerializerOptions options, out T? value)
    {
        try
        {
            value =
                reader.TokenType == JsonTokenType.PropertyName
                    ? JsonPrimitive<T>.Converter.ReadAsPropertyName(ref reader, typeof(T), options)
                    : JsonPrimitive<T>.Converter.Read(ref reader, typeof(T), options);
            return true;
        }
        catch (Exception exception) when (exception is FormatException or InvalidOperationException or JsonException)
        {
            value = default;
            return false;
        }
    }

    private static TSelf ReadText(string text) =>
        Parsing<TSelf, T>.TryParse(text, null, out var result)
            ? result
            : throw JsonFailure.Of(Parsing<TSelf, T>.Explain(text, null));
}
