using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// Translates <c>.Value</c> and the <see cref="Markers"/>. In SQL a value already is its primitive, so only its
/// mapping changes: nothing is cast or cut, and indexes still apply.
/// </summary>
internal sealed class ValueTranslator(
    IRelationalTypeMappingSource mappings,
    ISqlExpressionFactory factory,
    IDatabaseProvider provider
) : IMemberTranslatorPlugin, IMemberTranslator, IMethodCallTranslatorPlugin, IMethodCallTranslator
{
    IEnumerable<IMemberTranslator> IMemberTranslatorPlugin.Translators => [this];

    IEnumerable<IMethodCallTranslator> IMethodCallTranslatorPlugin.Translators => [this];

    public SqlExpression? Translate(
        SqlExpression? instance,
        MemberInfo member,
        Type returnType,
        IDiagnosticsLogger<DbLoggerCategory.Query> logger
    )
    {
        if (instance is null || member.Name != "Value")
        {
            return null;
        }

        var adapter = ValueTypeAdapter.Find(member.DeclaringType!);
        return adapter?.UnderlyingType == returnType ? Unwrap(instance, adapter) : null;
    }

    public SqlExpression? Translate(
        SqlExpression? instance,
        MethodInfo method,
        IReadOnlyList<SqlExpression> arguments,
        IDiagnosticsLogger<DbLoggerCategory.Query> logger
    )
    {
        if (method.DeclaringType != typeof(Markers))
        {
            return null;
        }

        var type = method.GetGenericArguments()[0];
        return method.Name switch
        {
            nameof(Markers.Create) => Retype(factory.ApplyDefaultTypeMapping(arguments[0]), type),
            nameof(Markers.ValueOrNull) => Unwrap(arguments[0], ValueTypeAdapter.Find(type)!),
            nameof(Markers.UnlessFailed) => Failure.Translate(
                [.. arguments.Select(argument => factory.ApplyDefaultTypeMapping(argument))],
                mappings.FindMapping(typeof(bool)),
                provider.Name
            ),
            _ => null,
        };
    }

    private SqlExpression? Unwrap(SqlExpression instance, ValueTypeAdapter adapter)
    {
        // A parameter, or an element of one, has no mapping until it meets a column.
        var mapped = factory.ApplyTypeMapping(
            instance,
            instance.TypeMapping ?? mappings.FindMapping(adapter.Rules.Type)
        );
        var hasOwnConversion =
            mapped.TypeMapping?.Converter is { } converter && !Conversions.StoresPrimitive(converter);
        return hasOwnConversion ? null : Retype(mapped, adapter.UnderlyingType);
    }

    private SqlExpression? Retype(SqlExpression value, Type type) =>
        MappingLike(value.TypeMapping, type) is { } mapping ? Retyping.Apply(value, type, mapping) : null;

    // The column's type does not tell it all: HasConversion<string>() spells a Guid otherwise than SQLite's provider.
    private RelationalTypeMapping? MappingLike(RelationalTypeMapping? source, Type type)
    {
        var usual = mappings.FindMapping(type, source?.StoreType) ?? mappings.FindMapping(type);
        if (source?.Converter?.ProviderClrType is not { } storedType)
        {
            return usual;
        }

        if (storedType == (usual?.Converter?.ProviderClrType ?? usual?.ClrType))
        {
            return usual;
        }

        var converter = Conversions.Between(type, storedType);
        var stored = mappings.FindMapping(storedType, source.StoreType);
        return converter is null ? null : (RelationalTypeMapping?)stored?.WithComposedConverter(converter);
    }
}
