using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Rules;
using ValueTypes.Shared;

namespace ValueTypes;

// The strict question: which rule, if any, does a value break?
public sealed partial class ValueRules<T>
{
    /// <summary>Reads text as input for these rules.</summary>
    internal TextFault Parse(ReadOnlySpan<char> text, IFormatProvider? provider, out T? value)
    {
        var fault = Primitive<T>.Instance.Parse(text, provider, Unit, out value);
        value = Utc ? UtcRule.FromText(this, value) : value;
        return fault;
    }

    /// <summary>Applies <c>Trim</c>, the case and <c>Normalize</c>.</summary>
    internal T? Prepare(T? value)
    {
        if (IsNull(value))
        {
            return value;
        }

        if (typeof(T) == typeof(string))
        {
            value = (T)(object)Tidy(Unsafe.As<T, string>(ref value));
        }

        return Normalize is null ? value : Normalize(value);
    }

    /// <summary>Finds the first rule that a prepared value breaks, and gives the value its declared spelling.</summary>
    internal Violation? Check(ref T? value, out string? reason)
    {
        reason = null;
        if (IsNull(value))
        {
            return Violation.Missing;
        }

        var violation =
            typeof(T) == typeof(string) ? CheckText(Unsafe.As<T, string>(ref value)) : CheckQuantity(ref value);
        return violation ?? OneOfRule<T>.Check(this, ref value) ?? ValidateRule.Check(Validate, value, out reason);
    }

    internal bool IsValid(T? input)
    {
        var value = Prepare(input);
        return Check(ref value, out _) is null;
    }

    /// <summary>Says why input is not strictly valid.</summary>
    internal ValueError Explain(T? input)
    {
        var value = Prepare(input);
        if (Check(ref value, out var reason) is { } violation)
        {
            return Wording.ForValue(this, input, violation, reason);
        }

        // A hook or a time limit can give another answer the second time.
        const string inconsistent = "its rules gave different answers for the same value.";
        return Wording.ForValue(this, input, ValidateRule.Rejected, inconsistent);
    }

    // Unoptimized code boxes a number to compare it with null.
    private static bool IsNull([NotNullWhen(false)] T? value) => !typeof(T).IsValueType && value is null;

    // The rules are listed as direct calls, not kept in a collection, so that they are inlined and trimmed.
    // Their order decides which one a message names.
    private Violation? CheckQuantity(ref T value)
    {
        value = Primitive<T>.Instance.WithoutNegativeZero(value);
        return FiniteRule.Check(value)
            ?? MembersRule<T>.Check(this, value)
            ?? UtcRule.Check(this, value)
            ?? RangeRule<T>.Check(this, value)
            ?? NonZeroRule<T>.Check(this, value)
            ?? MultipleOfRule<T>.Check(this, value)
            ?? DecimalPlacesRule.Check(this, value);
    }

    private Violation? CheckText(string text) =>
        NotBlankRule.Check(this, text) ?? LengthRule.Check(this, text) ?? PatternRule.Check(this, text);
}
