using ValueTypes.Conversion;

namespace ValueTypes;

/// <summary>One member of a value with several.</summary>
public sealed class ValueTypeMember
{
    private readonly CompositeAdapter _owner;
    private readonly int _index;

    internal ValueTypeMember(CompositeAdapter owner, int index) => (_owner, _index) = (owner, index);

    /// <summary>The name of its property.</summary>
    public string Name => _owner.Members[_index].DeclaredName;

    /// <summary>The type of its property, which may be a <see cref="Nullable{T}"/> or another value type.</summary>
    public Type Type => _owner.Members[_index].Field.Type;

    /// <summary>Whether it may be null.</summary>
    public bool IsNullable => _owner.Members[_index].Field.IsNullable;

    /// <summary>The rules of a plain member, as a <see cref="ValueRules{T}"/>. Null if it is a value type.</summary>
    public ValueRules? Rules => _owner.Members[_index].Field.Bare.Rules;

    /// <summary>Tells whether the member may hold a value. The owner's <c>Validate</c> hook is not asked.</summary>
    /// <exception cref="ArgumentException">The value is of another type.</exception>
    public bool IsValid(object? value)
    {
        RequireOwnType(value, nameof(value));
        return _owner.FaultIn(_index, value) is null;
    }

    internal void RequireOwnType(object? value, string parameter)
    {
        var expected = _owner.Members[_index].Field.Bare.Type;
        if (value is not null && !expected.IsInstanceOfType(value))
        {
            throw ValueTypeInfo.WrongType($"{_owner.Name}.{Name}", expected, value, parameter);
        }
    }
}
