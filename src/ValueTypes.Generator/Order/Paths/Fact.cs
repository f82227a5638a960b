using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Paths;

/// <summary>What the tests along a path have shown about one unknown value.</summary>
/// <param name="Subject">The value.</param>
/// <param name="Possible">What it can still be.</param>
/// <param name="Domain">What it could be before any test.</param>
internal sealed record Fact(Value.Unknown Subject, IntervalSet Possible, IntervalSet Domain)
{
    /// <summary>Whether the test was for null, which says nothing about an object's contents.</summary>
    public bool IsAboutNull { get; init; }

    /// <summary>Whether the value is null, which settles every other test of it.</summary>
    public bool IsNull => IsAboutNull && Possible.Contains(0);

    /// <summary>Whether a loop has made the same test before, on a value that has since been replaced.</summary>
    public bool IsRepeated { get; init; }

    public bool Implies(Fact other) => Subject == other.Subject && Possible.IsSubsetOf(other.Possible);

    public bool IsSameAs(Fact other) => Implies(other) && other.Implies(this);
}
