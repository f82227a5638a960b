using System.Data;
using Dapper;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes;

internal sealed class ValueTypeHandler(ValueTypeAdapter adapter) : SqlMapper.ITypeHandler
{
    // Most providers have no unsigned types.
    public void SetValue(IDbDataParameter parameter, object value) => parameter.Value = value is null or DBNull ? DBNull.Value : adapter.Unwrap(value) switch
    {
        sbyte small => (short)small,
        ushort small => (int)small,
        uint large => (long)large,
        ulong large => large <= long.MaxValue ? (object)(long)large : (decimal)large,
        var other => other,
    };

    public object? Parse(Type destinationType, object value) => value is not (null or DBNull) ? adapter.Convert(value)
        : destinationType != adapter.Rules.Type ? null
        : throw new InvalidValueException(Wording.Missing(adapter.Rules));
}
