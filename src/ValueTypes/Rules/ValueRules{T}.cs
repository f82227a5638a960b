using System.ComponentModel;
using ValueTypes.Primitives;

namespace ValueTypes;

/// <summary>A description of a value type's rules, for schemas and other generic code.</summary>
/// <typeparam name="T">The underlying type.</typeparam>
/// <param name="type">The value type.</param>
public sealed partial class ValueRules<T>(Type type) : ValueRules(type)
    where T : notnull
{
    /// <summary>The lower bound, if one is declared.</summary>
    public Bound<T>? Minimum { get; init; }

    /// <summary>The upper bound, if one is declared.</summary>
    public Bound<T>? Maximum { get; init; }

    /// <summary>The lowest and highest legal values, where they are not the bounds as declared.</summary>
    public (T Lowest, T Highest)? Extremes { private get; init; }

    /// <summary>The number that divides every value; zero or null when there is no such rule.</summary>
    public T? MultipleOf { get; init; }

    /// <summary>The only legal values; empty when there is no such rule.</summary>
    public IReadOnlyList<T> OneOf
    {
        get;
        init => field = Array.AsReadOnly(value.ToArray());
    } = [];

    /// <summary>The replacement, when the policy is <see cref="ValuePolicy.Fallback"/>.</summary>
    public T? Fallback { get; init; }

    /// <summary>The type's <c>Normalize</c> hook.</summary>
    public Func<T, T?>? Normalize { internal get; init; }

    /// <summary>The type's <c>Validate</c> hook.</summary>
    public Func<T, string?>? Validate { internal get; init; }

    /// <summary>
    /// For generated code: the parser of an underlying type that implements <see cref="IParsable{TSelf}"/>.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<string, IFormatProvider, (bool Succeeded, T? Value)>? Parser
    {
        internal get;
        init => ParsablePrimitive<T>.Parser = field = value;
    }

    internal T Lowest
    {
        get
        {
            if (Extremes is { } extremes)
            {
                return extremes.Lowest;
            }

            return Minimum is { } min ? min.Value : Primitive<T>.Instance.Limits.Lowest;
        }
    }

    internal T Highest
    {
        get
        {
            if (Extremes is { } extremes)
            {
                return extremes.Highest;
            }

            return Maximum is { } max ? max.Value : Primitive<T>.Instance.Limits.Highest;
        }
    }

    /// <summary><see cref="OneOf"/> as a set, which waits for its first use.</summary>
    internal HashSet<T>? CachedList { get; set; }

    internal override bool CanRefuse
    {
        get
        {
            bool[] declared =
            [
                HasRange,
                HasStep,
                NonZero,
                NotBlank,
                Utc,
                OneOf.Count > 0,
                (DecimalPlaces ?? MinLength) is not null,
                Pattern is not null,
                typeof(T).IsEnum,
            ];
            return declared.Contains(true);
        }
    }

    internal bool HasRange => Minimum is not null || Maximum is not null;

    internal bool HasStep => !EqualityComparer<T>.Default.Equals(MultipleOf, default);

    internal override TResult Accept<TResult>(Rules.IRulesVisitor<TResult> visitor) => visitor.Visit(this);
}
