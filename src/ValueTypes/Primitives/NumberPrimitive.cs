using System.Numerics;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal abstract class NumberPrimitive<T> : FormattablePrimitive<T>
    where T : struct, INumber<T>, IMinMaxValue<T>
{
    public sealed override bool IsNumber => true;

    public sealed override (T Lowest, T Highest) Limits => (T.MinValue, T.MaxValue);

    public sealed override bool IsMultiple(T value, T step) => T.IsZero(value % step);

    protected override TextFault ParseTrimmed(
        ReadOnlySpan<char> text,
        IFormatProvider? culture,
        string? unit,
        out T value
    )
    {
        value = default;
        Span<char> plain = stackalloc char[text.Length];
        var fault = NumberText.Simplify(text, Cultures.Numbers(culture), unit, plain, out var length);
        return fault == TextFault.None ? ParsePlain(plain[..length], out value) : fault;
    }

    protected abstract TextFault ParsePlain(ReadOnlySpan<char> plain, out T value);
}
