using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json;

namespace ValueTypes.Tests;

public class BoundsTests
{
    [Fact]
    public void Integers_accept_each_bound_and_refuse_its_neighbour()
    {
        Check<BoundedSByte, sbyte>(-101, -100, 100, 101);
        Check<BoundedByte, byte>(null, 0, 254, 255);
        Check<BoundedShort, short>(short.MinValue, short.MinValue + 1, short.MaxValue - 1, short.MaxValue);
        Check<BoundedUShort, ushort>(0, 1, 65_000, 65_001);
        Check<BoundedInt, int>(-5, -4, 5, 6);
        Check<BoundedUInt, uint>(6, 7, uint.MaxValue - 1, uint.MaxValue);
        Check<BoundedLong, long>(long.MinValue, long.MinValue + 1, 9_007_199_254_740_993, 9_007_199_254_740_994);
        Check<BoundedULong, ulong>(ulong.MaxValue - 3, ulong.MaxValue - 2, ulong.MaxValue - 1, ulong.MaxValue);
    }

    [Fact]
    public void Reals_accept_each_bound_and_refuse_its_neighbour()
    {
        Check<BoundedFloat, float>(MathF.BitDecrement(-0.1f), -0.1f, 0.1f, MathF.BitIncrement(0.1f));
        Check<BoundedDouble, double>(0, double.Epsilon, Math.BitDecrement(1), 1);
        Check<BoundedDecimal, decimal>(0, 1e-28m, 359.99999999999999999999999999m, 360);
    }

    [Fact]
    public void MinValue_and_MaxValue_are_legal_values()
    {
        Assert.Equal((-4, 5), (BoundedInt.MinValue.Value, BoundedInt.MaxValue.Value));
        Assert.Equal(
            (double.Epsilon, Math.BitDecrement(1)),
            (BoundedDouble.MinValue.Value, BoundedDouble.MaxValue.Value)
        );
        Assert.Equal(
            (1e-28m, 359.99999999999999999999999999m),
            (BoundedDecimal.MinValue.Value, BoundedDecimal.MaxValue.Value)
        );
        Assert.Equal((-95, 95), (Fives.MinValue.Value, Fives.MaxValue.Value));
        Assert.Equal(double.MaxValue, Temperature_K.MaxValue.Value);
        Assert.Throws<InvalidValueException>(() => Even.MaxValue);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void NaN_and_the_infinities_are_never_values(double input)
    {
        Assert.Equal(
            ValueErrorCode.NotFinite,
            Assert.Throws<InvalidValueException>(() => new Temperature_K(input)).Error.Code
        );
        Assert.False(AnyDouble.TryCreate(input, out _));
        Assert.False(AnyFloat.TryCreate((float)input, out _));
        Assert.False(Heading.TryCreate(input, out _));
        Assert.False(Temperature_K.TryParse(input.ToString(CultureInfo.InvariantCulture), null, out _, out var error));
        Assert.Equal(ValueErrorCode.NotFinite, error.Code);
    }

    [Fact]
    public void Negative_zero_becomes_zero()
    {
        Assert.False(double.IsNegative(new Temperature_K(-0.0).Value));
        Assert.False(double.IsNegative(new DefaultDouble(-0.0).Value));
        Assert.False(float.IsNegative(new DefaultFloat(-0.0f).Value));
        Assert.False(decimal.IsNegative(new AnyDecimal(decimal.Negate(0.0m)).Value));
        Assert.Equal("0", Temperature_K.Parse("-0").ToString());
        Assert.Equal(new AnyDouble(0).GetHashCode(), new AnyDouble(-0.0).GetHashCode());
    }

    [Fact]
    public void TryCreateAll_finds_the_first_invalid_value_at_every_position()
    {
        for (var bad = -1; bad < 70; bad++)
        {
            var source = Enumerable.Range(0, 70).Select(i => i >= bad && bad >= 0 ? 13 : (i % 12) + 1).ToArray();
            var destination = new Month[70];
            Assert.Equal(bad < 0, Month.TryCreateAll(source, destination, out var firstInvalid));
            Assert.Equal(bad, firstInvalid);
            Assert.Equal(
                source.TakeWhile(value => value != 13),
                destination.TakeWhile(month => month.IsInitialized).Select(month => month.Value)
            );
        }
    }

    [Fact]
    public void TryCreateAll_handles_zero_NaN_and_a_short_destination()
    {
        var source = Enumerable.Repeat(-0.0, 70).ToArray();
        source[33] = double.NaN;
        var destination = new Temperature_K[70];
        Assert.False(Temperature_K.TryCreateAll(source, destination, out var firstInvalid));
        Assert.Equal(33, firstInvalid);
        Assert.All(destination[..33], value => Assert.False(double.IsNegative(value.Value)));
        Assert.Throws<ArgumentException>("destination", () =>
            Temperature_K.TryCreateAll(source, new Temperature_K[39], out _)
        );
    }

    private static void Check<TSelf, T>(T? below, T lowest, T highest, T above)
        where TSelf : struct, IValueType<TSelf, T>
        where T : struct, INumber<T>
    {
        foreach (
            var (input, code) in new[]
            {
                (below, ValueErrorCode.BelowMinimum),
                (lowest, default),
                (highest, default),
                (above, ValueErrorCode.AboveMaximum),
            }
        )
        {
            if (input is not { } value)
            {
                continue;
            }

            var text = value.ToString(null, CultureInfo.InvariantCulture);
            var isValid = code == ValueErrorCode.None;
            Assert.Equal(isValid, TSelf.IsValid(value));
            Assert.Equal((isValid, code), (TSelf.TryCreate(value, out var created, out var error), error.Code));
            Assert.Equal((isValid, code), (TSelf.TryParse(text, null, out var parsed, out error), error.Code));
            Assert.Equal(isValid, TSelf.TryParse(Encoding.UTF8.GetBytes(text), null, out var decoded));
            var converter = TypeDescriptor.GetConverter(typeof(TSelf));
            if (isValid)
            {
                Assert.All(
                    [
                        created,
                        parsed,
                        decoded,
                        JsonSerializer.Deserialize<TSelf>(text),
                        (TSelf)converter.ConvertFrom(value)!,
                    ],
                    result => Assert.Equal(value, result.Value)
                );
            }
            else
            {
                Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<TSelf>(text));
                Assert.Throws<InvalidValueException>(() => converter.ConvertFrom(value));
            }
        }
    }
}
