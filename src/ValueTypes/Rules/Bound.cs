namespace ValueTypes;

/// <summary>One end of a range.</summary>
/// <typeparam name="T">The underlying type.</typeparam>
/// <param name="value">The bound as declared.</param>
/// <param name="isExclusive">Whether the bound itself is left out.</param>
public sealed class Bound<T>(T value, bool isExclusive)
{
    /// <summary>The bound as declared.</summary>
    public T Value { get; } = value;

    /// <summary>Whether the bound itself is left out.</summary>
    public bool IsExclusive { get; } = isExclusive;
}
