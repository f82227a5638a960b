using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Obligations;

/// <summary>The ranges and units that the framework's own parameters have.</summary>
internal static class FrameworkObligations
{
    public static IEnumerable<Obligation> Of(MadeCall call, Trace trace)
    {
        if (call.Evidence != CallEvidence.Written || !FrameworkContracts.MayApplyTo(call.Method))
        {
            yield break;
        }

        foreach (var parameter in call.Method.Parameters)
        {
            if (
                call.Inputs.ElementAtOrDefault(parameter.Ordinal) is not { } input
                || trace.Values.GetValueOrNull(input) is not { Type.IsNumber: true } value
            )
            {
                continue;
            }

            if (FrameworkContracts.RangeOf(parameter) is { } range)
            {
                yield return new Obligation.FrameworkRange(new(range, input.Syntax, CallEvidence.Implied), value);
            }

            if (
                value.Unit is { } given
                && FrameworkContracts.UnitOf(parameter) is { } wanted
                && given.ClashesWith(wanted)
            )
            {
                yield return new Obligation.MixedUnits(
                    input.Syntax,
                    given,
                    $"'{parameter.Name}' of {call.Method.ContainingType.Name}.{call.Method.Name.TrimStart('.')}",
                    wanted
                );
            }
        }
    }
}
