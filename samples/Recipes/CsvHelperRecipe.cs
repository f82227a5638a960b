using CsvHelper;
using CsvHelper.Configuration;
using CsvHelper.TypeConversion;
using ValueTypes;

namespace Recipes;

/// <summary>
/// For CsvHelper 33. Reads and writes a value type with its primitive's converter, so formats and cultures apply:
/// <c>csv.Context.TypeConverterCache.AddConverterFactory(new ValueTypeCsvConverters())</c>, before any class map.
/// A value with several members is refused.
/// </summary>
public sealed class ValueTypeCsvConverters : ITypeConverterFactory
{
    // CsvHelper lifts a converter to nullables itself.
    public bool CanCreate(Type type) => ValueTypeInfo.Find(type)?.Type == type;

    public bool Create(Type type, TypeConverterCache cache, out ITypeConverter typeConverter)
    {
        var info = ValueTypeInfo.Find(type)!;
        typeConverter = new Converter(info, cache);
        return true;
    }

    private sealed class Converter(ValueTypeInfo info, TypeConverterCache cache) : ITypeConverter
    {
        private ITypeConverter Primitive =>
            info.Members.Count == 0
                ? cache.GetConverter(info.UnderlyingType)
                : throw new NotSupportedException(
                    $"{info.Type.Name} has several members, and a cell holds one. Map it with Convert."
                );

        public string? ConvertToString(object? value, IWriterRow row, MemberMapData memberMapData) =>
            Primitive.ConvertToString(value is null ? null : info.Unwrap(value), row, memberMapData);

        public object? ConvertFromString(string? text, IReaderRow row, MemberMapData memberMapData) =>
            info.TryCreate(
                WithKind(Primitive.ConvertFromString(text, row, memberMapData)),
                out var value,
                out var error
            )
                ? value
                : throw new TypeConverterException(
                    this,
                    memberMapData,
                    text,
                    row.Context,
                    error.Message,
                    new InvalidValueException(error)
                );

        // CsvHelper writes a time without its kind, and reads one that ends in Z as local.
        private object? WithKind(object? read)
        {
            if (!info.Rules.Utc || read is not DateTime time)
            {
                return read;
            }

            return time.Kind == DateTimeKind.Local
                ? time.ToUniversalTime()
                : DateTime.SpecifyKind(time, DateTimeKind.Utc);
        }
    }
}
