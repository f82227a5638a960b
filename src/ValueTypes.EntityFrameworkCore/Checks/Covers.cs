namespace ValueTypes.EntityFrameworkCore.Checks;

/// <summary>Whether the visited type's constraint admits every value of another type.</summary>
internal sealed class Covers(ValueRules other) : IValueTypeVisitor<bool>
{
    public bool Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        var wide = TSelf.Rules;
        if (other is not ValueRules<T> narrow)
        {
            return false;
        }

        if (narrow.OneOf.Count > 0)
        {
            return narrow.OneOf.All(value => IsStoredAsItIs(wide, value));
        }

        if (wide.OneOf.Count > 0)
        {
            return false;
        }

        return typeof(T) == typeof(string) ? CoversText(wide, narrow) : CoversQuantity(wide, narrow);
    }

    private static bool IsStoredAsItIs<T>(ValueRules<T> rules, T value)
        where T : notnull => rules.OneOf.Count > 0 ? rules.OneOf.Contains(value) : rules.IsValid(value);

    private static bool CoversText(ValueRules wide, ValueRules narrow)
    {
        var coversShortest = (wide.MinLength ?? 0) <= (narrow.MinLength ?? 0);
        var coversLongest = (wide.MaxLength ?? int.MaxValue) >= (narrow.MaxLength ?? int.MaxValue);
        var coversBlank = !wide.NotBlank || narrow.NotBlank;
        return coversShortest && coversLongest && coversBlank;
    }

    private static bool CoversQuantity<T>(ValueRules<T> wide, ValueRules<T> narrow)
        where T : notnull
    {
        var coversRange = !wide.HasRange || (IsInRange(wide, narrow.Lowest) && IsInRange(wide, narrow.Highest));
        var coversZero = !wide.NonZero || !narrow.IsValid(default);
        var coversStep = !wide.HasStep || (narrow.HasStep && IsMultiple(narrow.MultipleOf, wide.MultipleOf));
        return coversRange && coversZero && coversStep;
    }

    private static bool IsInRange<T>(ValueRules<T> rules, T value)
        where T : notnull =>
        Comparer<T>.Default.Compare(rules.Lowest, value) <= 0 && Comparer<T>.Default.Compare(value, rules.Highest) <= 0;

    private static bool IsMultiple(object? number, object? step) =>
        Integers.ToNumber(number) % Integers.ToNumber(step) == 0;
}
