using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>
/// The rules of a value type, or of a contract on a parameter. It is always consistent: the reader leaves out whatever
/// it reports as wrong.
/// </summary>
internal sealed record RuleModel(string Name, Primitive Primitive)
{
    /// <summary>The declarative rules, at most one of each kind.</summary>
    public EquatableArray<Rule> All { get; private init; }

    /// <summary>The underlying type, if <see cref="Primitive"/> only stands in for it.</summary>
    public ForeignType? Foreign { get; init; }

    /// <summary>The members of a value with several members.</summary>
    public EquatableArray<Part> Parts { get; init; }

    /// <summary>Whether these are the rules of one such member.</summary>
    public bool IsMember { get; init; }

    public EquatableArray<RuleMessage> Messages { get; init; }

    /// <summary>For a contract, whether its type is declared nullable.</summary>
    public bool AllowsNull { get; init; }

    public bool IgnoreCase { get; init; }

    public bool Normalizes { get; init; }

    public bool Validates { get; init; }

    public Policy Policy { get; init; }

    public Constant? Fallback { get; init; }

    public bool IsStrict { get; init; }

    public Constant? Default { get; init; }

    public string? Unit { get; init; }

    public bool IsSensitive { get; init; }

    public bool AllowAssume { get; init; }

    public bool Arithmetic { get; init; }

    public bool ImplicitToPrimitive { get; init; }

    public bool IsComposite => Foreign?.Kind == ForeignKind.Composite;

    /// <summary>The underlying type, as code.</summary>
    public string Code => Foreign?.Code ?? Primitive.Code;

    public bool IsReference => Foreign?.IsReference ?? Primitive.IsString;

    public bool IsNumber => Foreign is null && Primitive.IsNumber;

    public Limit? Minimum => Find<RangeRule>()?.Minimum;

    public Limit? Maximum => Find<RangeRule>()?.Maximum;

    public bool HasRange => Minimum is not null || Maximum is not null;

    /// <summary>The listed values, or none if the type has no list.</summary>
    public EquatableArray<Constant> OneOf => Find<OneOfRule>()?.Values ?? default;

    public bool HasOneOf => OneOf.Count > 0;

    public bool HasHooks => Normalizes || Validates;

    /// <summary>Whether a value can be refused although the analysis sees nothing wrong with it.</summary>
    public bool HasOpaqueRule => Validates || All.Any(rule => rule.IsOpaque);

    /// <summary>Whether being within the range is enough to be valid.</summary>
    public bool IsRangeOnly => !HasHooks && All.All(rule => rule is RangeRule);

    /// <summary>Whether the type has a generated <c>Clamp</c> method.</summary>
    public bool CanClamp => HasRange || Policy == Policy.Clamp;

    public bool MakesCorrections => Policy is Policy.Clamp or Policy.Fallback && !IsStrict;

    public StringComparison Comparison => IgnoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public TRule? Find<TRule>()
        where TRule : Rule
    {
        // By index, because the analysis asks this at every step and an enumerator would allocate.
        for (var index = 0; index < All.Count; index++)
        {
            if (All[index] is TRule rule)
            {
                return rule;
            }
        }

        return null;
    }

    /// <summary>Adds a rule, in place of any other of its kind.</summary>
    public RuleModel With(Rule rule)
    {
        var others = All.Where(other => other.GetType() != rule.GetType());
        return this with { All = new(others.Append(rule)) };
    }

    /// <summary>What the rules make of incoming text before they check it.</summary>
    public string Prepare(string text) => All.Aggregate(text, (prepared, rule) => rule.Prepare(prepared));

    /// <summary>A constant as the type would store it.</summary>
    public Constant Restate(Constant value) => All.Aggregate(value, (restated, rule) => rule.Restate(restated, this));

    /// <summary>Completes "Month allows …".</summary>
    public string Describe()
    {
        var limits = All.OrderBy(rule => rule.Topic).Select(rule => rule.Describe(this)).OfType<string>().ToList();
        if (limits.Count > 0)
        {
            return string.Join(", ", limits);
        }

        return Primitive.IsFloatingPoint ? "any finite number" : $"any {Foreign?.Name ?? Primitive.Name}";
    }
}
