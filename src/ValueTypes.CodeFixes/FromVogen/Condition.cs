using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>The values for which a condition is certainly true, and those for which it is certainly false.</summary>
/// <param name="True">Where it holds.</param>
/// <param name="False">Where it does not.</param>
/// <param name="IsPlain">Whether every part was understood, so that it cannot throw or have an effect.</param>
internal sealed record Condition(IntervalSet True, IntervalSet False, bool IsPlain)
{
    public static Condition Unknown { get; } = new(IntervalSet.Empty, IntervalSet.Empty, IsPlain: false);

    public Condition Not() => new(False, True, IsPlain);

    public Condition And(Condition other) =>
        new(True.Intersect(other.True), False.Union(other.False), IsPlain && other.IsPlain);

    public Condition Or(Condition other) => Not().And(other.Not()).Not();
}
