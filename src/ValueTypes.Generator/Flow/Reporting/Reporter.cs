using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Flow.Reporting;

/// <param name="RequireProof">Whatever can throw must be proven.</param>
/// <param name="IsStrict">Corrections are refusals.</param>
internal readonly record struct ProofMode(bool RequireProof, bool IsStrict);

/// <summary>A place where a value must be valid.</summary>
/// <param name="Target">The type or contract.</param>
/// <param name="Input">The expression that gives the value.</param>
/// <param name="Creation">The whole <c>new</c> or cast, if a fix may replace it.</param>
internal sealed record Site(KnownType Target, IOperation Input, SyntaxNode? Creation);

/// <summary>Turns verdicts into diagnostics. It listens only during the last sweep.</summary>
internal sealed class Reporter(ProofMode mode, SemanticModel model)
{
    private readonly Remedies _remedies = new(model);
    private List<Diagnostic>? _diagnostics;

    public IEnumerable<Diagnostic> Diagnostics => _diagnostics ?? [];

    public void Start() => _diagnostics = [];

    /// <summary>A constructor, a cast, or an argument or result under a contract.</summary>
    public void Value(Site site, AbstractValue value)
    {
        if (_diagnostics is null || ReportsUnit(site, value) || ReportsConstant(site, value, site.Target.Rules.Policy))
        {
            return;
        }

        var (known, rules) = (site.Target, site.Target.Rules);
        var policy = rules.Policy != Policy.Wrap && (mode.IsStrict || rules.IsStrict) ? Policy.Refuse : rules.Policy;
        if (Verdicts.IsProven(known, value, policy))
        {
            return;
        }

        // A type that corrects is meant to be given values out of range, whether or not this build is strict.
        var reach = Verdicts.Counterexample(known, value, rules.Policy) is { } example ? Reach(known, value.Evidence!, example) : null;
        if (mode.RequireProof)
        {
            Unproven(site, reach, value, known.Symbol is null ? "Guard it" : "Guard it, or use TryCreate", _remedies.Forcing(site));
        }
        else if (reach is not null)
        {
            Add(UsageDiagnostics.CanBeInvalid, site, _remedies.Forcing(site), reach, rules.Name, rules.Describe());
        }
        else if (value.IsParsed && known.Symbol is not null && !Verdicts.IsProven(known, value, rules.Policy))
        {
            Add(UsageDiagnostics.ParsedText, site, [_remedies.Parsing(site)], rules.Name, rules.Describe());
        }
    }

    /// <summary><c>Assume</c> takes the caller's word, unless it is certainly wrong.</summary>
    public void Assumption(Site site, AbstractValue value) => _ = _diagnostics is null || ReportsUnit(site, value) || ReportsRefusal(site, value, Policy.Refuse);

    /// <summary><c>TryCreate</c> copes with any number, but cannot notice a wrong unit.</summary>
    public void Unit(Site site, AbstractValue value) => _ = _diagnostics is null || ReportsUnit(site, value);

    /// <summary>An explicit <c>Clamp</c> or <c>Wrap</c>.</summary>
    public void Forced(Site site, AbstractValue value, Policy policy)
    {
        if (_diagnostics is not null && !ReportsUnit(site, value) && !ReportsRefusal(site, value, policy) && mode.RequireProof && !Verdicts.IsProven(site.Target, value, policy))
        {
            Unproven(site, null, value, "Guard it, or use TryCreate", []);
        }
    }

    /// <summary>An operator, which is expected to throw at the end of the range, so that possibility alone is no warning.</summary>
    /// <param name="site">The operation.</param>
    /// <param name="exact">The result before the policy.</param>
    /// <param name="isDefined">Whether the operands are finite, and no divisor is zero.</param>
    public void Arithmetic(Site site, AbstractValue exact, bool isDefined)
    {
        var rules = site.Target.Rules;
        var policy = rules.Policy == Policy.Fallback ? Policy.Refuse : rules.Policy;
        site = site with { Creation = null };
        if (_diagnostics is null || (policy == Policy.Refuse && ReportsRefusal(site, exact, policy)) || !mode.RequireProof)
        {
            return;
        }

        if (!isDefined)
        {
            Add(UsageDiagnostics.NotProven, site, [], "an operand may be NaN or infinite, or the divisor zero", "Guard it");
        }
        else if (!(policy != Policy.Refuse && rules.IsRangeOnly) && !Verdicts.IsProven(site.Target, exact, policy))
        {
            Unproven(site, null, exact, "Guard it, or compute on Value and use TryCreate", []);
        }
    }

    /// <summary>A constant passed to <c>Parse</c>.</summary>
    public void Text(Site site, string text)
    {
        var (known, rules) = (site.Target, site.Target.Rules);
        if (_diagnostics is null)
        {
            return;
        }

        var shown = rules.IsSensitive ? "a sensitive value" : Echo.Quoted(text.AsSpan());
        switch (ConstantText.Parse(rules.Primitive, text, rules.Unit, out var constant))
        {
            case TextFault.None when constant is not null:
                ReportsConstant(site, AbstractValue.Of(rules.Primitive, constant), rules.Policy, canReplace: false);
                break;
            case TextFault.None when !rules.Primitive.IsFloatingPoint || rules.Normalizes || rules.Policy == Policy.Fallback:
                break;
            case TextFault.TooLarge or TextFault.TooSmall when rules is { Policy: Policy.Wrap, Primitive.IsInteger: true } && ConstantText.Scaled(text, rules.Unit, 0) is { } exact:
                ReportsRefusal(site, AbstractValue.Point(rules.Primitive, exact), Policy.Wrap, canReplace: false);
                break;
            case (TextFault.TooLarge or TextFault.TooSmall) and var fault when rules.Policy is Policy.Clamp or Policy.Fallback:
                Add(UsageDiagnostics.ConstantIsCorrected, site, [], shown, rules.Name, known.Show(rules.Fallback ?? (fault == TextFault.TooLarge ? known.Legal.Highest : known.Legal.Lowest)));
                break;
            default:
                Add(UsageDiagnostics.AlwaysInvalid, site, [], shown, rules.Name, rules.Describe());
                break;
        }
    }

    public void ReadAfterFailure(IOperation reference) =>
        _diagnostics?.Add(Diagnostic.Create(UsageDiagnostics.ReadAfterFailure, reference.Syntax.GetLocation(), reference.Variable()!.Name));

    private static string Show(KnownType known, BigInteger ordinal) => known.Primitive switch
    {
        var type when ordinal >= type.Min && ordinal <= type.Max => known.Show(Constant.At(type, ordinal)),
        { IsInteger: true } => known.Show(Constant.At(Primitive.Int, ordinal)),
        { IsFloatingPoint: true } => "infinite",
        _ => "too large",
    };

    private static string Span(KnownType known, BigInteger? low, BigInteger? high) => (low, high) switch
    {
        ({ } from, { } to) => from == to || known.Rules.IsSensitive ? Show(known, from) : $"{Show(known, from)} to {Show(known, to)}",
        ({ } from, null) => $"{Show(known, from)} or more",
        (null, { } to) => $"{Show(known, to)} or less",
        _ => "outside the range",
    };

    private static string Reach(KnownType known, Evidence evidence, BigInteger example) =>
        known.Legal.Range.Contains(example) ? Show(known, example) : Span(known, evidence.Low, evidence.High);

    private static string Describe(KnownType known, AbstractValue value)
    {
        var (set, type) = (value.Set, known.Primitive);
        return value.Text is { } text ? known.Show(Constant.Of(text))
            : set.IsEmpty ? "NaN"
            : set.Single is { } only ? Show(known, only)
            : set.Intervals.Count > 1 ? "outside the range"
            : Span(known, set.Low > type.Min ? set.Low : null, set.High < type.Max ? set.High : null);
    }

    private void Unproven(Site site, string? reach, AbstractValue value, string advice, IEnumerable<Fix?> fixes)
    {
        var rules = site.Target.Rules;
        var allows = $"{rules.Name} allows {rules.Describe()}";
        var (reason, remedy) = rules.Validates ? ($"{rules.Name} has a Validate hook, which can refuse any value", "Use TryCreate")
            : reach is not null ? ($"it can be {reach}, but {allows}", advice)
            : value.MayBeNaN && value.Set.IsSubsetOf(site.Target.Legal.Set) ? ("it can be NaN", advice)
            : (allows, advice);
        Add(UsageDiagnostics.NotProven, site, fixes, reason, remedy);
    }

    private bool ReportsUnit(Site site, AbstractValue value) =>
        value.Origin?.Rules.Unit is { } from && site.Target.Rules.Unit is { } to && from != to
        && Add(UsageDiagnostics.WrongUnit, site, [], Echo.Plain(from.AsSpan()), site.Target.Rules.Name, Echo.Plain(to.AsSpan()));

    private bool ReportsConstant(Site site, AbstractValue value, Policy policy, bool canReplace = true)
    {
        var known = site.Target;
        if (Verdicts.Corrected(known, value) is not { } result)
        {
            return ReportsRefusal(site, value, policy, canReplace);
        }

        // Where corrections are refusals the constant throws, and a required proof must not let that through.
        var throws = mode.RequireProof && (mode.IsStrict || known.Rules.IsStrict || known.Rules.Validates);
        return !throws && Add(UsageDiagnostics.ConstantIsCorrected, site, [canReplace ? Remedies.Substituting(site, result) : null], Describe(known, value), known.Rules.Name, known.Show(result));
    }

    private bool ReportsRefusal(Site site, AbstractValue value, Policy policy, bool canReplace = true)
    {
        var (known, isNull) = (site.Target, site.Input.WithoutConversions().ConstantValue is { HasValue: true, Value: null } && site.Target.Primitive.IsString);
        return (isNull || Verdicts.IsAlwaysRefused(known, value, policy)) && Add(
            UsageDiagnostics.AlwaysInvalid,
            site,
            [canReplace ? Remedies.Nearest(site, value) : null],
            isNull ? "null" : Describe(known, value),
            known.Rules.Name,
            known.Rules.Describe());
    }

    private bool Add(DiagnosticDescriptor descriptor, Site site, IEnumerable<Fix?> fixes, params object[] arguments)
    {
        _diagnostics!.Add(Fix.Offer(descriptor, site.Input.Syntax.GetLocation(), fixes, arguments));
        return true;
    }
}
