using System.ComponentModel;
using System.Runtime.CompilerServices;
using ValueTypes.Rules;
using ValueTypes.Shared;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: the checks that are too large to write out for each type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Checks
{
    /// <summary>Runs a compiled pattern. Null leaves the text to <see cref="Matches"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool? Run(string text, string automaton)
    {
        var verdict = AutomatonTable.Run(automaton, text);
        return verdict == AutomatonTable.Undecided ? null : verdict == AutomatonTable.Accepted;
    }

    /// <summary>Tells whether part of the text has only characters from a set of ASCII ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreAllIn(string text, int start, int length, ulong firstBytes, ulong lastBytes) =>
        AsciiSet.ContainsAll(firstBytes, lastBytes, text.AsSpan(start, length));

    /// <summary>Asks the regex engine.</summary>
    public static bool Matches(string text, ValueRules rules) => PatternRule.AskEngine(rules, text) is null;

    /// <summary>Looks a value up in a long <c>OneOf</c> list, and gives text its declared spelling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsListed<T>(ref T value, ValueRules<T> rules)
        where T : notnull => OneOfRule<T>.TryFind(rules, ref value);

    /// <summary>The parser of an underlying type that has its own.</summary>
    public static (bool Succeeded, T? Value) TryParse<T>(string text, IFormatProvider provider)
        where T : IParsable<T> => (T.TryParse(text, provider, out var value), value);
}
