using System.ComponentModel;
using System.Text.RegularExpressions;

namespace ValueTypes;

/// <summary>The part of a value type's description that does not depend on its underlying type.</summary>
public abstract class ValueRules
{
    private protected ValueRules(Type type) => Type = type;

    /// <summary>The value type.</summary>
    public Type Type { get; }

    /// <summary>The unit, if one is declared.</summary>
    public string? Unit { get; init; }

    /// <summary>What happens to a value that breaks the rules.</summary>
    public ValuePolicy Policy { get; init; }

    /// <summary>
    /// Whether the type was built with <c>ValueTypesStrict</c>, which turns corrections into refusals.
    /// </summary>
    public bool IsStrict { get; init; }

    /// <summary>Whether values are kept out of messages.</summary>
    public bool IsSensitive { get; init; }

    /// <summary>Whether zero, or an empty <see cref="Guid"/>, is refused.</summary>
    public bool NonZero { get; init; }

    /// <summary>The most decimal places, if limited.</summary>
    public int? DecimalPlaces { get; init; }

    /// <summary>The shortest length of a string, if limited.</summary>
    public int? MinLength { get; init; }

    /// <summary>The longest length of a string, if limited.</summary>
    public int? MaxLength { get; init; }

    /// <summary>The regular expression that a whole string must match, if any.</summary>
    public string? Pattern { get; init; }

    /// <summary>For generated code: <see cref="Pattern"/> in compiled form, if it has one.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string? Automaton { internal get; init; }

    /// <summary>Whether a blank string is refused.</summary>
    public bool NotBlank { get; init; }

    /// <summary>Whether a string is trimmed first.</summary>
    public bool Trim { get; init; }

    /// <summary>Whether a string is turned into upper case, after trimming.</summary>
    public bool UpperCase { get; init; }

    /// <summary>Whether a string is turned into lower case, after trimming.</summary>
    public bool LowerCase { get; init; }

    /// <summary>Whether a moment must be in UTC.</summary>
    public bool Utc { get; init; }

    /// <summary>For generated code: the user's own wording for each cause of refusal.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Dictionary<ValueErrorCode, string>? Messages { internal get; init; }

    /// <summary>Whether a string's rules and comparisons ignore case.</summary>
    public bool IgnoreCase { get; init; }

    /// <summary>For generated code: the member that the rules are on, such as <c>Money.Amount</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public string? Member { internal get; init; }

    /// <summary>The subject of messages.</summary>
    internal string Name => Member ?? (Type.IsAssignableTo(typeof(IValueType)) ? Type.Name.Split('`')[0] : "The value");

    /// <summary>Whether any rule is declared that can refuse a value.</summary>
    internal abstract bool CanRefuse { get; }

    /// <summary>Whether incoming values are clamped or replaced. Wrapping is not a correction.</summary>
    internal bool MakesCorrections =>
        Policy is ValuePolicy.Clamp or ValuePolicy.Fallback && !IsStrict && !Corrections.IsApplicationStrict;

    /// <summary>
    /// The expression for <see cref="Pattern"/>, which is costly to build and so waits for its first use.
    /// </summary>
    internal Regex? CachedRegex { get; set; }

    internal abstract TResult Accept<TResult>(Rules.IRulesVisitor<TResult> visitor);

    /// <summary>Applies <see cref="Trim"/> and the case.</summary>
    internal string Tidy(string text)
    {
        text = Trim ? text.Trim() : text;
        if (UpperCase)
        {
            return text.ToUpperInvariant();
        }

        return LowerCase ? text.ToLowerInvariant() : text;
    }
}
