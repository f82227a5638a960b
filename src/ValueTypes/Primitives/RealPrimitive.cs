using System.Globalization;
using System.Numerics;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

/// <summary><see cref="float"/>, <see cref="double"/> and <see cref="decimal"/>.</summary>
internal sealed class RealPrimitive<T> : NumberPrimitive<T>
    where T : struct, IFloatingPoint<T>, IMinMaxValue<T>
{
    public override string Expectation => "a number";

    public override bool IsFinite(T value) => T.IsFinite(value);

    public override T WithoutNegativeZero(T value) => T.IsZero(value) ? T.Abs(value) : value;

    public override int Sign(T value) => T.IsNaN(value) ? 0 : T.Sign(value);

    public override bool HasAtMostPlaces(T value, int places) => T.Round(value, places) == value;

    public override T Wrap(T value, ValueRules<T> rules)
    {
        var min = rules.Minimum!.Value;
        var max = rules.Maximum!.Value;
        var span = max - min;

        // The remainder is exact, and lies within one span of zero. Most ranges do too.
        var near = value % span;
        if (T.Abs(min) > span || T.Abs(max) > span)
        {
            return Wrap(Fraction.From(value), rules);
        }

        if (near < min)
        {
            near += span;
        }
        else if (near >= max)
        {
            near -= span;
        }

        return AwayFromExclusiveBound(near, rules);
    }

    public override T Wrap(Fraction exact, ValueRules<T> rules)
    {
        var min = Fraction.From(rules.Minimum!.Value);
        var span = Fraction.From(rules.Maximum!.Value) - min;
        var wrapped = exact.WrapInto(min, span).ToNearest<T>();
        return AwayFromExclusiveBound(wrapped, rules);
    }

    protected override TextFault ParseTrimmed(
        ReadOnlySpan<char> text,
        IFormatProvider? culture,
        string? unit,
        out T value
    )
    {
        if (typeof(T) != typeof(decimal) && NumberText.NonFinite(text) is { } special)
        {
            value = T.CreateTruncating(special);
            return TextFault.None;
        }

        return base.ParseTrimmed(text, culture, unit, out value);
    }

    protected override TextFault ParsePlain(ReadOnlySpan<char> plain, out T value)
    {
        if (T.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && T.IsFinite(value))
        {
            return TextFault.None;
        }

        return plain[0] == '-' ? TextFault.TooSmall : TextFault.TooLarge;
    }

    // The two bounds are the same point of the cycle, and rounding can land on either.
    private static T AwayFromExclusiveBound(T value, ValueRules<T> rules)
    {
        var min = rules.Minimum!;
        var max = rules.Maximum!;
        if (value > min.Value && value < max.Value)
        {
            return value;
        }

        return min.IsExclusive ? max.Value : min.Value;
    }
}
