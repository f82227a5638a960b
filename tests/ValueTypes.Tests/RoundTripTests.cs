using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;
using CsCheck;

namespace ValueTypes.Tests;

public class RoundTripTests
{
    private static readonly CultureInfo[] Cultures =
    [
        .. "de-DE fr-FR sv-SE ar-EG".Split(' ').Select(CultureInfo.GetCultureInfo),
    ];

    [Fact]
    public void Numbers_round_trip()
    {
        RoundTrip<AnySByte, sbyte>(Gen.SByte);
        RoundTrip<AnyByte, byte>(Gen.Byte);
        RoundTrip<AnyShort, short>(Gen.Short);
        RoundTrip<AnyUShort, ushort>(Gen.UShort);
        RoundTrip<AnyInt, int>(Gen.Int);
        RoundTrip<AnyUInt, uint>(Gen.UInt);
        RoundTrip<AnyLong, long>(Gen.Long);
        RoundTrip<AnyULong, ulong>(Gen.ULong);
        RoundTrip<AnyFloat, float>(Gen.Float.Where(value => float.IsFinite(value) && value != 0));
        RoundTrip<AnyDouble, double>(Gen.Double.Where(value => double.IsFinite(value) && value != 0));
        RoundTrip<AnyDecimal, decimal>(Gen.Decimal);
    }

    [Fact]
    public void Text_ids_dates_and_times_round_trip()
    {
        var character = Gen.Char[' ', '\uD7FF'];
        RoundTrip<AnyString, string>(Gen.String[character, 0, 20]);
        RoundTrip<AnyChar, char>(character);
        RoundTrip<AnyGuid, Guid>(Gen.Guid);
        RoundTrip<AnyDate, DateOnly>(Gen.DateOnly);
        RoundTrip<AnyTime, TimeOnly>(Gen.Long[0, TimeSpan.TicksPerDay - 1].Select(ticks => new TimeOnly(ticks)));
        RoundTrip<AnyDuration, TimeSpan>(Gen.TimeSpan);
        RoundTrip<AnyDateTime, DateTime>(
            Gen.DateTime.Select(Gen.Bool, (time, utc) =>
                DateTime.SpecifyKind(time, utc ? DateTimeKind.Utc : DateTimeKind.Unspecified)
            )
        );
        RoundTrip<AnyMoment, DateTimeOffset>(
            Gen.Long[TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks / 2]
                .Select(Gen.Int[-840, 840], (ticks, offset) => new DateTimeOffset(ticks, TimeSpan.FromMinutes(offset)))
        );
    }

    [Fact]
    public void Short_numbers_are_read_bit_for_bit_as_the_framework_reads_them()
    {
        var digits = Gen.Char["0123456789"];
        var texts = Gen.Select(
            Gen.OneOfConst("", "", "-"),
            Gen.String[digits, 0, 20],
            Gen.OneOfConst("", ".", ".", ".."),
            Gen.String[digits, 0, 9],
            (sign, whole, point, part) => sign + whole + point + part
        );
        var neighbours = Gen.String[Gen.Char["09./:?@°\u0130"], 1, 4];
        foreach (var text in texts.Draw(30_000).Concat(neighbours.Draw(2000)))
        {
            AsFramework<AnySByte, sbyte>(text);
            AsFramework<AnyByte, byte>(text);
            AsFramework<AnyShort, short>(text);
            AsFramework<AnyUShort, ushort>(text);
            AsFramework<AnyInt, int>(text);
            AsFramework<AnyUInt, uint>(text);
            AsFramework<AnyLong, long>(text);
            AsFramework<AnyULong, ulong>(text);
            AsFramework<AnyFloat, float>(text);
            AsFramework<AnyDouble, double>(text);
            AsFramework<AnyDecimal, decimal>(text);
        }
    }

    [Fact]
    public void ISO_dates_are_read_as_the_framework_reads_them()
    {
        foreach (
            var text in Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 13], Gen.Int[0, 32], (year, month, day) =>
                    $"{year:D4}-{month:D2}-{day:D2}"
                )
                .Draw(20_000)
        )
        {
            DateOnly? expected = DateOnly.TryParseExact(text, "O", out var date) ? date : null;
            Assert.Equal(expected, AnyDate.TryParse(text, out var value) ? value.Value : null);
        }
    }

    [Fact]
    public void TryParse_never_throws_and_always_explains()
    {
        foreach (
            var (text, culture) in Gen.String[Gen.Char["0123456789+-.,eE KTZP:\u2212\u00A0\0\uD800"], 0, 12]
                .Select(Gen.OneOfConst<CultureInfo?>([null, .. Cultures]))
                .Draw(10_000)
        )
        {
            Assert.NotEqual(Month.TryParse(text, culture, out _, out var error), error.Message.Length > 0);
            Assert.NotEqual(Temperature_K.TryParse(text, culture, out _, out error), error.Message.Length > 0);
            Assert.NotEqual(Hours.TryParse(text, culture, out _, out error), error.Message.Length > 0);
            Assert.NotEqual(Timeout.TryParse(text, culture, out _, out error), error.Message.Length > 0);
            Assert.NotEqual(Since2020.TryParse(text, culture, out _, out error), error.Message.Length > 0);
        }
    }

    private static void AsFramework<TSelf, T>(string text)
        where TSelf : struct, IValueType<TSelf, T>
        where T : struct, INumber<T>
    {
        // Negative zero is zero for us, though the framework refuses -0.0 for an unsigned type.
        var unsigned = text.StartsWith('-') && !text.AsSpan(1).ContainsAnyExcept('0', '.') ? text[1..] : text;

        // The shortest round-trip text tells any two floats apart, and shows a decimal's scale.
        var expected = T.TryParse(unsigned, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number.ToString()
            : null;
        Assert.Equal(expected, TSelf.TryParse(text, null, out var value) ? value.Value.ToString() : null);
        Assert.Equal(
            expected,
            TSelf.TryParse(Encoding.UTF8.GetBytes(text), null, out value) ? value.Value.ToString() : null
        );
    }

    private static void RoundTrip<TSelf, T>(Gen<T> values)
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        var converter = TypeDescriptor.GetConverter(typeof(TSelf));
        var utf8 = new byte[128];
        foreach (var primitive in values.Draw(500))
        {
            Assert.True(TSelf.TryCreate(primitive, out var value));
            Assert.Equal(primitive, value.Value);
            Assert.Equal(value, TSelf.Parse(value.ToString()!, null));
            Assert.Equal(value.ToString(), $"{value}");
            Assert.True(value.TryFormat(utf8, out var written, default, null));
            Assert.Equal(value, TSelf.Parse(utf8.AsSpan(0, written), null));
            Assert.All(Cultures, culture =>
                Assert.Equal(
                    value,
                    converter.ConvertFromString(null, culture, converter.ConvertToString(null, culture, value)!)
                )
            );

            var json = JsonSerializer.Serialize(new Dictionary<TSelf, TSelf> { [value] = value });
            Assert.Equal(JsonSerializer.Serialize(new Dictionary<T, T> { [primitive] = primitive }), json);
            Assert.Equal(new(value, value), Assert.Single(JsonSerializer.Deserialize<Dictionary<TSelf, TSelf>>(json)!));
        }
    }
}
