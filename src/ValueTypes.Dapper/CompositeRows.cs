using System.Reflection;
using Dapper;
using ValueTypes.Conversion;

namespace ValueTypes;

/// <summary>
/// Dapper calls no constructor of a struct, and fills a member from one column. So it would leave a value with several
/// members unset and unchecked.
/// </summary>
internal static class CompositeRows
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static void RefuseUnreadable(Type row)
    {
        if (CompositeAdapter.Find(row) is { } whole && !SqlMapper.HasTypeHandler(row))
        {
            throw new InvalidOperationException(
                $"Dapper cannot read {whole.Name}, which has several members, and would leave it unset. "
                    + $"Query a tuple of its members, and pass them to the constructor of {whole.Name}."
            );
        }

        if (
            FieldTypes(row).Select(WithoutHandler).FirstOrDefault(found => found is not null) is { } part
            && !IsBuiltByConstructor(row)
        )
        {
            throw new InvalidOperationException(
                $"Dapper would not set the {part.Name} in {row.Name}, which has several members. "
                    + $"Use a class whose only constructor takes the columns, without [ExplicitConstructor]."
            );
        }
    }

    private static IEnumerable<Type> FieldTypes(Type? type) =>
        type is null
            ? []
            : type.GetFields(Declared).Select(member => member.FieldType).Concat(FieldTypes(type.BaseType));

    // A nullable one is left null, as any member without a column is.
    private static CompositeAdapter? WithoutHandler(Type type) =>
        Nullable.GetUnderlyingType(type) is null && !SqlMapper.HasTypeHandler(type)
            ? CompositeAdapter.Find(type)
            : null;

    // Dapper passes only defaults to a constructor that is marked as explicit.
    private static bool IsBuiltByConstructor(Type row)
    {
        var constructors = row.GetConstructors(Declared);
        var isChosen = Array.Exists(constructors, found => found.IsDefined(typeof(ExplicitConstructorAttribute)));
        var hasEmpty = Array.Exists(constructors, found => found.GetParameters().Length == 0);
        return !row.IsValueType && !isChosen && !hasEmpty;
    }
}
