using System.Globalization;
using System.Text;
using CsCheck;

namespace ValueTypes.Tests;

/// <summary>
/// The usual forms take a short cut, which white space in front turns off. Both ways must read alike.
/// </summary>
public partial class UsualTextTests
{
    private static readonly Gen<DateTimeOffset> Instants = Gen.Select(
        Gen.OneOf(Gen.Long[0, DateTime.MaxValue.Ticks], Gen.OneOfConst(0, DateTime.MaxValue.Ticks)),
        Gen.OneOfConst(1, 1000, TimeSpan.TicksPerSecond, 10 * TimeSpan.TicksPerMinute),
        Gen.Int[-14 * 60, 14 * 60],
        (ticks, unit, minutes) => AtOffset(ticks / unit * unit, minutes)
    );

    [Fact]
    public void Dates_and_times_read_alike()
    {
        foreach (var instant in Instants.Draw(300))
        {
            var text = new Instant(instant).ToString();
            string[] timestamps = [text, text[..^6], text[..^6] + "Z", text.Replace('T', ' '), $"{text[..^6]}Z+01:00"];
            foreach (var timestamp in timestamps)
            {
                AssertReadAlike<Instant>(timestamp);
                AssertReadAlike<Moment>(timestamp);
            }

            AssertReadAlike<Date>(text[..10]);
            AssertReadAlike<Time>(text[11..^6]);
        }
    }

    [Fact]
    public void Ids_numbers_and_characters_read_alike()
    {
        Assert.All(Gen.Guid.Draw(100), id => AssertReadAlike<Id>(id.ToString()));
        Assert.All(Gen.Long.Draw(300), number => AssertReadAlike<Large>(number.ToString(CultureInfo.InvariantCulture)));
        Assert.All(Gen.Short.Draw(100), number =>
            AssertReadAlike<Small>(number.ToString(CultureInfo.InvariantCulture))
        );
        Assert.Equal('é', Letter.Parse("é"u8).Value);
        Assert.False(Letter.TryParse([0xE9], out _));
    }

    [Fact]
    public void Times_are_written_without_trailing_zeros()
    {
        const string format = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK";
        foreach (var instant in Instants.Draw(300))
        {
            Assert.Equal(instant.ToString(format, CultureInfo.InvariantCulture), new Instant(instant).ToString());
            foreach (var moment in (DateTime[])[instant.DateTime, instant.UtcDateTime, instant.LocalDateTime])
            {
                Assert.Equal(moment.ToString(format, CultureInfo.InvariantCulture), new Moment(moment).ToString());
            }

            var time = TimeOnly.FromDateTime(instant.DateTime);
            Assert.Equal(time.ToString("HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture), new Time(time).ToString());

            var whole = new TimeOnly(time.Hour, time.Minute, time.Second);
            Assert.Equal(whole.ToString("HH:mm:ss", CultureInfo.InvariantCulture), new Time(whole).ToString());
        }
    }

    [Fact]
    public void Moments_compare_as_their_primitives_do_and_after_unset()
    {
        var instants = Instants.Draw(40).ToList();
        foreach (var (a, b) in instants.SelectMany(a => instants.Append(a.ToUniversalTime()).Select(b => (a, b))))
        {
            Assert.Equal(
                (a.CompareTo(b), a == b),
                (new Instant(a).CompareTo(new(b)), new Instant(a) == new Instant(b))
            );
            Assert.Equal(a.DateTime.CompareTo(b.UtcDateTime), new Moment(a.DateTime).CompareTo(new(b.UtcDateTime)));
            Assert.Equal(a.DateTime == b.UtcDateTime, new Moment(a.DateTime) == new Moment(b.UtcDateTime));
        }

        Assert.True(Unset<Instant>() < new Instant(DateTimeOffset.MinValue));
        Assert.True(Unset<Moment>() < new Moment(DateTime.MinValue));
        Assert.True(Unset<Date>() < new Date(DateOnly.MinValue));
        Assert.True(Unset<Time>() < new Time(TimeOnly.MinValue));
    }

    private static T Unset<T>()
        where T : struct => default;

    private static DateTimeOffset AtOffset(long ticks, int minutes)
    {
        var utcTicks = ticks - (minutes * TimeSpan.TicksPerMinute);
        return new(ticks, TimeSpan.FromMinutes(utcTicks >= 0 && utcTicks <= DateTime.MaxValue.Ticks ? minutes : 0));
    }

    /// <summary>Tries the text as it is, and with each of its characters spoiled in turn.</summary>
    private static void AssertReadAlike<TValue>(string text)
        where TValue : struct, ISpanParsable<TValue>, IUtf8SpanParsable<TValue>
    {
        var spoiled = Enumerable
            .Range(0, text.Length)
            .Select(i => $"{text[..i]}{"9-:0+x."[(i + text[^1]) % 7]}{text[(i + 1)..]}");
        foreach (var input in spoiled.Append(text))
        {
            var expected = TValue.TryParse($" {input}", null, out var full) ? full.ToString() : null;
            var fromChars = TValue.TryParse(input, null, out var chars) ? chars.ToString() : null;
            var fromBytes = TValue.TryParse(Encoding.UTF8.GetBytes(input), null, out var bytes)
                ? bytes.ToString()
                : null;
            Assert.Equal((input, expected, expected), (input, fromChars, fromBytes));
        }
    }

    [ValueType<DateTimeOffset>]
    private readonly partial struct Instant;

    [ValueType<DateTime>]
    private readonly partial struct Moment;

    [ValueType<DateOnly>]
    private readonly partial struct Date;

    [ValueType<TimeOnly>]
    private readonly partial struct Time;

    [ValueType<Guid>]
    private readonly partial struct Id;

    [ValueType<long>]
    private readonly partial struct Large;

    [ValueType<short>]
    private readonly partial struct Small;

    [ValueType<char>]
    private readonly partial struct Letter;
}
