using System.Data;
using Dapper;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes;

internal sealed class ValueTypeHandler(ValueTypeAdapter adapter) : SqlMapper.ITypeHandler
{
    public void SetValue(IDbDataParameter parameter, object value) =>
        parameter.Value = value is null or DBNull ? DBNull.Value : Widen(adapter.Unwrap(value));

    public object? Parse(Type destinationType, object value)
    {
        if (value is not (null or DBNull))
        {
            return adapter.Convert(value);
        }

        var isNullable = destinationType != adapter.Rules.Type;
        return isNullable ? null : throw new InvalidValueException(Wording.Missing(adapter.Rules));
    }

    // Most providers have no unsigned types.
    private static object Widen(object underlying) =>
        underlying switch
        {
            sbyte number => (short)number,
            ushort number => (int)number,
            uint number => (long)number,
            ulong number when number <= long.MaxValue => (long)number,
            ulong number => (decimal)number,
            _ => underlying,
        };
}
