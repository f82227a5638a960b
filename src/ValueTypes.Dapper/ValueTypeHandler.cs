using System.Data;
using System.Globalization;
using Dapper;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Primitives;

namespace ValueTypes;

internal sealed class ValueTypeHandler(ValueTypeAdapter adapter) : SqlMapper.ITypeHandler
{
    private readonly bool _isText = adapter.Accept(new IsUnknownToDapper());

    public void SetValue(IDbDataParameter parameter, object value)
    {
        var underlying = value is null or DBNull ? DBNull.Value : adapter.Unwrap(value);
        var (handler, type) = PrimitiveMapping.ForParameter(adapter.UnderlyingType);
        if (handler is not null)
        {
            handler.SetValue(parameter, underlying);
            return;
        }

        if (_isText)
        {
            parameter.Value = underlying is DBNull ? underlying : adapter.Format(value!, null);
            parameter.DbType = DbType.String;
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
            return adapter.Convert(PrimitiveMapping.Parse(adapter, value) ?? AsTruth(value));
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
            Enum member => Widen(Convert.ChangeType(member, member.GetTypeCode(), CultureInfo.InvariantCulture)),
            sbyte number => (short)number,
            ushort number => (int)number,
            uint number => (long)number,
            ulong number when number <= long.MaxValue => (long)number,
            ulong number => (decimal)number,
            _ => underlying,
        };

    // Some databases keep a bool as a number. As for a plain one, all but zero is true.
    private object AsTruth(object stored) =>
        adapter.UnderlyingType == typeof(bool) && stored is IConvertible and IFormattable and not DateTime
            ? Convert.ToBoolean(stored, CultureInfo.InvariantCulture)
            : stored;

    private sealed class IsUnknownToDapper : IValueTypeVisitor<bool>
    {
        public bool Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull => Primitive<T>.Instance is UriPrimitive or ParsablePrimitive<T>;
    }
}
