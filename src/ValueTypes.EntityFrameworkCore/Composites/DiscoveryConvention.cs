using System.Reflection;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Composites;

/// <summary>Makes each value with several members a complex type. EF Core skips get-only members.</summary>
internal sealed class DiscoveryConvention : IEntityTypeAddedConvention, IComplexPropertyAddedConvention
{
    // First, so that EF Core's own discovery finds the types marked.
    public void AddTo(ConventionSet conventions)
    {
        conventions.EntityTypeAddedConventions.Insert(0, this);
        conventions.ComplexPropertyAddedConventions.Insert(0, this);
    }

    public void ProcessEntityTypeAdded(
        IConventionEntityTypeBuilder entityTypeBuilder,
        IConventionContext<IConventionEntityTypeBuilder> context
    ) => MarkTypesIn(entityTypeBuilder.Metadata);

    public void ProcessComplexPropertyAdded(
        IConventionComplexPropertyBuilder propertyBuilder,
        IConventionContext<IConventionComplexPropertyBuilder> context
    )
    {
        var type = propertyBuilder.Metadata.ComplexType;
        if (CompositeAdapter.Find(type.ClrType) is { } adapter)
        {
            CompositeMember.AllOf(adapter).ForEach(member => Map(type.Builder, member));
        }
        else
        {
            MarkTypesIn(type);
        }
    }

    private static void MarkTypesIn(IConventionTypeBase owner)
    {
        var held = owner
            .ClrType.GetRuntimeProperties()
            .Select(property => CompositeAdapter.Find(property.PropertyType));
        foreach (var adapter in held.OfType<CompositeAdapter>())
        {
            owner.Model.Builder.ComplexType(adapter.Type);
        }
    }

    private static void Map(IConventionTypeBaseBuilder owner, PropertyInfo member)
    {
        var nested = CompositeAdapter.Find(member.PropertyType);

        // Where the user has set up a conversion for all values of the type, EF Core refuses to make it complex.
        if (nested is null || owner.ComplexProperty(member, nested.Type) is null)
        {
            owner.Property(member);
        }
    }
}
