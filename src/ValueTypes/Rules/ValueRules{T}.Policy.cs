using ValueTypes.Errors;
using ValueTypes.Primitives;

namespace ValueTypes;

// What the policy makes of a value that breaks a rule.
public sealed partial class ValueRules<T>
{
    /// <summary>Applies the rules and the policy to incoming data. Corrections are reported, or refused when strict.</summary>
    internal bool TryAdmit(T? input, out T? value)
    {
        value = Prepare(input);
        var code = Check(ref value, out var reason);
        if (code == ValueErrorCode.None)
        {
            return true;
        }

        if (!(MakesCorrections || Policy == ValuePolicy.Wrap) || !TryRepair(Policy, code, ref value) || Check(ref value, out _) != ValueErrorCode.None)
        {
            return false;
        }

        if (Policy != ValuePolicy.Wrap && Corrections.IsObserved)
        {
            Corrections.Report(this, input, value!, Wording.ForValue(this, input, code, reason));
        }

        return true;
    }

    /// <summary>Clamps or wraps because the caller asked to, so nothing is reported.</summary>
    internal T Force(ValuePolicy policy, T input)
    {
        var value = Prepare(input);
        var code = Check(ref value, out _);
        return code == ValueErrorCode.None || (TryRepair(policy, code, ref value) && Check(ref value, out _) == ValueErrorCode.None)
            ? value!
            : throw new InvalidValueException(ExplainRefusal(policy, input));
    }

    /// <summary>Says why <see cref="TryAdmit"/> refused input.</summary>
    internal ValueError ExplainRefusal(T? input) =>
        ExplainRefusal(MakesCorrections || Policy == ValuePolicy.Wrap ? Policy : ValuePolicy.Refuse, input);

    /// <summary>The legal value that stands in for a number too large for <typeparamref name="T"/>.</summary>
    internal T Substitute(bool tooLarge) => Policy == ValuePolicy.Fallback ? Fallback! : tooLarge ? Highest : Lowest;

    private ValueError ExplainRefusal(ValuePolicy policy, T? input)
    {
        // When clamping or wrapping mends the range, the cause is the rule that the result breaks.
        var value = Prepare(input);
        return policy != ValuePolicy.Fallback
            && TryRepair(policy, Check(ref value, out _), ref value)
            && Check(ref value, out var reason) is not ValueErrorCode.None and var code
            ? Wording.ForValue(this, input, code, reason)
            : Explain(input);
    }

    private bool TryRepair(ValuePolicy policy, ValueErrorCode code, ref T? value)
    {
        switch (policy, code)
        {
            case (ValuePolicy.Fallback, not ValueErrorCode.Missing):
                value = Fallback;
                return true;
            case (ValuePolicy.Wrap, ValueErrorCode.BelowMinimum or ValueErrorCode.AboveMaximum):
                value = Primitive<T>.Instance.Wrap(value!, this);
                return true;
            case (ValuePolicy.Clamp, ValueErrorCode.BelowMinimum):
            case (ValuePolicy.Clamp, ValueErrorCode.NotFinite) when Minimum is not null && Primitive<T>.Instance.Sign(value!) < 0:
                value = Lowest;
                return true;
            case (ValuePolicy.Clamp, ValueErrorCode.AboveMaximum):
            case (ValuePolicy.Clamp, ValueErrorCode.NotFinite) when Maximum is not null && Primitive<T>.Instance.Sign(value!) > 0:
                value = Highest;
                return true;
            default:
                return false;
        }
    }
}
