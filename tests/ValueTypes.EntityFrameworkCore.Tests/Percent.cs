#pragma warning disable VT1002 // Some of these operators are meant to be able to fail.

namespace ValueTypes.EntityFrameworkCore.Tests;

/// <summary>Most of its operators mean something else than SQL's.</summary>
[ValueType<int>, InRange(0, 100)]
public readonly partial struct Percent
{
    public static explicit operator double(Percent share) => share.Value / 100.0;

    public static explicit operator long(Percent share) => share.Value;

    public static explicit operator Temperature_K(Percent share) => new(share.Value + 273.15);

    public static Percent operator -(Percent share) => new(100 - share.Value);

    public static Percent operator +(Percent left, Percent right) => Clamp(left.Value + right.Value);

    public static int operator -(Percent left, Percent right) => left.Value - right.Value;

    public static Percent operator *(Percent left, Percent right)
    {
        return new(left.Value * right.Value / 100);
    }

    public static decimal operator *(Percent share, Price price) => share.Value * price.Value;

    public static Percent operator /(Percent part, Percent whole) =>
        whole.Value == 0 ? MaxValue : new(100 * part.Value / whole.Value);

    public static Percent operator %(Percent share, int factor) => new(share.Value * factor);

    public static bool operator >=(Percent share, double fraction) => (double)share >= fraction;

    public static bool operator <=(Percent share, double fraction) => (double)share <= fraction;

    public static bool operator ==(Percent share, int number) => share.Value == number;

    public static bool operator !=(Percent share, int number) => share.Value != number;
}
