using System.Globalization;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class TimeSpanPrimitive : TimePrimitive<TimeSpan>
{
    public override string Expectation => "a duration such as 01:30:00, 2.00:00:00 or PT90M";

    public override (TimeSpan Lowest, TimeSpan Highest) Limits => (TimeSpan.MinValue, TimeSpan.MaxValue);

    protected override bool TryParseIso(ReadOnlySpan<char> text, out TimeSpan value) =>
        text.Contains(':')
            ? TimeSpan.TryParseExact(text, "c", Invariant, out value)
            : IsoText.TryParseDuration(text.ToString(), out value);

    // The framework's general parser reads 24:00:00 as 24 days, so only the culture's decimal separator is added.
    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out TimeSpan value)
    {
        var separator = NumberFormatInfo.GetInstance(culture).NumberDecimalSeparator;
        var withPoint = text.ToString().Replace(separator, ".", StringComparison.Ordinal);
        return TryParseIso(withPoint, out value);
    }
}
