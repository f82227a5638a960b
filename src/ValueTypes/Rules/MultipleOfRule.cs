using System.Runtime.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;

namespace ValueTypes.Rules;

/// <summary><see cref="MultipleOfAttribute"/>.</summary>
internal static class MultipleOfRule<T>
    where T : notnull
{
    private static readonly Violation NotMultiple = Violation.Of<T>(ValueErrorCode.NotMultiple, Requirement);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check(ValueRules<T> rules, T value) =>
        rules.HasStep && !Primitive<T>.Instance.IsMultiple(value, rules.MultipleOf!) ? NotMultiple : null;

    private static string Requirement(ValueRules<T> rules) =>
        $"must be a multiple of {Wording.Show(rules, rules.MultipleOf!)}";
}
