using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>
/// Maps a value type as the provider maps its primitive, so it works in properties, parameters, lists and raw SQL
/// alike.
/// </summary>
/// <param name="services">Asked late, because the mapping source depends on its plug-ins.</param>
internal sealed class TypeMappings(IServiceProvider services) : IRelationalTypeMappingSourcePlugin
{
    /// <summary>Marks the comparer of a mapping that was made here.</summary>
    private interface IOwn;

    /// <summary>False for a mapping with a conversion of the user's own, whose column may hold anything.</summary>
    public static bool StoresPrimitive(RelationalTypeMapping mapping) => mapping.Comparer is IOwn;

    public RelationalTypeMapping? FindMapping(in RelationalTypeMappingInfo mappingInfo)
    {
        if (mappingInfo.ClrType is null || ValueTypeAdapter.Find(mappingInfo.ClrType) is not { } adapter)
        {
            return null;
        }

        var primitive = services
            .GetRequiredService<IRelationalTypeMappingSource>()
            .FindMapping(
                adapter.UnderlyingType,
                mappingInfo.StoreTypeName,
                mappingInfo.IsKeyOrIndex,
                mappingInfo.IsUnicode,
                mappingInfo.Size,
                mappingInfo.IsRowVersion,
                mappingInfo.IsFixedLength,
                mappingInfo.Precision,
                mappingInfo.Scale
            );
        return primitive is null ? null : adapter.Accept(new Wrapper(primitive));
    }

    public static ValueConverter Converter<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull =>
        new ValueConverter<TSelf, T>(value => Stored<TSelf, T>.Unwrap(value), stored => Stored<TSelf, T>.Wrap(stored));

    private sealed class Wrapper(RelationalTypeMapping primitive) : IValueTypeVisitor<RelationalTypeMapping>
    {
        public RelationalTypeMapping Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            var comparer = new Comparer<TSelf, T>();
            return (RelationalTypeMapping)primitive.WithComposedConverter(Converter<TSelf, T>(), comparer, comparer);
        }
    }

    private sealed class Comparer<TSelf, T>()
        : ValueComparer<TSelf>((a, b) => Stored<TSelf, T>.AreSame(a, b), value => value.GetHashCode(), value => value),
            IOwn
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull;

    private static class Stored<TSelf, T>
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        public static T Unwrap(TSelf value) => value.Value;

        public static TSelf Wrap(T stored) => ValueTypeAdapter<TSelf, T>.Create(stored);

        // A change of case or of offset must be saved, though the values are equal.
        public static bool AreSame(TSelf a, TSelf b)
        {
            if (!a.IsInitialized || !b.IsInitialized)
            {
                return a.IsInitialized == b.IsInitialized;
            }

            if (typeof(T) == typeof(DateTimeOffset))
            {
                return ((DateTimeOffset)(object)a.Value).EqualsExact((DateTimeOffset)(object)b.Value);
            }

            return EqualityComparer<T>.Default.Equals(a.Value, b.Value);
        }
    }
}
