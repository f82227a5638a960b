using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Storage;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.CompilerServices;
using ValueTypes.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.Composites;

/// <summary>Converts the members that a column would not give back, and refuses what EF Core cannot map.</summary>
internal sealed class MemberConvention(ITypeMappingSource mappings) : IModelFinalizingConvention
{
    private const string OwnConversion = "store it in one column with HasConversion";

    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        foreach (var entity in modelBuilder.Metadata.GetEntityTypes())
        {
            RefuseUnsupported(entity);
        }

        foreach (var property in ValueProperty.AllOf(modelBuilder.Metadata))
        {
            if (ConverterFor(property) is { } converter)
            {
                property.Builder.HasConverter(converter);
            }
        }
    }

    private static void RefuseUnsupported(IConventionTypeBase type)
    {
        if (
            !Providers.HaveOptionalComplexTypes
            && type.ClrType.GetProperties().FirstOrDefault(IsOptional) is { } optional
        )
        {
            throw new InvalidOperationException(
                $"{type.DisplayName()}.{optional.Name} is nullable and has several members, so it needs EF Core 10. "
                    + $"Make it required, or {OwnConversion}."
            );
        }

        foreach (var nested in type.GetComplexProperties())
        {
            RefuseNestingInJson(nested);
            RefuseUnsupported(nested.ComplexType);
        }

        bool IsOptional(PropertyInfo member) => IsNullableComposite(member.PropertyType) && NeedsMapping(type, member);
    }

    private static bool IsNullableComposite(Type type) =>
        CompositeAdapter.Find(type) is { } adapter && adapter.Type != type;

    private static bool NeedsMapping(IConventionTypeBase type, PropertyInfo member)
    {
        var isStored = member.CanWrite || type.FindComplexProperty(member.Name) is not null;
        return isStored && type.FindProperty(member.Name) is null && !IsIgnored(type, member);
    }

    private static bool IsIgnored(IConventionTypeBase type, PropertyInfo member)
    {
        var owners = type is IConventionEntityType entity
            ? entity.GetAllBaseTypesInclusive()
            : (IEnumerable<IConventionTypeBase>)[type];
        return owners.Any(owner => owner.IsIgnored(member.Name))
            || type.Model.IsIgnored(Nullable.GetUnderlyingType(member.PropertyType)!);
    }

    // From JSON, EF Core sets an inner object after it has made the outer one, which is too late for the constructor.
    private static void RefuseNestingInJson(IConventionComplexProperty nested)
    {
        var owner = nested.DeclaringType;
        if (CompositeAdapter.Find(owner.ClrType) is { } adapter && owner.IsMappedToJson())
        {
            throw new InvalidOperationException(
                $"EF Core cannot read {adapter.Name}.{nested.Name} from JSON, as it has several members too. "
                    + $"Map {adapter.Name} to columns, or {OwnConversion}."
            );
        }
    }

    private Type? ConverterFor(IConventionProperty property)
    {
        if (CompositeMember.RulesOf(property) is not { } rules)
        {
            return null;
        }

        if (rules is ValueRules<DateTime> { Utc: true })
        {
            return typeof(UtcConverter);
        }

        var type = Nullable.GetUnderlyingType(property.ClrType) ?? property.ClrType;
        return mappings.FindMapping(type) is null ? Conversions.TextConverterType(type) : null;
    }
}
