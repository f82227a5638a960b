using ValueTypes.Errors;
using ValueTypes.Primitives;
using ValueTypes.Rules;

namespace ValueTypes;

// What the policy makes of a value that breaks a rule.
public sealed partial class ValueRules<T>
{
    /// <summary>The policy for incoming data. A strict type refuses what it would have corrected.</summary>
    private ValuePolicy EffectivePolicy => MakesCorrections || Policy == ValuePolicy.Wrap ? Policy : ValuePolicy.Refuse;

    /// <summary>Applies the rules and the policy to incoming data, and reports a correction.</summary>
    internal bool TryAdmit(T? input, out T? value)
    {
        value = Prepare(input);
        if (Check(ref value, out var reason) is not { } violation)
        {
            return true;
        }

        if (!TryMakeValid(EffectivePolicy, violation, ref value))
        {
            return false;
        }

        if (Policy != ValuePolicy.Wrap && Corrections.IsObserved)
        {
            Corrections.Report(this, input, value!, Wording.ForValue(this, input, violation, reason));
        }

        return true;
    }

    /// <summary>Clamps or wraps because the caller asked to, so nothing is reported.</summary>
    internal T Force(ValuePolicy policy, T input)
    {
        var value = Prepare(input);
        var violation = Check(ref value, out _);
        if (violation is null || TryMakeValid(policy, violation, ref value))
        {
            return value!;
        }

        throw new InvalidValueException(ExplainRefusal(policy, input));
    }

    /// <summary>Says why <see cref="TryAdmit"/> refused input.</summary>
    internal ValueError ExplainRefusal(T? input) => ExplainRefusal(EffectivePolicy, input);

    /// <summary>The legal value that stands in for a number too large for <typeparamref name="T"/>.</summary>
    internal T Substitute(bool tooLarge)
    {
        if (Policy == ValuePolicy.Fallback)
        {
            return Fallback!;
        }

        return tooLarge ? Highest : Lowest;
    }

    private ValueError ExplainRefusal(ValuePolicy policy, T? input)
    {
        var value = Prepare(input);
        if (policy == ValuePolicy.Fallback)
        {
            return Explain(input);
        }

        // When clamping or wrapping mends the range, the cause is the rule that the result breaks.
        var isRepaired = Check(ref value, out _) is { } first && TryRepair(policy, first, ref value);
        if (isRepaired && Check(ref value, out var reason) is { } remaining)
        {
            return Wording.ForValue(this, input, remaining, reason);
        }

        return Explain(input);
    }

    /// <summary>A repair mends one violation, and its result must still meet the other rules.</summary>
    private bool TryMakeValid(ValuePolicy policy, Violation violation, ref T? value) =>
        TryRepair(policy, violation, ref value) && Check(ref value, out _) is null;

    private bool TryRepair(ValuePolicy policy, Violation violation, ref T? value)
    {
        switch (policy, violation.Code)
        {
            case (ValuePolicy.Fallback, not ValueErrorCode.Missing):
                value = Fallback;
                return true;
            case (ValuePolicy.Wrap, ValueErrorCode.BelowMinimum or ValueErrorCode.AboveMaximum):
                value = Primitive<T>.Instance.Wrap(value!, this);
                return true;
            case (ValuePolicy.Clamp, ValueErrorCode.BelowMinimum):
            case (ValuePolicy.Clamp, ValueErrorCode.NotFinite) when IsInfinitelyBelowMinimum(value!):
                value = Lowest;
                return true;
            case (ValuePolicy.Clamp, ValueErrorCode.AboveMaximum):
            case (ValuePolicy.Clamp, ValueErrorCode.NotFinite) when IsInfinitelyAboveMaximum(value!):
                value = Highest;
                return true;
            default:
                return false;
        }
    }

    // An infinity is clamped only to a declared bound, and NaN never is.
    private bool IsInfinitelyBelowMinimum(T notFinite) =>
        Minimum is not null && Primitive<T>.Instance.Sign(notFinite) < 0;

    private bool IsInfinitelyAboveMaximum(T notFinite) =>
        Maximum is not null && Primitive<T>.Instance.Sign(notFinite) > 0;
}
