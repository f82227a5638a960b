using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using Newtonsoft.Json;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Rules;

namespace ValueTypes.NewtonsoftJson;

/// <summary>
/// Reads and writes values. The serializer writes dictionary keys with the type's <c>TypeConverter</c>.
/// </summary>
internal sealed class ValueTypeNewtonsoftConverter : JsonConverter
{
    private static readonly ConcurrentDictionary<Type, ValueTypeAdapter?> Adapters = new();
    private static readonly FieldInfo? Buffer = typeof(JsonTextReader).GetField(
        "_chars",
        BindingFlags.Instance | BindingFlags.NonPublic
    );
    private static readonly FieldInfo? Position = typeof(JsonTextReader).GetField(
        "_charPos",
        BindingFlags.Instance | BindingFlags.NonPublic
    );

    public override bool CanConvert(Type objectType) => objectType.IsValueType && Find(objectType) is not null;

    public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer)
    {
        if (value is null)
        {
            writer.WriteNull();
            return;
        }

        var adapter = Find(value.GetType())!;
        var primitive = adapter.Unwrap(value);
        var isScalar = TwinReader.IsScalar(adapter.UnderlyingType, serializer);
        serializer.Serialize(writer, isScalar ? primitive : adapter.Format(value, null));
    }

    public override object? ReadJson(
        JsonReader reader,
        Type objectType,
        object? existingValue,
        JsonSerializer serializer
    )
    {
        var adapter = Find(objectType)!;
        try
        {
            if (objectType != adapter.Rules.Type && MeansNull(reader, adapter))
            {
                return null;
            }

            if (TwinReader.Read(reader, adapter, serializer) is { } primitive)
            {
                return Create(adapter, primitive);
            }

            return reader.TokenType switch
            {
                JsonToken.Null or JsonToken.Undefined => throw new InvalidValueException(
                    Wording.Missing(adapter.Rules)
                ),
                JsonToken.Float when adapter.IsNumber => adapter.Convert(NumberAsWritten(reader) ?? reader.Value!),
                JsonToken.Integer when adapter.IsNumber || TwinReader.IsForeign(adapter) => adapter.Convert(
                    reader.Value!
                ),
                JsonToken.String or JsonToken.Bytes => adapter.Convert(reader.Value!),
                JsonToken.Date when !HasLostText(reader, adapter) => Create(adapter, reader.Value!),
                var token => throw new InvalidValueException(adapter.Malformed(Describe(token))),
            };
        }
        catch (InvalidValueException exception)
        {
            throw Failure(reader, exception.Error.Message, exception);
        }
    }

    public static JsonSerializationException Failure(JsonReader reader, string message, Exception? cause)
    {
        var (line, position) = reader is IJsonLineInfo info ? (info.LineNumber, info.LinePosition) : default;
        return new($"{message} Path '{reader.Path}'.", reader.Path, line, position, cause);
    }

    private static ValueTypeAdapter? Find(Type type) => Adapters.GetOrAdd(type, ValueTypeAdapter.Find);

    // Convert would take a time with no zone for UTC, as it must for a database column.
    private static object Create(ValueTypeAdapter adapter, object read) =>
        adapter.UnderlyingType.IsInstanceOfType(read)
            ? adapter.Create(UtcRule.FromText(adapter.Rules, read))
            : adapter.Convert(read);

    private static bool MeansNull(JsonReader reader, ValueTypeAdapter adapter) =>
        reader.TokenType is JsonToken.Null or JsonToken.Undefined
        || (reader.Value is "" && adapter.UnderlyingType != typeof(string));

    /// <summary>Whether the reader, by making a date of the text, has dropped something that the type keeps.</summary>
    private static bool HasLostText(JsonReader reader, ValueTypeAdapter adapter)
    {
        var hasLostOffset = reader is JsonTextReader { Value: DateTime { Kind: DateTimeKind.Local } };
        return adapter.UnderlyingType == typeof(string)
            || (hasLostOffset && adapter.UnderlyingType == typeof(DateTimeOffset));
    }

    private static string Describe(JsonToken token) =>
        token switch
        {
            JsonToken.StartObject => "an object",
            JsonToken.StartArray => "a list",
            JsonToken.Boolean => "true or false",
            JsonToken.Date => "a date, because the JSON was parsed without DateParseHandling.None",
            _ => "a number",
        };

    /// <summary>
    /// The reader has already made a double of the number, which loses a decimal's digits. No public member has its
    /// text, so it is taken from the reader's buffer, and used only if it gives the same double.
    /// </summary>
    private static string? NumberAsWritten(JsonReader reader)
    {
        if (reader is not JsonTextReader { Value: double parsed })
        {
            return null;
        }

        if (Buffer?.GetValue(reader) is not char[] buffer || Position?.GetValue(reader) is not int end)
        {
            return null;
        }

        var before = buffer.AsSpan(0, end);
        var text = before[(before.LastIndexOfAnyExcept(JsonTokens.NumberCharacters) + 1)..];
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var again);
        return isNumber && again == parsed ? text.ToString() : null;
    }
}
