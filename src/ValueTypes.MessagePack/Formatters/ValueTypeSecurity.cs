using MessagePack;

namespace ValueTypes.Formatters;

/// <summary>
/// For untrusted data, MessagePack refuses a key that it has no collision-resistant hash for. This lends a value type
/// that of its primitive.
/// </summary>
internal sealed class ValueTypeSecurity : MessagePackSecurity, IValueTypeVisitor<object>
{
    private readonly MessagePackSecurity _inner;

    public ValueTypeSecurity(MessagePackSecurity inner)
        : this(inner, inner) { }

    private ValueTypeSecurity(MessagePackSecurity settings, MessagePackSecurity inner)
        : base(settings) => _inner = inner;

    public object Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        // The framework's hash of a string is randomized already, and the type's own knows whether case counts.
        if (typeof(T) == typeof(string))
        {
            return EqualityComparer<TSelf>.Default;
        }

        var primitive = _inner.GetEqualityComparer<T>();
        return EqualityComparer<TSelf>.Create(
            (left, right) => left.Equals(right),
            value => primitive.GetHashCode(value.Value)
        );
    }

    protected override IEqualityComparer<T> GetHashCollisionResistantEqualityComparer<T>() =>
        ValueTypeInfo.Find(typeof(T)) is { Members.Count: 0 } info && info.Type == typeof(T)
            ? (IEqualityComparer<T>)info.Accept(this)
            : _inner.GetEqualityComparer<T>();

    protected override MessagePackSecurity Clone() => new ValueTypeSecurity(this, _inner);
}
