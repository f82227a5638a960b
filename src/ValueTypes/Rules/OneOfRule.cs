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

    public static bool TryFind(ValueRules<T> rules, ref T value)
    {
        var listed = rules.CachedList ??= Index(rules);
        if (!listed.TryGetValue(value, out var declared))
        {
            return false;
        }

        // Equal numbers keep their own form: 1.50 stays 1.50.
        if (rules.IgnoreCase)
        {
            value = declared;
        }

        return true;
    }

    private static HashSet<T> Index(ValueRules<T> rules) =>
        new(rules.OneOf, rules.IgnoreCase ? StringComparer.OrdinalIgnoreCase as IEqualityComparer<T> : null);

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
