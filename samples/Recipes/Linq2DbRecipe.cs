using System.Reflection;
using LinqToDB.Mapping;
using LinqToDB.Metadata;
using ValueTypes;

namespace Recipes;

/// <summary>
/// Maps each member that is a value type to its primitive's column:
/// <c>schema.AddMetadataReader(new ValueTypeColumns())</c>. In a query, compare whole values; <c>Value</c> has no SQL.
/// A value with several members is refused.
/// </summary>
public sealed class ValueTypeColumns : IMetadataReader
{
    // linq2db leaves out, without a word, a member whose type is not a scalar.
    public MappingAttribute[] GetAttributes(Type type) =>
        ValueTypeInfo.Find(type) is null ? [] : [new ScalarTypeAttribute()];

    public MappingAttribute[] GetAttributes(Type type, MemberInfo memberInfo)
    {
        var memberType = (memberInfo as PropertyInfo)?.PropertyType ?? (memberInfo as FieldInfo)?.FieldType;
        if (memberType is null || ValueTypeInfo.Find(memberType) is not { } info)
        {
            return [];
        }

        return [new ConvertedAttribute(memberType, info)];
    }

    public MemberInfo[] GetDynamicColumns(Type type) => [];

    public string GetObjectID() => nameof(ValueTypeColumns);

    // Most databases do not store a time's kind.
    private static object? WithKind(ValueTypeInfo info, object? stored) =>
        info.Rules.Utc && stored is DateTime { Kind: DateTimeKind.Unspecified } time
            ? DateTime.SpecifyKind(time, DateTimeKind.Utc)
            : stored;

    // linq2db asks it for a converter only if the member is a column.
    private sealed class ConvertedAttribute(Type memberType, ValueTypeInfo info) : ValueConverterAttribute
    {
        public override IValueConverter GetValueConverter(ColumnDescriptor columnDescriptor)
        {
            if (info.Members.Count > 0)
            {
                throw new NotSupportedException(
                    $"{info.Type.Name} has several members. Mark it [NotColumn], and give each a column of its own."
                );
            }

            var primitive = info.UnderlyingType;
            var stored = primitive.IsValueType ? typeof(Nullable<>).MakeGenericType(primitive) : primitive;
            var converter = typeof(Converter<,>).MakeGenericType(memberType, stored);
            return (IValueConverter)Activator.CreateInstance(converter, info)!;
        }
    }

    // It handles NULL itself, or a member that is not nullable would be left unset.
    private sealed class Converter<TMember, TStored>(ValueTypeInfo info)
        : ValueConverterFunc<TMember?, TStored?>(
            value => value is null ? default : (TStored)info.Unwrap(value),
            stored =>
                stored is null && default(TMember) is null ? default : (TMember)info.Create(WithKind(info, stored)),
            handlesNulls: true
        );
}
