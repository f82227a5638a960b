using System.Runtime.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.Rules;

/// <summary><see cref="InRangeAttribute"/>, and the attributes that give only one bound.</summary>
internal static class RangeRule<T>
    where T : notnull
{
    private static readonly Violation Below = Violation.Of<T>(ValueErrorCode.BelowMinimum, LowerRequirement);
    private static readonly Violation Above = Violation.Of<T>(ValueErrorCode.AboveMaximum, UpperRequirement);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check(ValueRules<T> rules, T value)
    {
        if (rules.Minimum is { } min && IsBelow(value, min))
        {
            return Below;
        }

        if (rules.Maximum is { } max && IsAbove(value, max))
        {
            return Above;
        }

        return null;
    }

    /// <summary>The violation for a number that <typeparamref name="T"/> cannot hold at all.</summary>
    public static Violation Overflow(bool tooLarge) => tooLarge ? Above : Below;

    /// <summary>Completes "must be …" for a type that has at least one bound.</summary>
    public static string Describe(ValueRules<T> rules)
    {
        var min = rules.Minimum;
        var max = rules.Maximum;
        return RangeWording.Describe(
            min is null ? null : Wording.Show(rules, min.Value),
            min is { IsExclusive: true },
            max is null ? null : Wording.Show(rules, max.Value),
            max is { IsExclusive: true }
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBelow(T value, Bound<T> min)
    {
        var order = Comparer<T>.Default.Compare(value, min.Value);
        return min.IsExclusive ? order <= 0 : order < 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAbove(T value, Bound<T> max)
    {
        var order = Comparer<T>.Default.Compare(value, max.Value);
        return max.IsExclusive ? order >= 0 : order > 0;
    }

    // With no bound declared on that side, it was the underlying type's own limit that was passed.
    private static string LowerRequirement(ValueRules<T> rules) =>
        rules.Minimum is null
            ? $"must be at least {Wording.Show(rules, Primitive<T>.Instance.Limits.Lowest)}"
            : $"must be {Describe(rules)}";

    private static string UpperRequirement(ValueRules<T> rules) =>
        rules.Maximum is null
            ? $"must be at most {Wording.Show(rules, Primitive<T>.Instance.Limits.Highest)}"
            : $"must be {Describe(rules)}";
}
