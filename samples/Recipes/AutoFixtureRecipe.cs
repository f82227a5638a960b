using AutoFixture;
using AutoFixture.Kernel;
using ValueTypes;

namespace Recipes;

/// <summary>Needs the package ValueTypes.Testing.</summary>
public static class AutoFixtureRecipe
{
    /// <summary>Makes every value type from its rules, and not from a random primitive.</summary>
    public static IFixture UseValueTypes(this IFixture fixture, Random random)
    {
        fixture.Customizations.Add(new ValidValues(random));
        return fixture;
    }

    private sealed class ValidValues(Random random) : ISpecimenBuilder
    {
        public object Create(object request, ISpecimenContext context) =>
            request is Type type && ValueTypeInfo.Find(type) is not null
                ? TestValues.Next(type, random)
                : new NoSpecimen();
    }
}
