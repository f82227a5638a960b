using System.Globalization;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>The rules of an integer type, as decimals, which hold every integer.</summary>
internal sealed record Integers(decimal Lowest, decimal Highest, decimal Step, decimal TypeMin, decimal TypeMax)
{
    /// <summary>The first legal value from 1 upwards, which is where a count of rows can start.</summary>
    public decimal FirstKey => Math.Max(Lowest, Step);

    public static bool IsInteger(Type type) =>
        !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.UInt64;

    /// <summary>Null if the underlying type is not an integer.</summary>
    public static Integers? Of(ValueTypeAdapter adapter) =>
        IsInteger(adapter.UnderlyingType) ? adapter.Accept(new Reader()) : null;

    public static decimal ToNumber(object? value) => Convert.ToDecimal(value, CultureInfo.InvariantCulture);

    public static object FromNumber(decimal number, Type type) =>
        Convert.ChangeType(number, type, CultureInfo.InvariantCulture);

    private sealed class Reader : IValueTypeVisitor<Integers>
    {
        public Integers Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            var rules = TSelf.Rules;
            var limits = Primitives.Primitive<T>.Instance.Limits;
            return new(
                ToNumber(rules.Lowest),
                ToNumber(rules.Highest),
                Math.Max(ToNumber(rules.MultipleOf), 1),
                ToNumber(limits.Lowest),
                ToNumber(limits.Highest)
            );
        }
    }
}
