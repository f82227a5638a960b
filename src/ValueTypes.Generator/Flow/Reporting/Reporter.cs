using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>Judges an obligation, and gives its diagnostic if it is not met.</summary>
internal sealed class Reporter(ProofMode mode, SemanticModel model, Provenance provenance, GuardAdvice? guards)
{
    private const string GuardIt = "Guard it";
    private const string GuardOrTry = "Guard it, or use TryCreate";

    private readonly Remedies _remedies = new(model);
    private readonly InferenceReporter _inferences = new(provenance);

    public Finding? Check(Obligation obligation)
    {
        if (Judge(obligation) is not { } finding)
        {
            return null;
        }

        var saysItThrows =
            finding.Id == UsageDiagnostics.NotProven.Id || finding.Id == UsageDiagnostics.AlwaysInvalid.Id;
        if (mode.RequireProof && saysItThrows && obligation is not (Obligation.Parsing or Obligation.Assumption))
        {
            return finding with { IsRefusal = true };
        }

        // Otherwise only a call that the source shows can be an error.
        return (obligation as Obligation.AtSite)?.Site.Evidence switch
        {
            CallEvidence.Implied => finding.AsWarning(),
            CallEvidence.Possible when finding.Id != UsageDiagnostics.CanBeInvalid.Id => null,
            _ => finding,
        };
    }

    private Finding? Judge(Obligation obligation) =>
        obligation switch
        {
            Obligation.Creation(var site, var value) => UnitReporter.Copied(site, value, mode)
                ?? BadConstant(site, value)
                ?? UnsafeCreation(site, value)
                ?? UnitReporter.Derived(site, value),
            Obligation.Assumption(var site, var value) => UnitReporter.Copied(site, value, mode)
                ?? AlwaysRefused(site, value, Policy.Refuse)
                ?? UnitReporter.Derived(site, value),
            Obligation.Attempt(var site, var value) => UnitReporter.Copied(site, value, mode)
                ?? UnitReporter.Derived(site, value),
            Obligation.Repair(var site, var value, var policy) => UnitReporter.Copied(site, value, mode)
                ?? UnsafeRepair(site, value, policy)
                ?? UnitReporter.Derived(site, value),
            Obligation.Arithmetic arithmetic => UnsafeArithmetic(arithmetic),
            Obligation.Parsing(var site, var text) => BadText(site, text),
            Obligation.ReadAfterFailure(var reference) => ReadAfterFailure(reference),
            _ => _inferences.Check(obligation),
        };

    private static Finding At(
        Site site,
        DiagnosticDescriptor descriptor,
        IEnumerable<Fix?> fixes,
        params object[] arguments
    ) => new(descriptor, site.Syntax, fixes, arguments);

    private static Finding ReadAfterFailure(IOperation reference) =>
        new(UsageDiagnostics.ReadAfterFailure, reference.Syntax, [], [reference.Variable()!.Name]);

    private Finding? AlwaysRefused(Site site, AbstractValue value, Policy policy, bool offersFix = true)
    {
        var known = site.Target;
        if (known.Rules.IsReference && site.Input?.IsNullConstant() == true)
        {
            return Invalid(site, "null", fix: null);
        }

        if (!Verdicts.IsAlwaysRefused(known, value, policy))
        {
            return null;
        }

        var shown = ValueWording.Describe(known, value) + _inferences.Origin(known, value, example: null);
        return Invalid(site, shown, offersFix ? _remedies.Nearest(site, value) : null);
    }

    private static Finding Invalid(Site site, string shown, Fix? fix) =>
        At(site, UsageDiagnostics.AlwaysInvalid, [fix], shown, site.Target.Name, site.Target.Rules.Describe());

    private static Finding Corrected(Site site, string shown, Constant result, Fix? fix) =>
        At(site, UsageDiagnostics.ConstantIsCorrected, [fix], shown, site.Target.Name, site.Target.Show(result));

    private Finding Unproven(
        Site site,
        AbstractValue value,
        string advice,
        string? reachable = null,
        IEnumerable<Fix>? fixes = null
    )
    {
        var known = site.Target;
        var aboutGuard = guards?.For(site);
        if (known.Rules.Validates)
        {
            return At(
                site,
                UsageDiagnostics.NotProven,
                fixes ?? [],
                $"{known.Name} has a Validate hook, which can refuse any value",
                aboutGuard ?? "Use TryCreate"
            );
        }

        var allows = $"{known.Name} allows {known.Rules.Describe()}";
        var isOnlyNaN = value.MayBeNaN && value.Set.IsSubsetOf(known.Legal.Set);
        var reason = (reachable, isOnlyNaN) switch
        {
            (not null, _) => $"it can be {reachable}, but {allows}",
            (_, true) => "it can be NaN",
            _ => allows,
        };
        return At(site, UsageDiagnostics.NotProven, fixes ?? [], reason, aboutGuard ?? advice);
    }

    /// <summary>A value that is always refused, or a constant that the policy changes.</summary>
    private Finding? BadConstant(Site site, AbstractValue value, bool offersFix = true)
    {
        var known = site.Target;
        if (Verdicts.Corrected(known, value) is not { } result)
        {
            return AlwaysRefused(site, value, known.Rules.Policy, offersFix);
        }

        // Where corrections are refusals the constant throws, and a required proof must not let that through.
        var mayThrow = mode.RefusesCorrections(known) || known.Rules.Validates;
        if (mode.RequireProof && mayThrow)
        {
            return null;
        }

        return Corrected(
            site,
            ValueWording.Describe(known, value),
            result,
            offersFix ? _remedies.Substitute(site, result) : null
        );
    }

    private Finding? UnsafeCreation(Site site, AbstractValue value)
    {
        var known = site.Target;
        var declaredPolicy = known.Rules.Policy;
        var policy = declaredPolicy != Policy.Wrap && mode.RefusesCorrections(known) ? Policy.Refuse : declaredPolicy;
        if (Verdicts.IsProven(known, value, policy))
        {
            return null;
        }

        var reachable = _inferences.Reachable(known, value);

        if (mode.RequireProof)
        {
            return Unproven(
                site,
                value,
                known.IsContract ? GuardIt : GuardOrTry,
                reachable,
                _remedies.ClampOrWrap(site)
            );
        }

        if (reachable is not null)
        {
            return At(
                site,
                UsageDiagnostics.CanBeInvalid,
                _remedies.ClampOrWrap(site),
                reachable,
                known.Name,
                known.Rules.Describe()
            );
        }

        var isUncheckedText = value.IsParsed && !known.IsContract && !Verdicts.IsProven(known, value, declaredPolicy);
        return isUncheckedText
            ? At(site, UsageDiagnostics.ParsedText, [_remedies.OwnParse(site)], known.Name, known.Rules.Describe())
            : null;
    }

    private Finding? UnsafeRepair(Site site, AbstractValue value, Policy policy)
    {
        if (AlwaysRefused(site, value, policy) is { } refusal)
        {
            return refusal;
        }

        return mode.RequireProof && !Verdicts.IsProven(site.Target, value, policy)
            ? Unproven(site, value, GuardOrTry)
            : null;
    }

    /// <summary>
    /// An operator is expected to throw at the end of the range, so that possibility alone is no warning.
    /// </summary>
    private Finding? UnsafeArithmetic(Obligation.Arithmetic arithmetic)
    {
        var (site, result, isDefined) = arithmetic;
        var rules = site.Target.Rules;
        var policy = rules.Policy == Policy.Fallback ? Policy.Refuse : rules.Policy;
        if (policy == Policy.Refuse && AlwaysRefused(site, result, policy) is { } refusal)
        {
            return refusal;
        }

        if (!mode.RequireProof)
        {
            return null;
        }

        if (!isDefined)
        {
            return At(
                site,
                UsageDiagnostics.NotProven,
                [],
                "an operand may be NaN or infinite, or the divisor zero",
                GuardIt
            );
        }

        var isAlwaysRepaired = policy != Policy.Refuse && rules.IsRangeOnly;
        return isAlwaysRepaired || Verdicts.IsProven(site.Target, result, policy)
            ? null
            : Unproven(site, result, "Guard it, or compute on Value and use TryCreate");
    }

    private Finding? BadText(Site site, string text)
    {
        var rules = site.Target.Rules;
        var shown = rules.IsSensitive ? KnownType.SensitiveValue : Echo.Quoted(text.AsSpan());
        var fault = ConstantText.Parse(rules.Primitive, text, rules.Unit, out var constant);
        if (constant is not null)
        {
            return BadConstant(site, AbstractValue.Of(rules.Primitive, constant), offersFix: false);
        }

        if (fault is TextFault.TooLarge or TextFault.TooSmall)
        {
            return Overflowing(site, text, shown, isTooLarge: fault == TextFault.TooLarge);
        }

        // With no fault and no value it is NaN, which only a hook or a fallback can mend, or a local time.
        var mayBeAccepted = !rules.Primitive.IsFloatingPoint || rules.Normalizes || rules.Policy == Policy.Fallback;
        return fault == TextFault.None && mayBeAccepted ? null : Invalid(site, shown, fix: null);
    }

    /// <summary>Text for a number that the underlying type cannot hold.</summary>
    private Finding? Overflowing(Site site, string text, string shown, bool isTooLarge)
    {
        var known = site.Target;
        var rules = known.Rules;
        if (
            rules is { Policy: Policy.Wrap, Primitive.IsInteger: true }
            && ConstantText.Scaled(text, rules.Unit, 0) is { } exact
        )
        {
            return AlwaysRefused(site, AbstractValue.Point(rules.Primitive, exact), Policy.Wrap, offersFix: false);
        }

        if (rules.Policy is Policy.Clamp or Policy.Fallback)
        {
            var nearest = isTooLarge ? known.Legal.Highest : known.Legal.Lowest;
            return Corrected(site, shown, rules.Fallback ?? nearest, fix: null);
        }

        return Invalid(site, shown, fix: null);
    }
}
