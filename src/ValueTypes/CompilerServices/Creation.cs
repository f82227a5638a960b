using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Rules;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: everything about creating a value that is not its inline check.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Creation<TSelf, T>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    /// <summary>Asks the strict question of a type that has no inline check.</summary>
    public static bool IsValid(T? value) => TSelf.Rules.IsValid(value);

    /// <summary>Applies the rules and the policy, or throws.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T Admit(T value) => TSelf.Rules.TryAdmit(value, out var admitted) ? admitted! : throw Refusal(value);

    /// <summary>Applies the rules and the policy.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static (bool Succeeded, T Value) TryAdmit(T? value) =>
        (TSelf.Rules.TryAdmit(value, out var admitted), admitted!);

    /// <summary>Creates a value, or gives the cause.</summary>
    public static bool TryCreate(T? value, out TSelf result, out ValueError error)
    {
        var succeeded = TSelf.TryCreate(value, out result);
        error = succeeded ? default : TSelf.Rules.ExplainRefusal(value);
        return succeeded;
    }

    /// <summary>Applies the rules with the given policy in place of the type's own, or throws.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T Force(ValuePolicy policy, T value) => TSelf.Rules.Force(policy, value);

    /// <summary>Checks a value as it is, with no normalizing, or throws.</summary>
    public static T Confirm(T value)
    {
        var rules = TSelf.Rules;
        var confirmed = value;
        if (rules.Check(ref confirmed, out var reason) is { } violation)
        {
            throw new InvalidValueException(Wording.ForValue(rules, value, violation, reason));
        }

        if (value is string text && !IsInStoredForm(text, confirmed as string))
        {
            const string notStoredForm = "It is not trimmed, or not spelled as declared.";
            throw new InvalidValueException(ValidateRule.Explain(rules, value, notStoredForm));
        }

        return confirmed!;
    }

    /// <summary>Throws for a value that failed the inline check.</summary>
    [DoesNotReturn]
    public static void Refuse(T value) => throw Refusal(value);

    /// <summary>Throws for an unset value.</summary>
    [DoesNotReturn]
    public static T Unset() => throw UnsetException();

    /// <summary>Enumerates the legal values of a <c>OneOf</c> type.</summary>
    public static IEnumerable<TSelf> Listed() => Among(TSelf.Rules.OneOf);

    // Hooks can refuse a candidate, or normalize it into another.
    internal static IEnumerable<TSelf> Among(IEnumerable<T> candidates)
    {
        foreach (var candidate in candidates)
        {
            if (!TSelf.IsValid(candidate) || !TSelf.TryCreate(candidate, out var value))
            {
                continue;
            }

            if (EqualityComparer<T>.Default.Equals(value.Value, candidate))
            {
                yield return value;
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static InvalidValueException Refusal(T value) => new(TSelf.Rules.ExplainRefusal(value));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static InvalidOperationException UnsetException() => Wording.UnsetRead(TSelf.Rules.Name);

    private static bool IsInStoredForm(string text, string? declaredSpelling)
    {
        return text == declaredSpelling && text == TSelf.Rules.Tidy(text);
    }
}
