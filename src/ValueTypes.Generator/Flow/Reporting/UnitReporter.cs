using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>Finds values that go into a type with another unit.</summary>
internal static class UnitReporter
{
    /// <summary>A value that comes unchanged out of another value type.</summary>
    public static Finding? Copied(Site site, AbstractValue value, ProofMode mode)
    {
        if (value.Origin?.Rules.Unit is not { } given || site.Target.Rules.Unit is not { } wanted || given == wanted)
        {
            return null;
        }

        // It may be softened to a warning, which must not take the place of a refusal.
        var isRefusal = mode.RequireProof && !Verdicts.IsProven(site.Target, value, Policy.Refuse);
        return Mismatch(site.Syntax, given, site.Target.Name, wanted) with
        {
            Descriptor = UsageDiagnostics.WrongUnit,
            IsRefusal = isRefusal,
        };
    }

    /// <summary>A value whose unit follows from a calculation.</summary>
    public static Finding? Derived(Site site, AbstractValue value) =>
        value.Unit is { } given && site.Target.Unit is { } wanted && given.ClashesWith(wanted)
            ? Mismatch(site.Syntax, given, site.Target.Name, wanted)
            : null;

    public static Finding Mismatch(SyntaxNode syntax, Unit given, string taker, Unit wanted) =>
        Mismatch(syntax, given.ToString(), taker, wanted.ToString());

    private static Finding Mismatch(SyntaxNode syntax, string given, string taker, string wanted) =>
        new(UsageDiagnostics.MixedUnits, syntax, [], [Echo.Plain(given.AsSpan()), taker, Echo.Plain(wanted.AsSpan())]);
}
