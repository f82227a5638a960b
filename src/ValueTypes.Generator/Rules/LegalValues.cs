using System.Numerics;
using System.Text.RegularExpressions;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Rules;

/// <summary>The values that meet a rule set's declarative rules. Hooks may allow fewer.</summary>
internal sealed class LegalValues
{
    private readonly RuleModel _rules;
    private Regex? _pattern;

    public LegalValues(RuleModel rules)
    {
        _rules = rules;
        var type = rules.Primitive;
        Range = IntervalSet.Range(
            rules.Minimum is { } min ? min.Value.Ordinal + (min.IsExclusive ? 1 : 0) : type.Min,
            rules.Maximum is { } max ? max.Value.Ordinal - (max.IsExclusive ? 1 : 0) : type.Max);
        Stride = Ordinals.LeastCommonMultiple(
            rules.MultipleOf?.Ordinal ?? 1,
            rules.DecimalPlaces is { } places ? BigInteger.Pow(10, Ordinals.DecimalScale - places) : 1);

        var set = rules.NonZero ? Range.Except(IntervalSet.Point(0)) : Range;
        if (rules.OneOf.Count > 0 && !type.IsString)
        {
            set = set.Intersect(IntervalSet.Of(rules.OneOf.Select(value => new Interval(value.Ordinal, value.Ordinal))));
        }

        Set = type.IsDecimal
            ? IntervalSet.Of(set.Intervals.Select(interval => new Interval(-HighestDecimal(-interval.Low), HighestDecimal(interval.High))))
            : set.AlignTo(Stride);
    }

    /// <summary>The ordinals within the bounds.</summary>
    public IntervalSet Range { get; }

    /// <summary>Holds every legal ordinal. The ends of its intervals are legal, and between them so are the multiples of <see cref="Stride"/>.</summary>
    public IntervalSet Set { get; }

    public BigInteger Stride { get; }

    public Constant Lowest => Declared(_rules.Minimum, Set.Low);

    public Constant Highest => Declared(_rules.Maximum, Set.High);

    /// <summary>Whether taking a value modulo the range has one clear answer.</summary>
    public bool CanWrap => _rules switch
    {
        { Primitive.IsInteger: true, Minimum: null, Maximum: null } => _rules.Arithmetic,
        { Primitive.IsInteger: true } => _rules.Maximum is not null && (_rules.Minimum is not null || _rules.Primitive.Min.IsZero),
        { Primitive.IsNumber: true, Minimum: { } min, Maximum: { } max } => !(min.IsExclusive && max.IsExclusive) && HasUsableSpan(min.Value.Ordinal, max.Value.Ordinal),
        _ => false,
    };

    public bool Contains(BigInteger ordinal) => Set.Contains(ordinal) && (ordinal % Stride).IsZero;

    /// <summary>Null when a pattern takes too long to tell.</summary>
    public bool? Contains(Constant value) => _rules.Primitive.IsString ? ContainsText(value.Text) : Contains(value.Ordinal);

    private bool? ContainsText(string text)
    {
        if (text.Length < _rules.MinLength || text.Length > _rules.MaxLength
            || (_rules.NotBlank && string.IsNullOrWhiteSpace(text))
            || (_rules.Trim && text.Trim().Length != text.Length)
            || (_rules.OneOf.Count > 0 && !_rules.OneOf.Any(listed => string.Equals(listed.Text, text, _rules.Comparison))))
        {
            return false;
        }

        try
        {
            return _rules.Pattern is null || (_pattern ??= WholePattern.Create(_rules.Pattern, _rules.IgnoreCase)).IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            return null;
        }
    }

    // The declared bound keeps its spelling: 1.50 stays 1.50, and a moment keeps its offset.
    private Constant Declared(Limit? limit, BigInteger ordinal) => limit?.Value.Ordinal == ordinal ? limit.Value : Constant.At(_rules.Primitive, ordinal);

    // A large decimal has fewer places, so not every ordinal is a decimal.
    private BigInteger HighestDecimal(BigInteger limit)
    {
        for (var precision = BigInteger.One; ; precision *= 10)
        {
            var candidate = Ordinals.RoundDown(limit, Ordinals.LeastCommonMultiple(Stride, precision));
            if (precision == Ordinals.DecimalOne || Ordinals.IsExactDecimal(candidate))
            {
                return candidate;
            }
        }
    }

    private bool HasUsableSpan(BigInteger low, BigInteger high)
    {
        var type = _rules.Primitive;
        var span = type.IsDecimal ? high - low : Ordinals.OfReal(type, Ordinals.ToReal(type, high) - Ordinals.ToReal(type, low));
        return span.Sign > 0 && span <= type.Max;
    }
}
