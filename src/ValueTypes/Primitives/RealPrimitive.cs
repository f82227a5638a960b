using System.Globalization;
using System.Numerics;
using ValueTypes.CompilerServices;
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

        // Most ranges lie within one span of zero, as the remainder does.
        var isFarFromZero = T.Abs(min) > span || T.Abs(max) > span;
        return isFarFromZero ? Wrap(Fraction.From(value), rules) : Wrapping.Real(value, min, max, Seam(rules));
    }

    public override T Wrap(Fraction exact, ValueRules<T> rules)
    {
        var min = Fraction.From(rules.Minimum!.Value);
        var span = Fraction.From(rules.Maximum!.Value) - min;
        var wrapped = exact.WrapInto(min, span).ToNearest<T>();
        return wrapped > rules.Minimum.Value && wrapped < rules.Maximum.Value ? wrapped : Seam(rules);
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

    /// <summary>The two bounds are the same point of the cycle, and this is the one that stands for both.</summary>
    private static T Seam(ValueRules<T> rules) =>
        rules.Minimum!.IsExclusive ? rules.Maximum!.Value : rules.Minimum.Value;
}
