using System.Numerics;
using ValueTypes.Scales;

namespace ValueTypes.Sources;

/// <summary>Numbers, characters, dates and times.</summary>
internal sealed class OrderedSource<T> : PrimitiveSource<T>
    where T : notnull
{
    private const int LongestWalk = 1000;

    private readonly Scale<T> _scale;

    // The ends of the range, as positions on the scale. Both are on a step.
    private readonly BigInteger _lowest;
    private readonly BigInteger _highest;

    public OrderedSource(Subject<T> subject, Scale<T> scale)
        : base(subject)
    {
        _scale = scale;
        _lowest = StepAtOrAbove(Inside(Rules.Minimum, direction: 1) ?? scale.First);
        _highest = -StepAtOrAbove(-(Inside(Rules.Maximum, direction: -1) ?? scale.Last));
    }

    public override object Near(object value, Random random)
    {
        // Each order of magnitude is as likely as any other, since a hook's idea of "near" is unknown.
        var magnitudes = (int)((_highest - _lowest) / _scale.Step).GetBitLength();
        var reach = BigInteger.One << random.Next(magnitudes + 1);
        var position = _scale.PositionOf((T)value) + (random.Between(-reach, reach) * _scale.Step);
        var candidate = _scale.At(BigInteger.Clamp(position, _lowest, _highest));
        return IsValid(candidate) ? candidate : value;
    }

    /// <summary>
    /// Half are of an everyday size, since a wide range is nearly all huge values. A tenth are its ends.
    /// </summary>
    protected override T Draw(Random random)
    {
        var position = random.Next(10) switch
        {
            0 => random.Next(2) == 0 ? _lowest : _highest,
            < 5 => _scale.Anywhere(random, _lowest, _highest),
            _ => _scale.Everyday(random, _lowest, _highest),
        };
        return _scale.At(BigInteger.Clamp(StepAtOrAbove(position), _lowest, _highest));
    }

    protected override IEnumerable<T> NearEdges()
    {
        List<BigInteger> edges = [.. EdgeFrom(_lowest, _highest), .. EdgeFrom(_highest, _lowest)];
        if (Rules.NonZero && _lowest <= 0 && _highest >= 0)
        {
            edges.AddRange([0, .. Neighbours(0, _scale.Step)]);
        }

        return edges.Concat(edges.SelectMany(Around)).Order().Select(_scale.At);
    }

    protected override IEnumerable<T> Around(T value) => Around(_scale.PositionOf(value)).Select(_scale.At);

    protected override IEnumerable<T> Faults() => _scale.Faults(_scale.At(_highest));

    // An inner neighbour is no edge, so only those that are refused are given.
    private IEnumerable<BigInteger> Around(BigInteger position)
    {
        BigInteger[] distances = [_scale.Step, _scale.ShortOfStep];
        return distances.SelectMany(distance => Neighbours(position, distance)).Where(neighbour => !IsValid(neighbour));
    }

    private IEnumerable<BigInteger> Neighbours(BigInteger position, BigInteger distance)
    {
        BigInteger?[] both = [_scale.Beside(position, -distance), _scale.Beside(position, distance)];
        return both.OfType<BigInteger>();
    }

    /// <summary>One end of the range. If a hook refuses that, also the nearest valid value that can be found.</summary>
    private IEnumerable<BigInteger> EdgeFrom(BigInteger end, BigInteger otherEnd)
    {
        var inward = end < otherEnd ? _scale.Step : -_scale.Step;
        BigInteger? position = end;
        for (var steps = 0; steps < LongestWalk && position is { } reached; steps++)
        {
            if (IsValid(reached))
            {
                return [end, reached];
            }

            position = reached == otherEnd ? null : _scale.Beside(reached, inward);
        }

        return TryNext(FixedRandom()) is T sample
            ? [end, Bisect(valid: _scale.PositionOf(sample), invalid: end)]
            : [end];
    }

    private BigInteger Bisect(BigInteger valid, BigInteger invalid)
    {
        var middle = StepAtOrAbove((valid + invalid) / 2);
        if (middle == valid || middle == invalid)
        {
            return valid;
        }

        return IsValid(middle) ? Bisect(middle, invalid) : Bisect(valid, middle);
    }

    private bool IsValid(BigInteger position) => IsValid(_scale.At(position));

    private BigInteger? Inside(Bound<T>? bound, int direction)
    {
        if (bound is null)
        {
            return null;
        }

        var position = _scale.PositionOf(bound.Value);
        return bound.IsExclusive ? _scale.Beside(position, direction) : position;
    }

    private BigInteger StepAtOrAbove(BigInteger position)
    {
        var past = position % _scale.Step;
        return past > 0 ? position - past + _scale.Step : position - past;
    }
}
