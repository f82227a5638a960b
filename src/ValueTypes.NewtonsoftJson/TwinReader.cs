using System.Globalization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using ValueTypes.Conversion;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.NewtonsoftJson;

/// <summary>Has the serializer read the primitive wherever a converter or setting gives a token its meaning.</summary>
internal static class TwinReader
{
    private static readonly string StandardDateFormat = new JsonSerializerSettings().DateFormatString;

    /// <summary>
    /// Null leaves the token to the type's own text rules, which explain a refusal and also read what release 0.1.0
    /// stored under any settings.
    /// </summary>
    public static object? Read(JsonReader reader, ValueTypeAdapter adapter, JsonSerializer serializer)
    {
        var type = adapter.UnderlyingType;
        var converter = serializer.Converters.FirstOrDefault(candidate => candidate.CanConvert(type));
        if (converter is { CanRead: true })
        {
            return Attempt(reader, () => converter.ReadJson(reader, type, null, serializer));
        }

        var isLeftToSerializer = IsForeign(adapter)
            ? reader.Value is not null && IsScalar(type, serializer)
            : reader is { TokenType: JsonToken.String, Value: string } && DependsOnSettings(reader, adapter);
        if (!isLeftToSerializer)
        {
            return null;
        }

        // The outer reader is past the point where it could be asked for a type.
        using var token = new JTokenReader(new JValue(reader.Value))
        {
            Culture = reader.Culture,
            DateFormatString = reader.DateFormatString,
            DateTimeZoneHandling = reader.DateTimeZoneHandling,
        };
        return Attempt(reader, () => serializer.Deserialize(token, type));
    }

    /// <summary>False for a type that the serializer would take apart, and could not put together again.</summary>
    public static bool IsScalar(Type type, JsonSerializer serializer)
    {
        var contract = serializer.ContractResolver.ResolveContract(type);
        var hasConverter = contract.Converter is not null || serializer.Converters.Any(other => other.CanConvert(type));
        return hasConverter || contract is JsonPrimitiveContract or JsonStringContract;
    }

    /// <summary>Whether it wraps a <c>bool</c>, an enum, a <c>Uri</c> or a type with a parser of its own.</summary>
    public static bool IsForeign(ValueTypeAdapter adapter) => adapter.Accept(ForeignTest.Instance);

    private static bool DependsOnSettings(JsonReader reader, ValueTypeAdapter adapter)
    {
        if (adapter.IsNumber)
        {
            return reader.Culture.Name.Length > 0 && IsWellFormed((string)reader.Value!, reader.Culture);
        }

        if (adapter.UnderlyingType != typeof(DateTimeOffset))
        {
            return adapter.UnderlyingType == typeof(DateTime);
        }

        // ISO text with no offset is UTC by the text rules, where the serializer would take this machine's zone.
        var hasOwnFormat = (reader.DateFormatString ?? StandardDateFormat) != StandardDateFormat;
        return hasOwnFormat || reader.Value is not string text || !IsIsoWithoutOffset(text);
    }

    // The serializer drops a group separator wherever it stands, so that "19.5" would be 195 in German.
    private static bool IsWellFormed(string number, CultureInfo culture) =>
        Primitive<double>.Instance.Parse(number, culture, null, out _) == TextFault.None;

    private static bool IsIsoWithoutOffset(string text) =>
        Primitive<DateTime>.Instance.Parse(text, null, null, out var time) == TextFault.None
        && time.Kind == DateTimeKind.Unspecified;

    private static object? Attempt(JsonReader reader, Func<object?> read)
    {
        var isOneToken = reader.TokenType is not (JsonToken.StartObject or JsonToken.StartArray);
        try
        {
            return read();
        }
        catch (Exception exception)
            when (isOneToken && exception is JsonException or FormatException or InvalidCastException)
        {
            return null;
        }
    }

    private sealed class ForeignTest : IValueTypeVisitor<bool>
    {
        public static readonly ForeignTest Instance = new();

        public bool Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull => Primitive<T>.Instance.IsForeign;
    }
}
