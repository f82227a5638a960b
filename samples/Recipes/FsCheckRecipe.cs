using FsCheck;
using FsCheck.Fluent;
using ValueTypes;

namespace Recipes;

/// <summary>Needs the package ValueTypes.Testing.</summary>
public static class FsCheckRecipe
{
    /// <summary>FsCheck picks the seed, so its replay of a failure gives the same values.</summary>
    public static Arbitrary<TSelf> Valid<TSelf>()
        where TSelf : struct =>
        Gen.Choose(0, int.MaxValue).Select(seed => TestValues.Next<TSelf>(new(seed))).ToArbitrary();

    /// <summary>The generators for the value types of an assembly, over the given ones.</summary>
    public static IArbMap UseValueTypes(this IArbMap map, System.Reflection.Assembly assembly)
    {
        foreach (var type in assembly.GetTypes().Where(type => ValueTypeInfo.Find(type) is not null))
        {
            map = ValueTypeInfo.Find(type)!.Accept(new Merging(map));
        }

        return map;
    }

    private sealed class Merging(IArbMap map) : IValueTypeVisitor<IArbMap>
    {
        public IArbMap Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull => VisitComposite<TSelf>();

        public IArbMap VisitComposite<TSelf>()
            where TSelf : struct => map.MergeArb(Valid<TSelf>());
    }
}
