using System.Data;
using Dapper;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes;

internal sealed class ValueTypeHandler(ValueTypeAdapter adapter) : SqlMapper.ITypeHandler
{
    public void SetValue(IDbDataParameter parameter, object value)
    {
        var underlying = value is null or DBNull ? DBNull.Value : adapter.Unwrap(value);
        var (handler, type) = PrimitiveMapping.ForParameter(adapter.UnderlyingType);
        if (handler is not null)
        {
            handler.SetValue(parameter, underlying);
            return;
        }

        parameter.Value = Widen(underlying);
        if (type is { } chosen && IsChosenByApplication(chosen))
        {
            parameter.DbType = chosen;
        }
        else if (type is { } standard && underlying is DBNull)
        {
            // With no value to go by, PostgreSQL cannot tell the type in "@month IS NULL".
            parameter.DbType = Widen(standard);
        }
    }

    public object? Parse(Type destinationType, object value)
    {
        if (value is not (null or DBNull))
        {
            return adapter.Convert(PrimitiveMapping.Parse(adapter, value) ?? value);
        }

        var isNullable = destinationType != adapter.Rules.Type;
        return isNullable ? null : throw new InvalidValueException(Wording.Missing(adapter.Rules));
    }

    // What AddTypeMap is used for. Providers infer Dapper's own choices from the value.
    private static bool IsChosenByApplication(DbType type) =>
        type is DbType.AnsiString or DbType.AnsiStringFixedLength or DbType.StringFixedLength
        || type is DbType.Date or DbType.DateTime2 or DbType.Currency;

    // Most providers have no unsigned types.
    private static DbType Widen(DbType type) =>
        type switch
        {
            DbType.SByte => DbType.Int16,
            DbType.UInt16 => DbType.Int32,
            DbType.UInt32 or DbType.UInt64 => DbType.Int64,
            _ => type,
        };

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
