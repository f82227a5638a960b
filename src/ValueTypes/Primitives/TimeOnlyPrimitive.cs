using System.Globalization;
using ValueTypes.Shared;

namespace ValueTypes.Primitives;

internal sealed class TimeOnlyPrimitive : TimePrimitive<TimeOnly>
{
    public override string Expectation => "a time such as 14:30:00";

    public override (TimeOnly Lowest, TimeOnly Highest) Limits => (TimeOnly.MinValue, TimeOnly.MaxValue);

    protected override string InvariantFormat => IsoText.Times[0];

    protected override bool TryParseIso(ReadOnlySpan<char> text, out TimeOnly value) =>
        TimeOnly.TryParseExact(text, IsoText.Times, Invariant, DateTimeStyles.None, out value);

    protected override bool TryParseLocal(ReadOnlySpan<char> text, IFormatProvider culture, out TimeOnly value) =>
        TimeOnly.TryParse(text, culture, DateTimeStyles.None, out value);
}
