using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>
/// Judges the obligations that can only ever be warnings: they rest on evidence, and no proof needs them.
/// </summary>
internal sealed class InferenceReporter(Provenance provenance)
{
    public Finding? Check(Obligation obligation) =>
        obligation switch
        {
            Obligation.MixedUnits(var syntax, var given, var taker, var wanted) => UnitReporter.Mismatch(
                syntax,
                given,
                taker,
                wanted
            ),
            Obligation.ReadOfZeroed(var syntax, var known) => new(
                UsageDiagnostics.UnsetRead,
                syntax,
                [],
                [$"nothing has set this {known.Name} since its array or struct was made"]
            ),
            Obligation.FrameworkRange(var site, var value) => CanBeInvalid(
                site.Syntax,
                site.Target,
                Reachable(site.Target, value)
            ),
            Obligation.Requirement requirement => Unmet(requirement),
            _ => throw new ArgumentException("This kind of obligation has no check.", nameof(obligation)),
        };

    /// <summary>
    /// Completes "This can be …" with a value that really occurs and is refused. Null if there is none.
    /// </summary>
    public string? Reachable(KnownType known, AbstractValue value)
    {
        if (known.Primitive.IsString)
        {
            return TextVerdicts.Counterexample(known, value) is { } text
                ? text + Origin(known, value, example: null)
                : null;
        }

        // A type that corrects is meant to be given values out of range, whether or not this build is strict.
        var example = Verdicts.Counterexample(known, value, known.Rules.Policy);
        return example is null
            ? null
            : ValueWording.Reachable(known, value.Evidence!, example.Value) + Origin(known, value, example);
    }

    /// <summary>Where the fact came from, in brackets, if that is not in plain sight.</summary>
    public string Origin(KnownType known, AbstractValue value, BigInteger? example)
    {
        if (provenance.NoteOn(value) is not { } note || known.Rules.IsSensitive)
        {
            return "";
        }

        var isUnchanged =
            example is { } ordinal && note.Value.Evidence == value.Evidence && note.Value.Set.Contains(ordinal);
        var shown = isUnchanged ? ValueWording.Show(note.Value.Type!, example!.Value) : ValueWording.Shown(note.Value);
        return shown is null ? "" : $" ({note.Lead} {shown})";
    }

    private static Finding? CanBeInvalid(SyntaxNode syntax, KnownType known, string? reachable) =>
        reachable is null
            ? null
            : new(UsageDiagnostics.CanBeInvalid, syntax, [], [reachable, known.Name, known.Rules.Describe()]);

    private Finding? Unmet(Obligation.Requirement requirement)
    {
        var (site, value) = requirement.Inner;
        var known = site.Target;
        if (Reachable(known, value) is { } reachable)
        {
            return CanBeInvalid(requirement.Syntax, known, $"{reachable} in '{requirement.Helper}'");
        }

        var isWrongUnit = value.Unit is not null && known.Unit is not null && value.Unit.ClashesWith(known.Unit);
        return isWrongUnit
            ? UnitReporter.Mismatch(
                requirement.Syntax,
                value.Unit!,
                $"the {known.Name} that '{requirement.Helper}' makes",
                known.Unit!
            )
            : null;
    }
}
