using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Storage;

/// <summary>
/// Maps a value type as the provider maps its primitive, so it works in properties, parameters, lists and raw SQL
/// alike.
/// </summary>
/// <param name="services">Asked late, because the mapping source depends on its plug-ins.</param>
internal sealed class TypeMappings(IServiceProvider services) : IRelationalTypeMappingSourcePlugin
{
    public RelationalTypeMapping? FindMapping(in RelationalTypeMappingInfo mappingInfo)
    {
        if (mappingInfo.ClrType is null || ValueTypeAdapter.Find(mappingInfo.ClrType) is not { } adapter)
        {
            return null;
        }

        var primitive = Find(adapter.UnderlyingType, mappingInfo) ?? AsText(adapter.UnderlyingType, mappingInfo);
        if (primitive is null)
        {
            return null;
        }

        var comparer = adapter.Accept(new Comparer(primitive.Comparer));
        return (RelationalTypeMapping)
            primitive.WithComposedConverter(Conversions.ToPrimitive(adapter), comparer, comparer);
    }

    private RelationalTypeMapping? AsText(Type type, in RelationalTypeMappingInfo mappingInfo) =>
        Conversions.TextConverterType(type) is not null && Find(type, default) is null
            ? (RelationalTypeMapping?)
                Find(typeof(string), mappingInfo)?.WithComposedConverter(Conversions.Between(type, typeof(string)))
            : null;

    private RelationalTypeMapping? Find(Type type, in RelationalTypeMappingInfo mappingInfo) =>
        services
            .GetRequiredService<IRelationalTypeMappingSource>()
            .FindMapping(
                type,
                mappingInfo.StoreTypeName,
                mappingInfo.IsKeyOrIndex,
                mappingInfo.IsUnicode,
                mappingInfo.Size,
                mappingInfo.IsRowVersion,
                mappingInfo.IsFixedLength,
                mappingInfo.Precision,
                mappingInfo.Scale
            );

    /// <summary>
    /// Compares as the provider compares the primitive. A change of case or of offset must be saved, though the type
    /// calls the two values equal.
    /// </summary>
    private sealed class Comparer(ValueComparer primitive) : IValueTypeVisitor<ValueComparer>
    {
        public ValueComparer Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            var left = Expression.Parameter(typeof(TSelf), "left");
            var right = Expression.Parameter(typeof(TSelf), "right");
            var areSame = Expression.Condition(
                Expression.AndAlso(IsSet(left), IsSet(right)),
                primitive.ExtractEqualsBody(ValueOf(left), ValueOf(right)),
                Expression.Equal(IsSet(left), IsSet(right))
            );
            var hash = Expression.Condition(
                IsSet(left),
                primitive.ExtractHashCodeBody(ValueOf(left)),
                Expression.Constant(0)
            );
            return new ValueComparer<TSelf>(
                Expression.Lambda<Func<TSelf, TSelf, bool>>(areSame, left, right),
                Expression.Lambda<Func<TSelf, int>>(hash, left),
                value => value
            );
        }

        private static MemberExpression IsSet(Expression value) =>
            Expression.Property(value, nameof(IValueType.IsInitialized));

        private static MemberExpression ValueOf(Expression value) => Expression.Property(value, "Value");
    }
}
