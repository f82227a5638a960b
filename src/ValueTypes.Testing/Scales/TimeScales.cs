using System.Numerics;

namespace ValueTypes.Scales;

/// <summary>
/// Dates and times, in ticks or days. A moment is always in UTC, so that it is the same on every machine.
/// </summary>
internal static class TimeScales
{
    private const long Second = TimeSpan.TicksPerSecond;
    private const long Minute = TimeSpan.TicksPerMinute;
    private const long Day = TimeSpan.TicksPerDay;
    private const int DaysInDecade = 3653;

    private static readonly DateTime Centre = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    // A hook often asks for a round time, which a draw in seconds would seldom hit.
    private static readonly long[] ClockUnits = [Second, Minute, 15 * Minute, TimeSpan.TicksPerHour];

    /// <summary>Null for any other type.</summary>
    public static object? For(Type type)
    {
        var moments = new Layout(0, DateTime.MaxValue.Ticks, Centre.Ticks, DaysInDecade * Day, [.. ClockUnits, Day]);
        return Activator.CreateInstance(type.IsValueType ? type : typeof(object)) switch
        {
            DateOnly => new TimeScale<DateOnly>(
                new(0, DateOnly.MaxValue.DayNumber, Centre.Ticks / Day, DaysInDecade, Units: [1]),
                date => date.DayNumber,
                day => DateOnly.FromDayNumber((int)day)
            ),
            TimeOnly => new TimeScale<TimeOnly>(
                new(0, Day - 1, 0, Day, ClockUnits),
                time => time.Ticks,
                ticks => new(ticks)
            ),
            TimeSpan => new TimeScale<TimeSpan>(
                new(long.MinValue, long.MaxValue, 0, Day, ClockUnits),
                span => span.Ticks,
                ticks => new(ticks)
            ),
            DateTime => new TimeScale<DateTime>(moments, time => time.Ticks, ticks => new(ticks, DateTimeKind.Utc))
            {
                NotInUtc = time => DateTime.SpecifyKind(time, DateTimeKind.Unspecified),
            },
            DateTimeOffset => new TimeScale<DateTimeOffset>(
                moments,
                time => time.UtcTicks,
                ticks => new(ticks, TimeSpan.Zero)
            )
            {
                NotInUtc = time => time.ToOffset(TimeSpan.FromMinutes(time.Year == 1 ? 1 : -1)),
            },
            _ => null,
        };
    }

    /// <summary>A type's limits, and its everyday values: whole units, within reach of a centre.</summary>
    private sealed record Layout(long First, long Last, long Centre, long Reach, long[] Units);

    private sealed class TimeScale<T>(Layout layout, Func<T, long> toPosition, Func<long, T> fromPosition) : Scale<T>
    {
        public Func<T, T>? NotInUtc { get; init; }

        public override BigInteger First => layout.First;

        public override BigInteger Last => layout.Last;

        public override BigInteger PositionOf(T value) => toPosition(value);

        public override T At(BigInteger position) => fromPosition((long)position);

        public override BigInteger Everyday(Random random, BigInteger lowest, BigInteger highest)
        {
            var position = Near(random, layout.Centre, layout.Reach, lowest, highest);
            var units = layout.Units[..(random.Next(layout.Units.Length) + 1)];
            return units
                .Select(unit => position - (position % unit))
                .LastOrDefault(whole => whole >= lowest && whole <= highest, defaultValue: position);
        }

        public override IEnumerable<T> Faults(T sample) => NotInUtc is null ? [] : [NotInUtc(sample)];
    }
}
