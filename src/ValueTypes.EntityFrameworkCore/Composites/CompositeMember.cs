using System.Collections;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Metadata;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.CompilerServices;

namespace ValueTypes.EntityFrameworkCore.Composites;

/// <summary>What the model needs to know of the members of a value with several members.</summary>
internal static class CompositeMember
{
    private const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>In the order of the constructor's parameters.</summary>
    public static List<PropertyInfo> AllOf(CompositeAdapter adapter) =>
        [.. adapter.Members.Select(member => adapter.Type.GetProperty(member.DeclaredName)!)];

    /// <summary>Whether a hook ties the members together, so that none can change alone.</summary>
    public static bool AreTied(CompositeAdapter adapter) =>
        adapter.Type.GetMethod("Validate", Instance, []) is not null;

    /// <summary>Null unless it is a primitive member.</summary>
    public static ValueRules? RulesOf(Type owner, string name) =>
        CompositeAdapter.Find(owner)?.Members.FirstOrDefault(member => member.DeclaredName == name)?.Field.Bare.Rules;

    /// <summary>Null too for the user's own conversion, whose column may hold anything.</summary>
    public static ValueRules? RulesOf(IReadOnlyProperty property)
    {
        var isStoredAsItIs =
            property.GetValueConverter() is null or UtcConverter && property.GetProviderClrType() is null;
        return isStoredAsItIs ? RulesOf(property.DeclaringType.ClrType, property.Name) : null;
    }

    // EF Core's own IsCollection moved to another interface in version 10.
    public static bool IsCollection(IComplexProperty property) =>
        property.ClrType != property.ComplexType.ClrType && property.ClrType.IsAssignableTo(typeof(IEnumerable));

    /// <summary>The properties of a complex type, and of those within it.</summary>
    public static IEnumerable<IProperty> Leaves(IComplexType type) =>
        type.GetProperties()
            .Concat(
                type.GetComplexProperties()
                    .Where(nested => !IsCollection(nested))
                    .SelectMany(nested => Leaves(nested.ComplexType))
            );
}
