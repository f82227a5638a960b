using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>A struct's normalizing and validation, divided between attributes and hooks.</summary>
internal sealed class Checks
{
    private readonly Operands? _operands;
    private readonly IntervalSet _passing;

    public Checks(VogenStruct source)
    {
        Normalizer = Normalizer.Read(source.NormalizeInput);
        Space = new(source.Primitive, Normalizer.Trims);
        Attributes = [.. Normalizer.Attributes];
        _passing = Space.Finite;
        if (source.Validate is not { } hook)
        {
            Accepted = Space.Finite;
            return;
        }

        _operands = new(hook.Symbol.Parameters[0], hook.Body, Space);
        var verdicts = new Verdicts(hook.Body, _operands, Space);
        var chooser = new RuleChooser(verdicts.Refusals, Space, new(source.Primitive, _operands, source));
        Attributes.AddRange(chooser.Rules);
        _passing = chooser.Passing;
        Accepted = verdicts.Accepted.Intersect(Space.Finite);
        Refused = verdicts.Refused;
    }

    public Normalizer Normalizer { get; }

    public ValueSpace Space { get; }

    public List<string> Attributes { get; }

    /// <summary>The values that both libraries certainly accept.</summary>
    public IntervalSet Accepted { get; }

    /// <summary>The values that Vogen certainly refuses.</summary>
    public IntervalSet Refused { get; } = IntervalSet.Empty;

    public bool NeedsValidateHook => !_passing.IsSubsetOf(Accepted);

    public bool MayAcceptNonFinite => !Space.NaN.Union(Space.Infinities).IsSubsetOf(Refused);

    public void Prune(VogenHook hook, Edits edits) =>
        new HookPruner(_operands!, Space, _passing, edits).Prune(hook.Body);
}
