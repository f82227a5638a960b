using System.Reflection;

namespace ValueTypes;

/// <summary>
/// Finds the forms of generic value types, such as <c>Key&lt;Order&gt;</c>, that are in use. Dapper needs a handler for
/// each.
/// </summary>
internal static class GenericUses
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    // The metadata tables that list an assembly's constructed types and methods (ECMA-335, II.22).
    private const int TypeSpecs = 0x1B000000;
    private const int MethodSpecs = 0x2B000000;

    public static IEnumerable<Type> InMembersOf(Type type)
    {
        var properties = type.GetProperties(Instance).Select(property => property.PropertyType);
        var fields = type.GetFields(Instance).Select(member => member.FieldType);
        var parameters = type.GetConstructors(Instance).SelectMany(constructor => constructor.GetParameters());
        return properties.Concat(fields).Concat(parameters.Select(parameter => parameter.ParameterType));
    }

    public static IEnumerable<Type> InCodeOf(Module module)
    {
        var types = Rows(TypeSpecs, token => [module.ResolveType(token)]);
        var arguments = Rows(MethodSpecs, token => module.ResolveMethod(token)!.GetGenericArguments());
        return types.Concat(arguments).SelectMany(WithArguments);
    }

    private static IEnumerable<Type> WithArguments(Type type) =>
        (type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments).SelectMany(WithArguments).Append(type);

    private static List<Type> Rows(int table, Func<int, Type[]> resolve)
    {
        var found = new List<Type>();
        for (var token = table + 1; ; token++)
        {
            try
            {
                found.AddRange(resolve(token));
            }
            catch (ArgumentOutOfRangeException)
            {
                return found;
            }
            catch (Exception exception) when (IsUnresolvable(exception))
            {
                // The row has type parameters of its own, or names an assembly that is not deployed.
            }
        }
    }

    private static bool IsUnresolvable(Exception exception) =>
        exception is ArgumentException or BadImageFormatException or TypeLoadException
        || exception is IOException or MissingMemberException;
}
