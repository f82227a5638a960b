using System.Diagnostics.CodeAnalysis;
using ValueTypes.Errors;

namespace ValueTypes.Conversion;

/// <summary>The public face of a type that wraps one value.</summary>
internal sealed class SingleValueInfo(ValueTypeAdapter adapter) : ValueTypeInfo
{
    public override Type UnderlyingType => adapter.UnderlyingType;

    public override ValueRules Rules => adapter.Rules;

    public override IReadOnlyList<ValueTypeMember> Members => [];

    public override bool TryCreate(object? underlying, [NotNullWhen(true)] out object? value, out ValueError error)
    {
        if (underlying is null)
        {
            (value, error) = (null, Wording.Missing(Rules));
            return false;
        }

        if (!UnderlyingType.IsInstanceOfType(underlying))
        {
            throw WrongType(Rules.Name, UnderlyingType, underlying, nameof(underlying));
        }

        value = adapter.TryCreate(underlying, out error);
        return value is not null;
    }

    public override object Unwrap(object value)
    {
        RequireOwnType(value);
        return adapter.Unwrap(value);
    }

    public override bool TryParse(
        string? text,
        IFormatProvider? provider,
        [NotNullWhen(true)] out object? value,
        out ValueError error
    )
    {
        if (text is null)
        {
            return TryCreate(null, out value, out error);
        }

        value = adapter.TryParse(text, provider, out var parsed, out error) ? parsed : null;
        return value is not null;
    }

    public override string Format(object value, IFormatProvider? provider = null)
    {
        RequireOwnType(value);
        return adapter.Format(value, provider);
    }

    public override TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor)
    {
        ArgumentNullException.ThrowIfNull(visitor);
        return adapter.Accept(visitor);
    }
}
