using System.Runtime.CompilerServices;
using System.Text.Json;

namespace ValueTypes.Tests;

public class DefaultTests
{
    [Fact]
    public void Types_are_as_small_as_their_primitive_wherever_a_pattern_is_spare()
    {
        Assert.Equal(
            [4, 8, 4, 1, 4],
            [Size<Month>(), Size<Temperature_K>(), Size<ClampedCount>(), Size<BoundedByte>(), Size<AnyFloat>()]
        );
        Assert.Equal(
            [16, 16, 16, 4, 8, 8],
            [
                Size<AnyDecimal>(),
                Size<OrderId>(),
                Size<AnyMoment>(),
                Size<AnyDate>(),
                Size<AnyTime>(),
                Size<AnyDateTime>(),
            ]
        );
        Assert.Equal([8, 2], [Size<AnyInt>(), Size<AnyByte>()]);
    }

    [Fact]
    public void Default_is_unset_for_every_layout()
    {
        Unset<Month, int>(1);
        Unset<BoundedByte, byte>(0);
        Unset<BoundedSByte, sbyte>(-100);
        Unset<BoundedShort, short>(0);
        Unset<AnyInt, int>(0);
        Unset<AnyLong, long>(long.MinValue);
        Unset<Temperature_K, double>(0);
        Unset<AnyFloat, float>(float.MinValue);
        Unset<AnyDecimal, decimal>(0);
        Unset<AnyString, string>("");
        Unset<AnyChar, char>('\0');
        Unset<AnyGuid, Guid>(Guid.Empty);
        Unset<OrderId, Guid>(new Guid(new string('f', 32)));
        Unset<AnyDate, DateOnly>(default);
        Unset<AnyTime, TimeOnly>(default);
        Unset<AnyDuration, TimeSpan>(default);
        Unset<AnyDateTime, DateTime>(default);
        Unset<AnyMoment, DateTimeOffset>(default);
    }

    [Fact]
    public void Default_is_the_declared_value_for_every_layout()
    {
        Declared<ClampedCount, int>(0, 8);
        Declared<DefaultInt, int>(6, 0);
        Declared<DefaultFloat, float>(1.5f, 0);
        Declared<DefaultDouble, double>(0, -1);
        Declared<DefaultDecimal, decimal>(1.5m, 0);
        Declared<DefaultString, string>("none", "");
        Declared<Grade, char>('C', 'A');
        Declared<DefaultGuid, Guid>(new("11111111-2222-3333-4444-555555555555"), Guid.Empty);
        Declared<DefaultDate, DateOnly>(new(2020, 2, 29), default);
        Declared<OfficeTime, TimeOnly>(new(9, 0), new(8, 0));
        Declared<Timeout, TimeSpan>(TimeSpan.FromMinutes(90), TimeSpan.MaxValue);
        Declared<DefaultDateTime, DateTime>(new(2020, 1, 1), default);
        Declared<Since2020, DateTimeOffset>(new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero), DateTimeOffset.MaxValue);
        Assert.Equal(
            ["1.50", "2020-01-01T00:00:00Z", "2020-01-01T02:00:00+02:00"],
            [$"{default(DefaultDecimal)}", $"{default(DefaultDateTime)}", $"{default(Since2020)}"]
        );
    }

    [Fact]
    public void Casts_and_arithmetic_refuse_an_unset_value()
    {
        var levels = new Level[1];
        Assert.Throws<InvalidOperationException>(() => (int)levels[0]);
        Assert.Throws<InvalidOperationException>(() => levels[0] + 1);
        Assert.Equal("(unset NamedMonth)", $"{(new NamedMonth[1])[0]}");
    }

    private static int Size<T>() => Unsafe.SizeOf<T>();

    private static void Unset<TSelf, T>(T legal)
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        TSelf unset = default,
            other = default;
        Assert.True(TSelf.TryCreate(legal, out var set) && set.IsInitialized);
        Assert.Equal(legal, set.Value);
        Assert.False(unset.IsInitialized);
        Assert.Contains(typeof(TSelf).Name, Assert.Throws<InvalidOperationException>(() => unset.Value).Message);
        Assert.Throws<InvalidOperationException>(() => JsonSerializer.Serialize(unset));
        Assert.True(unset == other && unset.GetHashCode() == other.GetHashCode() && unset.CompareTo(other) == 0);
        Assert.True(unset != set && unset < set && set >= unset && unset.CompareTo(set) < 0);
        Assert.Equal($"(unset {typeof(TSelf).Name})", $"{unset}");
        Assert.False(unset.TryFormat(new char[2], out _, default, null));
    }

    private static void Declared<TSelf, T>(T expected, T different)
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        Assert.True(default(TSelf).IsInitialized);
        Assert.Equal(expected, default(TSelf).Value);
        Assert.True(
            TSelf.TryCreate(expected, out var same)
                && same == default
                && same.GetHashCode() == default(TSelf).GetHashCode()
        );
        Assert.True(TSelf.TryCreate(different, out var other) && other != default);
        Assert.Equal(different, other.Value);
    }
}
