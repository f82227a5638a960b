using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class GuidPrimitive : FormattablePrimitive<Guid>
{
    public override string Expectation => "a GUID";

    protected override TextFault ParseTrimmed(
        ReadOnlySpan<char> text,
        IFormatProvider? culture,
        string? unit,
        out Guid value
    ) => Guid.TryParse(text, out value) ? TextFault.None : TextFault.Unreadable;
}
