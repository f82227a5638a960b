namespace ValueTypes.Primitives;

/// <summary>A primitive that formats itself into spans.</summary>
internal abstract class FormattablePrimitive<T> : Primitive<T>
    where T : struct, ISpanFormattable, IUtf8SpanFormattable
{
    public sealed override bool TryFormat(
        T value,
        Span<char> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    ) => value.TryFormat(destination, out written, format.IsEmpty ? DefaultFormat(provider) : format, provider);

    public sealed override bool TryFormat(
        T value,
        Span<byte> destination,
        out int written,
        ReadOnlySpan<char> format,
        IFormatProvider provider
    ) => value.TryFormat(destination, out written, format.IsEmpty ? DefaultFormat(provider) : format, provider);
}
