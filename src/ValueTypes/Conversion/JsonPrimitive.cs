using System.Text.Json.Serialization;
using ValueTypes.Primitives;
using static System.Text.Json.Serialization.Metadata.JsonMetadataServices;

namespace ValueTypes.Conversion;

/// <summary>The serializer's own converter for a primitive, so that the stored form is exactly the primitive's.</summary>
internal static class JsonPrimitive<T>
    where T : notnull
{
    public static readonly bool IsNumber = Primitive<T>.Instance.IsNumber;

    // Not from the options: a source-generated context need not list the primitive.
    public static readonly JsonConverter<T> Converter = (JsonConverter<T>)(
        typeof(T) == typeof(sbyte) ? SByteConverter :
        typeof(T) == typeof(byte) ? ByteConverter :
        typeof(T) == typeof(short) ? Int16Converter :
        typeof(T) == typeof(ushort) ? UInt16Converter :
        typeof(T) == typeof(int) ? Int32Converter :
        typeof(T) == typeof(uint) ? UInt32Converter :
        typeof(T) == typeof(long) ? Int64Converter :
        typeof(T) == typeof(ulong) ? UInt64Converter :
        typeof(T) == typeof(float) ? SingleConverter :
        typeof(T) == typeof(double) ? DoubleConverter :
        typeof(T) == typeof(decimal) ? DecimalConverter :
        typeof(T) == typeof(char) ? CharConverter :
        typeof(T) == typeof(Guid) ? GuidConverter :
        typeof(T) == typeof(DateOnly) ? DateOnlyConverter :
        typeof(T) == typeof(TimeOnly) ? TimeOnlyConverter :
        typeof(T) == typeof(TimeSpan) ? TimeSpanConverter :
        typeof(T) == typeof(DateTime) ? DateTimeConverter :
        typeof(T) == typeof(DateTimeOffset) ? DateTimeOffsetConverter :
        (JsonConverter)StringConverter);
}
