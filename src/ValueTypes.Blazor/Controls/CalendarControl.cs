using System.Globalization;

namespace ValueTypes.Blazor.Controls;

/// <summary>
/// A picker for a date, a time or both. It exchanges the reading of a clock, in invariant text and with no zone.
/// </summary>
internal sealed class CalendarControl(EditedType edited, string inputType) : Control(edited)
{
    private const string Date = "date";
    private const string Month = "month";
    private const string Time = "time";
    private const string DateAndTime = "datetime-local";

    private bool HasTime => inputType is Time or DateAndTime;

    // The first is written. A browser holds no more than milliseconds, and leaves out seconds that are zero.
    private string[] Formats =>
        inputType switch
        {
            Date => ["yyyy-MM-dd"],
            Month => ["yyyy-MM"],
            Time => ["HH:mm:ss.FFF", "HH:mm"],
            _ => ["yyyy-MM-ddTHH:mm:ss.FFF", "yyyy-MM-ddTHH:mm"],
        };

    public static string? InputTypeOf(EditedType edited) =>
        edited.Underlying switch
        {
            var type when type == typeof(DateOnly) => Date,
            var type when type == typeof(TimeOnly) => Time,
            var type when type == typeof(DateTime) || type == typeof(DateTimeOffset) => DateAndTime,
            _ => null,
        };

    public static bool Suits(EditedType edited, string inputType) =>
        (InputTypeOf(edited), inputType) is (Time, Time) or (Date or DateAndTime, Date or Month or DateAndTime);

    public override IEnumerable<(string Name, string? Value)> Attributes(Shown shown)
    {
        yield return ("type", inputType);
        var current = Unwrap(shown.Value);
        if (Edited.Info.Rules.Policy != ValuePolicy.Wrap)
        {
            // A browser counts steps from the minimum, so it must be a whole second.
            var min = End(Edited.Minimum, current, inwards: 1);
            yield return ("min", Write(min?.AddTicks(-(min.Value.Ticks % TimeSpan.TicksPerSecond))));
            yield return ("max", Write(End(Edited.Maximum, current, inwards: -1)));
        }

        if (HasTime)
        {
            // The default step is a minute, which hides the seconds and refuses them.
            yield return ("step", shown.Text.Contains('.') ? "any" : "1");
        }
    }

    public override string Format(object value) => Write(ClockOf(Edited.Info.Unwrap(value)))!;

    public override Reading Read(string text, object? current)
    {
        var culture = CultureInfo.InvariantCulture;
        if (!DateTime.TryParseExact(text, Formats, culture, DateTimeStyles.NoCurrentDateDefault, out var clock))
        {
            return base.Read(text, current);
        }

        // The value may be finer than the picker can show.
        if (current is not null && Write(clock) == Format(current))
        {
            return new(current, default);
        }

        return FromClock(clock, Unwrap(current));
    }

    private static DateTime ClockOf(object underlying) =>
        underlying switch
        {
            DateOnly date => date.ToDateTime(TimeOnly.MinValue),
            TimeOnly time => new DateTime(time.Ticks),
            DateTimeOffset instant => instant.DateTime,
            _ => (DateTime)underlying,
        };

    private static TimeSpan OffsetOf(object? underlying) => (underlying as DateTimeOffset?)?.Offset ?? TimeSpan.Zero;

    /// <summary>A bound as the picker's clock reads it. Only a date has a next value to stand in for it.</summary>
    private static DateTime? End(Bound<object>? bound, object? current, int inwards) =>
        bound?.Value switch
        {
            null => null,
            DateOnly date when bound.IsExclusive => ClockOf(date.AddDays(inwards)),
            DateTimeOffset instant => new DateTime(
                Math.Clamp(instant.UtcTicks + OffsetOf(current).Ticks, 0, DateTime.MaxValue.Ticks)
            ),
            var other => ClockOf(other),
        };

    /// <summary>Gives a reading the zone of the value that it replaces.</summary>
    private Reading FromClock(DateTime clock, object? current)
    {
        if (Edited.Underlying == typeof(DateOnly))
        {
            return Edited.Create(DateOnly.FromDateTime(clock));
        }

        if (Edited.Underlying == typeof(TimeOnly))
        {
            return Edited.Create(TimeOnly.FromDateTime(clock));
        }

        if (Edited.Underlying == typeof(DateTime))
        {
            var kind = Edited.Info.Rules.Utc ? DateTimeKind.Utc : (current as DateTime?)?.Kind;
            return Edited.Create(DateTime.SpecifyKind(clock, kind ?? DateTimeKind.Unspecified));
        }

        // As text, because an offset can push the first or last day out of the calendar, and a constructor would throw.
        var zone = DateTimeOffset.UnixEpoch.ToOffset(OffsetOf(current));
        return Edited.Parse(FormattableString.Invariant($"{clock:O}{zone:zzz}"), null);
    }

    private object? Unwrap(object? value) => value is null ? null : Edited.Info.Unwrap(value);

    private string? Write(DateTime? clock) => clock?.ToString(Formats[0], CultureInfo.InvariantCulture);
}
