using System.Runtime.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;

namespace ValueTypes.Rules;

/// <summary>The type's own <c>Validate</c> hook, whose reason takes the place of a requirement.</summary>
internal static class ValidateRule
{
    public static readonly Violation Rejected = new(ValueErrorCode.Rejected, _ => "must meet its rules");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Violation? Check<T>(Func<T, string?>? hook, T value, out string? reason)
    {
        reason = hook?.Invoke(value);
        return reason is null ? null : Rejected;
    }

    public static ValueError Explain<T>(ValueRules<T> rules, T value, string? reason)
        where T : notnull
    {
        var message = rules.IsSensitive
            ? $"{rules.Name} is not valid: {Scrub(rules, value, reason)}"
            : $"{rules.Name} cannot be {Wording.Show(rules, value)}: {reason}";
        return new(Rejected.Code, message);
    }

    // The hook saw the trimmed and normalized value, and may have quoted it.
    private static string? Scrub<T>(ValueRules<T> rules, T value, string? reason)
        where T : notnull
    {
        var secret = rules.Prepare(value) is { } prepared ? Primitive<T>.Instance.ToInvariant(prepared) : "";
        return secret.Length == 0 ? reason : reason?.Replace(secret, "***", StringComparison.OrdinalIgnoreCase);
    }
}
