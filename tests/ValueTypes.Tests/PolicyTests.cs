using System.Globalization;
using System.Numerics;
using CsCheck;

namespace ValueTypes.Tests;

public class PolicyTests
{
    [Theory]
    [InlineData("99", 8)]
    [InlineData("-1", 0)]
    [InlineData("99999999999999999999999", 8)]
    [InlineData("-1e999999999999", 0)]
    [InlineData("many", null)]
    public void Clamp_applies_to_any_number_but_not_to_nonsense(string text, int? expected) =>
        Assert.Equal(expected, ClampedCount.TryParse(text, out var count) ? count.Value : null);

    [Fact]
    public void Clamp_takes_the_nearest_legal_value()
    {
        Assert.False(ClampedCount.IsValid(9));
        Assert.Equal(
            [12, 95, -4],
            [Month.Clamp(13).Value, Fives.Clamp(1000).Value, BoundedInt.Clamp(int.MinValue).Value]
        );
        Assert.Equal(double.Epsilon, BoundedDouble.Clamp(-1).Value);
        Assert.Equal(new TimeOnly(17, 30), new OfficeTime(new TimeOnly(17, 30).AddMinutes(1)).Value);
    }

    [Theory]
    [InlineData("24", "24.0")]
    [InlineData("24.00", "24.0")]
    [InlineData("25", "24.0")]
    [InlineData("7.50", "7.50")]
    public void A_clamped_decimal_has_the_same_digits_by_every_way_in(string text, string expected)
    {
        var value = decimal.Parse(text, CultureInfo.InvariantCulture);
        Shift[] shifts = [new(value), Shift.Clamp(value), Shift.Parse(text)];
        Assert.All(shifts, shift => Assert.Equal(expected, shift.ToString()));
    }

    [Fact]
    public void Clamp_takes_an_infinity_only_to_a_declared_bound_and_refuses_NaN()
    {
        Assert.True(Distance.TryCreate(double.NegativeInfinity, out var distance) && distance.Value == 0);
        Assert.False(Distance.TryCreate(double.PositiveInfinity, out _));
        Assert.False(Distance.TryCreate(double.NaN, out _));
        Assert.Throws<InvalidValueException>(() => Temperature_K.Clamp(Math.Log(-1)));
    }

    [Theory]
    [InlineData(370, 10, 10)]
    [InlineData(-10, 350, -10)]
    [InlineData(360, 0, 0)]
    [InlineData(-180, 180, 180)]
    [InlineData(540, 180, 180)]
    [InlineData(-1e-20, 0, -1e-20)]
    public void Wrap_takes_the_value_modulo_the_range(double input, double heading, double longitude) =>
        Assert.Equal((heading, longitude), (new Heading(input).Value, new Longitude(input).Value));

    [Fact]
    public void A_wrapped_double_never_lands_on_its_exclusive_bound()
    {
        var nearTurns = Gen.Int[-5, 5]
            .Select(Gen.Bool, (turns, above) =>
                above ? Math.BitIncrement(turns * 180.0) : Math.BitDecrement(turns * 180.0)
            );
        foreach (var input in Gen.OneOf(nearTurns, Gen.Double.Where(double.IsFinite)).Draw(5000))
        {
            Assert.True(new Heading(input).Value is >= 0 and < 360, $"{input:R}");
            Assert.True(new Longitude(input).Value is > -180 and <= 180, $"{input:R}");
        }
    }

    [Fact]
    public void Wrap_is_there_for_any_closed_range() =>
        Assert.Equal([1, 12, 4], [Month.Wrap(13).Value, Month.Wrap(0).Value, Month.Wrap(int.MinValue).Value]);

    [Fact]
    public void Fallback_replaces_any_broken_value_but_not_nonsense()
    {
        Assert.Equal(
            ["Normal", "50", "50"],
            ((string[])["brutal"])
                .Select(text => new Difficulty(text).Value)
                .Concat(((string[])["101", "1e30"]).Select(text => $"{Volume.Parse(text)}"))
        );
        Assert.False(Volume.TryParse("loud", null, out _, out _));
    }

    [Fact]
    public void Arithmetic_saturates_wraps_or_throws()
    {
        var count = new ClampedCount(7);
        Assert.Equal(
            [8, 0, 8, 3, 1, 8, 8],
            new[]
            {
                count + int.MaxValue,
                count * int.MinValue,
                count - int.MinValue,
                count / 2,
                8 - count,
                ++count,
                ++count,
            }.Select(c => c.Value)
        );
        Assert.Equal(10, (new Heading(350) + 20).Value);
        Assert.Equal(
            "AnySByte must be at most 127, but was 128.",
            Fails(AnySByte.MinValue, value => value / -1).Message
        );
        Assert.Equal(ValueErrorCode.AboveMaximum, Fails(Level.MaxValue, value => ++value).Code);
        Assert.Equal(ValueErrorCode.AboveMaximum, Fails(Volume.MaxValue, value => value + 1).Code);
        Assert.Throws<DivideByZeroException>(() => count / 0);
    }

    [Fact]
    public void Real_arithmetic_is_exact_past_the_end_of_its_type()
    {
        Assert.Equal(double.MaxValue, (Distance.MaxValue * 2).Value);
        Assert.Equal((double)(new BigInteger(double.MaxValue) * 7 % 360), (new Heading(7) * double.MaxValue).Value);
        Assert.Equal(
            (decimal)(new BigInteger(decimal.MaxValue) * 15 % 240) / 10,
            (new Hours(1.5m) * decimal.MaxValue).Value
        );
        Assert.Equal(ValueErrorCode.BelowMinimum, Fails(AnyDecimal.MinValue, value => value - 1).Code);
        Assert.Equal(ValueErrorCode.AboveMaximum, Fails(AnyDouble.MaxValue, value => value + value).Code);
        Assert.Equal(ValueErrorCode.NotFinite, Fails(AnyDouble.MaxValue, value => value / 0).Code);
    }

    [Fact]
    public void Operators_are_there_for_generic_math()
    {
        Assert.Equal(6, Twice(new Level(3)).Value);

        static T Twice<T>(T value)
            where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, int, T>, IIncrementOperators<T> =>
            value + (value * 1);
    }

    private static ValueError Fails<T>(T value, Func<T, T> operation) =>
        Assert.Throws<InvalidValueException>(() => operation(value)).Error;
}
