using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.Primitives;
using static System.Text.Json.Serialization.Metadata.JsonMetadataServices;

namespace ValueTypes.Conversion;

/// <summary>
/// The serializer's own converter for a primitive, so that the stored form is exactly the primitive's.
/// </summary>
internal static class JsonPrimitive<T>
    where T : notnull
{
    public static readonly bool IsNumber = Primitive<T>.Instance.IsNumber;

    // Not from the options: a source-generated context need not list the primitive.
    public static readonly JsonConverter<T> Converter = (JsonConverter<T>)FindConverter();

    /// <summary>The application's own converter for the primitive, if it has one.</summary>
    public static JsonConverter<T>? RegisteredIn(JsonSerializerOptions options)
    {
        var first = options.Converters.FirstOrDefault(converter => converter.CanConvert(typeof(T)));
        var made = first is JsonConverterFactory factory ? factory.CreateConverter(typeof(T), options) : first;
        return made as JsonConverter<T>;
    }

    /// <summary>The converter that the serializer would use, unless it would take the value apart.</summary>
    public static JsonConverter<T> ChosenBy(JsonSerializerOptions options)
    {
        var isScalar = options.TryGetTypeInfo(typeof(T), out var contract) && contract.Kind == JsonTypeInfoKind.None;
        var chosen = RegisteredIn(options) ?? (isScalar ? contract!.Converter as JsonConverter<T> : null);
        if (chosen is null && typeof(T).IsEnum && AsksForNames(options))
        {
            throw new InvalidOperationException(
                $"The JsonSerializerContext cannot write {typeof(T).Name} as its converter would. Add [JsonSerializable(typeof({typeof(T).Name}))] to it."
            );
        }

        return chosen ?? Converter;
    }

    // A context applies these attributes only to the enums that it lists.
    private static bool AsksForNames(JsonSerializerOptions options) =>
        typeof(T).IsDefined(typeof(JsonConverterAttribute), inherit: false)
        || options.TypeInfoResolverChain.Any(context =>
            context.GetType().GetCustomAttribute<JsonSourceGenerationOptionsAttribute>()?.UseStringEnumConverter == true
        );

    // Comparisons, not a table, so that trimming keeps only the converters in use.
    private static JsonConverter FindConverter() =>
        typeof(T) switch
        {
            _ when typeof(T) == typeof(sbyte) => SByteConverter,
            _ when typeof(T) == typeof(byte) => ByteConverter,
            _ when typeof(T) == typeof(short) => Int16Converter,
            _ when typeof(T) == typeof(ushort) => UInt16Converter,
            _ when typeof(T) == typeof(int) => Int32Converter,
            _ when typeof(T) == typeof(uint) => UInt32Converter,
            _ when typeof(T) == typeof(long) => Int64Converter,
            _ when typeof(T) == typeof(ulong) => UInt64Converter,
            _ when typeof(T) == typeof(float) => SingleConverter,
            _ when typeof(T) == typeof(double) => DoubleConverter,
            _ when typeof(T) == typeof(decimal) => DecimalConverter,
            _ when typeof(T) == typeof(char) => CharConverter,
            _ when typeof(T) == typeof(Guid) => GuidConverter,
            _ when typeof(T) == typeof(DateOnly) => DateOnlyConverter,
            _ when typeof(T) == typeof(TimeOnly) => TimeOnlyConverter,
            _ when typeof(T) == typeof(TimeSpan) => TimeSpanConverter,
            _ when typeof(T) == typeof(DateTime) => DateTimeConverter,
            _ when typeof(T) == typeof(DateTimeOffset) => DateTimeOffsetConverter,
            _ when typeof(T) == typeof(string) => StringConverter,
            _ when typeof(T) == typeof(bool) => BooleanConverter,
            _ when typeof(T) == typeof(Uri) => UriConverter,
            _ when typeof(T) == typeof(Int128) => Int128Converter,
            _ when typeof(T) == typeof(UInt128) => UInt128Converter,
            _ when typeof(T) == typeof(Half) => HalfConverter,
            _ => new PlainJsonConverter<T>(),
        };
}
