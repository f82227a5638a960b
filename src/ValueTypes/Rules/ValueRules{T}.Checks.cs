using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes;

// The strict question: which rule, if any, does a value break?
public sealed partial class ValueRules<T>
{
    private Regex? _regex;

    /// <summary>Applies <c>Trim</c> and <c>Normalize</c>.</summary>
    internal T? Prepare(T? value)
    {
        if (IsNull(value))
        {
            return value;
        }

        if (Trim)
        {
            value = (T)(object)Unsafe.As<T, string>(ref value).Trim();
        }

        return Normalize is null ? value : Normalize(value);
    }

    /// <summary>Checks a prepared value, and gives it the declared spelling.</summary>
    internal ValueErrorCode Check(ref T? value, out string? reason)
    {
        reason = null;
        if (IsNull(value))
        {
            return ValueErrorCode.Missing;
        }

        value = Primitive<T>.Instance.WithoutNegativeZero(value);
        var code = typeof(T) == typeof(string) ? CheckText(Unsafe.As<T, string>(ref value)) : CheckQuantity(value);
        if (code != ValueErrorCode.None)
        {
            return code;
        }

        if (OneOf.Count > 0 && !TryFindListed(ref value))
        {
            return ValueErrorCode.NotOneOf;
        }

        reason = Validate?.Invoke(value);
        return reason is null ? ValueErrorCode.None : ValueErrorCode.Rejected;
    }

    internal bool IsValid(T? input)
    {
        var value = Prepare(input);
        return Check(ref value, out _) == ValueErrorCode.None;
    }

    /// <summary>Says why input is not strictly valid.</summary>
    internal ValueError Explain(T? input)
    {
        var value = Prepare(input);
        var code = Check(ref value, out var reason);

        // A hook or a time limit can give another answer the second time.
        return code == ValueErrorCode.None
            ? Wording.ForValue(this, input, ValueErrorCode.Rejected, "its rules gave different answers for the same value.")
            : Wording.ForValue(this, input, code, reason);
    }

    // Unoptimized code boxes a number to compare it with null.
    private static bool IsNull([NotNullWhen(false)] T? value) => !typeof(T).IsValueType && value is null;

    private ValueErrorCode CheckQuantity(T value)
    {
        var primitive = Primitive<T>.Instance;
        if (!primitive.IsFinite(value))
        {
            return ValueErrorCode.NotFinite;
        }

        if (Minimum is { } min && Comparer<T>.Default.Compare(value, min.Value) < (min.IsExclusive ? 1 : 0))
        {
            return ValueErrorCode.BelowMinimum;
        }

        if (Maximum is { } max && Comparer<T>.Default.Compare(value, max.Value) > (max.IsExclusive ? -1 : 0))
        {
            return ValueErrorCode.AboveMaximum;
        }

        if (NonZero && IsZero(value))
        {
            return ValueErrorCode.Zero;
        }

        if (HasStep && !primitive.IsMultiple(value, MultipleOf!))
        {
            return ValueErrorCode.NotMultiple;
        }

        return DecimalPlaces is { } places && !primitive.HasAtMostPlaces(value, places) ? ValueErrorCode.TooManyDecimalPlaces : ValueErrorCode.None;
    }

    private ValueErrorCode CheckText(string text)
    {
        if (NotBlank && string.IsNullOrWhiteSpace(text))
        {
            return ValueErrorCode.Blank;
        }

        if (text.Length < MinLength || text.Length > MaxLength)
        {
            return text.Length < MinLength ? ValueErrorCode.TooShort : ValueErrorCode.TooLong;
        }

        try
        {
            return Pattern is null || (_regex ??= WholePattern.Create(Pattern, IgnoreCase)).IsMatch(text)
                ? ValueErrorCode.None
                : ValueErrorCode.PatternMismatch;
        }
        catch (RegexMatchTimeoutException)
        {
            return ValueErrorCode.PatternTimeout;
        }
    }

    private bool TryFindListed(ref T value)
    {
        for (var i = 0; i < OneOf.Count; i++)
        {
            var listed = OneOf[i];
            if (IgnoreCase && string.Equals(listed as string, value as string, StringComparison.OrdinalIgnoreCase))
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
}
