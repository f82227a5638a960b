using System.Numerics;
using ValueTypes.CompilerServices;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class IntegerPrimitive<T> : NumberPrimitive<T>
    where T : struct, IBinaryInteger<T>, IMinMaxValue<T>
{
    public override string Expectation => "a whole number";

    public override T Wrap(T value, ValueRules<T> rules)
    {
        var (first, count) = Cycle(rules);
        return Wrapping.Whole(value, T.CreateTruncating(first), T.CreateTruncating(first + count - 1));
    }

    public override T Wrap(Fraction exact, ValueRules<T> rules)
    {
        var (first, count) = Cycle(rules);
        var whole = new Fraction(exact.Truncate(), 1);
        var wrapped = whole.WrapInto(start: new(first, 1), span: new(count, 1));
        return T.CreateChecked(wrapped.Truncate());
    }

    public override BigInteger? ParseOversized(ReadOnlySpan<char> text, IFormatProvider? provider, string? unit)
    {
        Span<char> plain = stackalloc char[text.Length];
        var numbers = Cultures.Numbers(Cultures.Named(provider));
        NumberText.Simplify(text.Trim(), numbers, unit, plain, out var length);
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

    /// <summary>The legal values, in a type wide enough to count those of any integer.</summary>
    private static (Int128 First, Int128 Count) Cycle(ValueRules<T> rules)
    {
        var first = Int128.CreateTruncating(rules.Minimum is { } min ? min.Value : T.MinValue);
        if (rules.Minimum is { IsExclusive: true })
        {
            first++;
        }

        var last = Int128.CreateTruncating(rules.Maximum is { } max ? max.Value : T.MaxValue);
        if (rules.Maximum is { IsExclusive: true })
        {
            last--;
        }

        return (first, last - first + 1);
    }
}
