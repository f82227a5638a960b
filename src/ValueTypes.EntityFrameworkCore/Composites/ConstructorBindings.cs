using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Metadata;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Composites;

/// <summary>
/// Reads a value with several members through its checking constructor. EF Core would choose the shortest constructor
/// and set the other members unchecked, and it cannot pass one complex type to the constructor of another.
/// </summary>
internal sealed class ConstructorBindings(IConstructorBindingFactory inner) : IConstructorBindingFactory
{
    public void GetBindings(
        IReadOnlyComplexType complexType,
        out InstantiationBinding constructorBinding,
        out InstantiationBinding? serviceOnlyBinding
    )
    {
        if (CompositeAdapter.Find(complexType.ClrType) is not { } adapter)
        {
            inner.GetBindings(complexType, out constructorBinding, out serviceOnlyBinding);
            return;
        }

        var members = CompositeMember.AllOf(adapter);
        var constructor = adapter.Type.GetConstructor([.. members.Select(member => member.PropertyType)])!;
        var parameters = members.ConvertAll(member => Bind((IComplexType)complexType, member));
        constructorBinding = new ConstructorBinding(constructor, parameters);
        serviceOnlyBinding = null;
    }

    public void GetBindings(
        IConventionEntityType entityType,
        out InstantiationBinding constructorBinding,
        out InstantiationBinding? serviceOnlyBinding
    ) => inner.GetBindings(entityType, out constructorBinding, out serviceOnlyBinding);

    public void GetBindings(
        IMutableEntityType entityType,
        out InstantiationBinding constructorBinding,
        out InstantiationBinding? serviceOnlyBinding
    ) => inner.GetBindings(entityType, out constructorBinding, out serviceOnlyBinding);

    public void GetBindings(
        IReadOnlyEntityType entityType,
        out InstantiationBinding constructorBinding,
        out InstantiationBinding? serviceOnlyBinding
    ) => inner.GetBindings(entityType, out constructorBinding, out serviceOnlyBinding);

    public bool TryBindConstructor(
        IConventionEntityType entityType,
        ConstructorInfo constructor,
        [NotNullWhen(true)] out InstantiationBinding? binding,
        [NotNullWhen(false)] out IEnumerable<ParameterInfo>? unboundParameters
    ) => inner.TryBindConstructor(entityType, constructor, out binding, out unboundParameters);

    public bool TryBindConstructor(
        IMutableEntityType entityType,
        ConstructorInfo constructor,
        [NotNullWhen(true)] out InstantiationBinding? binding,
        [NotNullWhen(false)] out IEnumerable<ParameterInfo>? unboundParameters
    ) => inner.TryBindConstructor(entityType, constructor, out binding, out unboundParameters);

    private static ParameterBinding Bind(IComplexType type, PropertyInfo member)
    {
        if (type.FindProperty(member.Name) is { } property)
        {
            return new PropertyParameterBinding(property);
        }

        return type.FindComplexProperty(member.Name) is { } nested
            ? new NestedBinding(nested)
            : throw new InvalidOperationException(
                $"{type.ClrType.Name}.{member.Name} is left out of the model, but the value cannot be read without it. "
                    + "Do not ignore it."
            );
    }
}
