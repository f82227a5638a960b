using System.Numerics;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class IntegerPrimitive<T> : NumberPrimitive<T>
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    public override string Expectation => "a whole number";

    public override T Wrap(T value, ValueRules<T> rules)
    {
        var (first, count) = Cycle(rules);
        var offset = (Int128.CreateTruncating(value) - first) % count;
        return T.CreateTruncating(first + (offset < 0 ? offset + count : offset));
    }

    public override T Wrap(Fraction exact, ValueRules<T> rules)
    {
        var (first, count) = Cycle(rules);
        return T.CreateChecked(new Fraction(exact.Truncate(), 1).WrapInto(new(first, 1), new(count, 1)).Truncate());
    }

    public override BigInteger? ParseOversized(ReadOnlySpan<char> text, IFormatProvider? provider, string? unit)
    {
        Span<char> plain = stackalloc char[text.Length];
        NumberText.Simplify(text.Trim(), Cultures.Numbers(Cultures.Named(provider)), unit, plain, out var length);
        return new WholeNumber(plain[..length]).ToBigInteger();
    }

    protected override TextFault ParsePlain(ReadOnlySpan<char> plain, out T value)
    {
        value = default;
        var number = new WholeNumber(plain);
        if (!number.IsWhole)
        {
            return TextFault.Unreadable;
        }

        if (number.TryGetMagnitude(out var magnitude))
        {
            var exact = number.IsNegative ? -(Int128)magnitude : magnitude;
            value = T.CreateSaturating(exact);
            if (Int128.CreateTruncating(value) == exact)
            {
                return TextFault.None;
            }
        }

        return number.IsNegative ? TextFault.TooSmall : TextFault.TooLarge;
    }

    private static (Int128 First, Int128 Count) Cycle(ValueRules<T> rules)
    {
        var first = rules.Minimum is { } min ? Int128.CreateTruncating(min.Value) + (min.IsExclusive ? 1 : 0) : Int128.CreateTruncating(T.MinValue);
        var last = rules.Maximum is { } max ? Int128.CreateTruncating(max.Value) - (max.IsExclusive ? 1 : 0) : Int128.CreateTruncating(T.MaxValue);
        return (first, last - first + 1);
    }
}
