using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>The values that meet a model's declarative rules. Hooks may allow fewer.</summary>
internal sealed class LegalValues
{
    private readonly RuleModel _rules;
    private List<Func<string, bool?>>? _textTests;
    private TextShape? _shape;

    public LegalValues(RuleModel rules)
    {
        _rules = rules;
        var everything = IntervalSet.Range(rules.Primitive.Min, rules.Primitive.Max);
        Range = rules.Find<RangeRule>()?.Restrict(everything) ?? everything;

        var set = everything;
        foreach (var rule in rules.All)
        {
            set = rules.Primitive.IsString ? set : rule.Restrict(set);
            Stride = Ordinals.LeastCommonMultiple(Stride, rule.Stride);
            Lengths = rule.RestrictLength(Lengths);
        }

        Set = rules.Primitive.IsDecimal ? set.Map(AlignToDecimals) : set.AlignTo(Stride);
    }

    /// <summary>The ordinals within the bounds.</summary>
    public IntervalSet Range { get; }

    /// <summary>
    /// Holds every legal ordinal. The ends of its intervals are legal, and between them so are the multiples of
    /// <see cref="Stride"/>.
    /// </summary>
    public IntervalSet Set { get; }

    public BigInteger Stride { get; } = BigInteger.One;

    /// <summary>Holds the length of every legal string.</summary>
    public Interval Lengths { get; } = new(0, int.MaxValue);

    /// <summary>What all legal strings have in common.</summary>
    public TextShape Shape =>
        _shape ??= _rules.All.Aggregate(TextShape.Any, (shape, rule) => shape.And(rule.ShapeOfText(_rules)));

    public bool IsEmpty => Set.IsEmpty || Lengths.IsEmpty;

    public Constant Lowest => AsDeclared(_rules.Minimum, Set.Low);

    public Constant Highest => AsDeclared(_rules.Maximum, Set.High);

    /// <summary>Whether taking a value modulo the range has one clear answer.</summary>
    public bool CanWrap => _rules.Primitive.IsInteger ? CanWrapIntegers() : CanWrapReals();

    public bool Contains(BigInteger ordinal) => Set.Contains(ordinal) && Ordinals.IsMultiple(ordinal, Stride);

    /// <summary>Null when a pattern takes too long to tell.</summary>
    public bool? Contains(Constant value) =>
        _rules.Primitive.IsString ? ContainsText(value.Text) : Contains(value.Ordinal);

    /// <summary>Whether any of the ordinals is legal.</summary>
    public bool Overlaps(IntervalSet ordinals) => !Set.Intersect(ordinals).AlignTo(Stride).IsEmpty;

    public bool? ContainsText(string text)
    {
        _textTests ??= [.. _rules.All.Select(rule => rule.TextTest(_rules))];
        bool? verdict = true;
        foreach (var test in _textTests)
        {
            verdict &= test(text);
            if (verdict == false)
            {
                break;
            }
        }

        return verdict;
    }

    // The declared bound keeps its spelling: 1.50 stays 1.50, and a moment keeps its offset.
    private Constant AsDeclared(Limit? limit, BigInteger ordinal) =>
        limit?.Value.Ordinal == ordinal ? limit.Value : _rules.Restate(Constant.At(_rules.Primitive, ordinal));

    private Interval AlignToDecimals(Interval part) => new(-HighestDecimal(-part.Low), HighestDecimal(part.High));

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

    private bool CanWrapIntegers()
    {
        if (!_rules.HasRange)
        {
            return _rules.Arithmetic;
        }

        var hasLowerEnd = _rules.Minimum is not null || _rules.Primitive.Min.IsZero;
        return hasLowerEnd && _rules.Maximum is not null;
    }

    private bool CanWrapReals()
    {
        if (_rules is not { Primitive: { IsNumber: true } type, Minimum: { } min, Maximum: { } max })
        {
            return false;
        }

        if (min.IsExclusive && max.IsExclusive)
        {
            return false;
        }

        var low = min.Value.Ordinal;
        var high = max.Value.Ordinal;
        var span = type.IsDecimal
            ? high - low
            : Ordinals.OfReal(type, Ordinals.ToReal(type, high) - Ordinals.ToReal(type, low));
        return span.Sign > 0 && span <= type.Max;
    }
}
