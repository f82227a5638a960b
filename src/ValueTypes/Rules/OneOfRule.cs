using System.Runtime.CompilerServices;
using ValueTypes.Errors;

namespace ValueTypes.Rules;

/// <summary><see cref="OneOfAttribute"/>.</summary>
internal static class OneOfRule<T>
    where T : notnull
{
    private const int MostListedValues = 20;

    private static readonly Violation NotListed = Violation.Of<T>(ValueErrorCode.NotOneOf, Requirement);

    /// <summary>Also gives text the spelling that it has in the list, where case is ignored.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check(ValueRules<T> rules, ref T value) =>
        rules.OneOf.Count > 0 && !TryFind(rules, ref value) ? NotListed : null;

    private static bool TryFind(ValueRules<T> rules, ref T value)
    {
        for (var i = 0; i < rules.OneOf.Count; i++)
        {
            var listed = rules.OneOf[i];
            if (
                rules.IgnoreCase && string.Equals(listed as string, value as string, StringComparison.OrdinalIgnoreCase)
            )
            {
                value = listed;
            }

            if (EqualityComparer<T>.Default.Equals(listed, value))
            {
                return true;
            }
        }

        return false;
    }

    private static string Requirement(ValueRules<T> rules)
    {
        if (rules.IsSensitive || rules.OneOf.Count > MostListedValues)
        {
            return "must be one of its listed values";
        }

        var shown = rules.OneOf.Select(value => Wording.Show(rules, value));
        return $"must be one of {string.Join(", ", shown)}";
    }
}
