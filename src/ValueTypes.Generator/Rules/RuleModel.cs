using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

internal enum Policy
{
    Refuse,
    Clamp,
    Wrap,
    Fallback,
}

internal sealed record Limit(Constant Value, bool IsExclusive);

/// <summary>
/// The rules of a value type, or of a contract on a parameter. It is always consistent: the reader leaves out whatever it reports as wrong.
/// </summary>
internal sealed record RuleModel(string Name, Primitive Primitive)
{
    public Limit? Minimum { get; init; }

    public Limit? Maximum { get; init; }

    public bool NonZero { get; init; }

    public Constant? MultipleOf { get; init; }

    public int? DecimalPlaces { get; init; }

    public EquatableArray<Constant> OneOf { get; init; }

    public int? MinLength { get; init; }

    public int? MaxLength { get; init; }

    public bool NotBlank { get; init; }

    public string? Pattern { get; init; }

    public bool Trim { get; init; }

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

    public bool HasRange => Minimum is not null || Maximum is not null;

    public bool HasHooks => Normalizes || Validates;

    /// <summary>Whether being within the range is enough to be valid.</summary>
    public bool IsRangeOnly => !NonZero && MultipleOf is null && DecimalPlaces is null && OneOf.Count == 0 && !HasHooks;

    public bool MakesCorrections => Policy is Policy.Clamp or Policy.Fallback && !IsStrict;

    public StringComparison Comparison => IgnoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
}
