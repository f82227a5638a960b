using System.Text;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class CharPrimitive : Primitive<char>
{
    public override string Expectation => "one character";

    public override (char Lowest, char Highest) Limits => (char.MinValue, char.MaxValue);

    // A space is a character too.
    public override TextFault Parse(ReadOnlySpan<char> text, IFormatProvider? provider, string? unit, out char value) =>
        text.Length == 1 ? ParseTrimmed(text, provider, unit, out value) : base.Parse(text, provider, unit, out value);

    public override bool TryFormat(
        char value,
        Span<char> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    ) => destination.TryWrite(provider, $"{value}", out written);

    public override bool TryFormat(
        char value,
        Span<byte> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    ) => Encoding.UTF8.TryGetBytes(new ReadOnlySpan<char>(in value), destination, out written);

    protected override TextFault ParseTrimmed(
        ReadOnlySpan<char> text,
        IFormatProvider? culture,
        string? unit,
        out char value
    )
    {
        value = text[0];
        return text.Length == 1 ? TextFault.None : TextFault.Unreadable;
    }
}
