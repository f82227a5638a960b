using System.Diagnostics.CodeAnalysis;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;

namespace ValueTypes.Conversion;

/// <summary>The public face of a value with several members.</summary>
internal sealed class CompositeInfo(CompositeAdapter adapter) : ValueTypeInfo
{
    public override Type UnderlyingType => typeof(object[]);

    public override ValueRules Rules { get; } = new ValueRules<object?[]>(adapter.Type);

    public override IReadOnlyList<ValueTypeMember> Members { get; } =
    [.. adapter.Members.Select((_, index) => new ValueTypeMember(adapter, index))];

    public override bool TryCreate(object? underlying, [NotNullWhen(true)] out object? value, out ValueError error)
    {
        if (underlying is null)
        {
            (value, error) = (null, Wording.Missing(adapter.Name));
            return false;
        }

        value = adapter.TryCreate(AsParts(underlying), out error);
        return value is not null;
    }

    public override object Unwrap(object value)
    {
        RequireOwnType(value);
        return adapter.PartsOf((IComposite)value);
    }

    public override bool TryParse(
        string? text,
        IFormatProvider? provider,
        [NotNullWhen(true)] out object? value,
        out ValueError error
    ) => throw HasNoText();

    public override string Format(object value, IFormatProvider? provider = null) => throw HasNoText();

    public override TResult Accept<TResult>(IValueTypeVisitor<TResult> visitor)
    {
        ArgumentNullException.ThrowIfNull(visitor);
        return adapter.Accept(visitor);
    }

    private object?[] AsParts(object underlying)
    {
        if (underlying is not object?[] parts)
        {
            throw WrongType(adapter.Name, UnderlyingType, underlying, nameof(underlying));
        }

        if (parts.Length != Members.Count)
        {
            var expected = Wording.Count(Members.Count, "member");
            throw new ArgumentException(
                $"{adapter.Name} has {expected}, but was given {parts.Length}.",
                nameof(underlying)
            );
        }

        foreach (var (member, part) in Members.Zip(parts))
        {
            member.RequireOwnType(part, nameof(underlying));
        }

        return parts;
    }

    private NotSupportedException HasNoText() =>
        new($"{adapter.Name} has several members, so it has no single text. Read and write each of its Members.");
}
