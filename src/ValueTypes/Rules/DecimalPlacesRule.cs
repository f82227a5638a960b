using System.Runtime.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;

namespace ValueTypes.Rules;

/// <summary><see cref="DecimalPlacesAttribute"/>.</summary>
internal static class DecimalPlacesRule
{
    private static readonly Violation TooManyPlaces = new(ValueErrorCode.TooManyDecimalPlaces, Requirement);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check<T>(ValueRules rules, T value)
        where T : notnull =>
        rules.DecimalPlaces is { } places && !Primitive<T>.Instance.HasAtMostPlaces(value, places)
            ? TooManyPlaces
            : null;

    private static string Requirement(ValueRules rules) =>
        $"must have at most {Wording.Count(rules.DecimalPlaces, "decimal place")}";
}
