using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Query;
using Microsoft.EntityFrameworkCore.Query.SqlExpressions;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>
/// Translates <c>.Value</c>. The column already is the primitive, so only its mapping changes, and indexes still apply.
/// </summary>
internal sealed class ValueTranslator(IRelationalTypeMappingSource mappings)
    : IMemberTranslatorPlugin,
        IMemberTranslator
{
    public IEnumerable<IMemberTranslator> Translators => [this];

    public SqlExpression? Translate(
        SqlExpression? instance,
        MemberInfo member,
        Type returnType,
        IDiagnosticsLogger<DbLoggerCategory.Query> logger
    )
    {
        if (instance is null || !IsValueProperty(member, returnType))
        {
            return null;
        }

        var stored = instance.TypeMapping;
        var hasOwnConversion = stored is not null && !TypeMappings.StoresPrimitive(stored);
        if (mappings.FindMapping(returnType) is not { } primitive || hasOwnConversion)
        {
            return null;
        }

        var mapping = stored is null ? primitive : mappings.FindMapping(returnType, stored.StoreType) ?? primitive;
        return Queries.Retyping.Apply(instance, returnType, mapping);
    }

    private static bool IsValueProperty(MemberInfo member, Type returnType) =>
        member.Name == "Value" && ValueTypeAdapter.Find(member.DeclaringType!)?.UnderlyingType == returnType;
}
