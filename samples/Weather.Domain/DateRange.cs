using ValueTypes;

namespace Weather;

/// <summary>Some days in a row, with both ends included.</summary>
[ValueType]
public readonly partial struct DateRange
{
    public DateOnly Start { get; }

    public DateOnly End { get; }

    public DateRange Including(DateOnly day) => new(day < Start ? day : Start, day > End ? day : End);

    private string? Validate() => Start <= End ? null : "It ends before it starts.";
}
