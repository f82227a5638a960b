using System.Data;
using Dapper;
using ValueTypes.Conversion;

namespace ValueTypes;

/// <summary>
/// What the application has told Dapper about a primitive. Dapper's only ways to ask are public but marked for its own
/// use, so a version without them counts as having been told nothing.
/// </summary>
internal static class PrimitiveMapping
{
    public static (SqlMapper.ITypeHandler? Handler, DbType? Type) ForParameter(Type primitive)
    {
        try
        {
            return LookUp(primitive);
        }
        catch (MissingMemberException)
        {
            return default;
        }
    }

    /// <summary>Null if there is no handler, or if it cannot read what is stored.</summary>
    public static object? Parse(ValueTypeAdapter adapter, object stored)
    {
        try
        {
            return SqlMapper.HasTypeHandler(adapter.UnderlyingType) ? adapter.Accept(new Parser(stored)) : null;
        }
        catch (Exception exception) when (exception is InvalidCastException or FormatException)
        {
            // Release 0.1.0 wrote rows without the handler.
            return null;
        }
        catch (Exception exception) when (exception is MissingMemberException or TypeLoadException)
        {
            return null;
        }
    }

#pragma warning disable CS0618
    private static (SqlMapper.ITypeHandler? Handler, DbType? Type) LookUp(Type primitive)
    {
        var type = SqlMapper.LookupDbType(primitive, primitive.Name, demand: false, out var handler);
        return (handler, type);
    }

    private sealed class Parser(object stored) : IValueTypeVisitor<object?>
    {
        public object? Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull => ParseAs<T>();

        [Obsolete("Only an obsolete member may call Dapper's.")]
        private T? ParseAs<T>() => SqlMapper.TypeHandlerCache<T>.Parse(stored);
    }
#pragma warning restore CS0618
}
