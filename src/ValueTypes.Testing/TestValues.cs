using ValueTypes.Sources;

namespace ValueTypes;

/// <summary>Values for tests, drawn from a type's rules. None is made by clamping, wrapping or falling back.</summary>
public static class TestValues
{
    /// <summary>A valid value. The same seed gives the same values.</summary>
    /// <exception cref="InvalidOperationException">The type refuses nearly everything.</exception>
    public static TSelf Next<TSelf>(Random random)
        where TSelf : struct => (TSelf)Next(typeof(TSelf), random);

    /// <summary>A valid value of a value type, or of its nullable form. It is never null.</summary>
    /// <exception cref="InvalidOperationException">The type refuses nearly everything.</exception>
    public static object Next(Type type, Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return Source.Of(type).Next(random);
    }

    /// <summary>The valid values that lie next to invalid ones, or at the ends of the underlying type.</summary>
    /// <exception cref="InvalidOperationException">The type refuses nearly everything.</exception>
    public static IReadOnlyList<TSelf> Edges<TSelf>()
        where TSelf : struct => [.. Source.Of(typeof(TSelf)).Edges().Cast<TSelf>().Distinct()];

    /// <summary>The nearest inputs that break each rule, whatever the type's policy would make of them.</summary>
    /// <typeparam name="TSelf">The value type.</typeparam>
    /// <typeparam name="T">Its underlying type.</typeparam>
    public static IReadOnlyList<T> Invalid<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        var source = PrimitiveSource.For(typeof(TSelf).Name, TSelf.Rules, TSelf.IsValid);
        return [.. source.Invalid(BreaksDeclaredRule)];

        static bool BreaksDeclaredRule(T input) =>
            !TSelf.TryCreate(input, out _, out var error) && error.Code != ValueErrorCode.Rejected;
    }
}
