using System.Globalization;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using ValueTypes.EntityFrameworkCore.Composites;

namespace ValueTypes.EntityFrameworkCore.Storage;

/// <summary>Gives columns their length and scale. The user's own configuration wins.</summary>
internal sealed class ColumnConvention : IModelFinalizingConvention
{
    private const int MostDigits = 38;

    public void ProcessModelFinalizing(
        IConventionModelBuilder modelBuilder,
        IConventionContext<IConventionModelBuilder> context
    )
    {
        foreach (var property in ValueProperty.AllOf(modelBuilder.Metadata))
        {
            var rules = ValueProperty.From(property)?.Adapter.Rules ?? CompositeMember.RulesOf(property);
            if (rules?.MaxLength is { } length and < int.MaxValue)
            {
                property.Builder.HasMaxLength(length);
            }

            if (rules is ValueRules<decimal> amounts)
            {
                SetPrecision(property, amounts);
            }
        }
    }

    private static void SetPrecision(IConventionProperty property, ValueRules<decimal> rules)
    {
        int? placesOfStep = rules.HasStep ? rules.MultipleOf.Scale : null;
        if ((rules.DecimalPlaces ?? placesOfStep) is not { } places)
        {
            return;
        }

        var largest = Math.Max(Math.Abs(rules.Lowest), Math.Abs(rules.Highest));
        var wholeDigits = decimal.Truncate(largest).ToString(CultureInfo.InvariantCulture).Length;
        property.Builder.HasPrecision(Math.Min(wholeDigits + places, MostDigits));
        property.Builder.HasScale(places);
    }
}
