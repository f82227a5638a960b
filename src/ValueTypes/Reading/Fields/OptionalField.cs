using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Fields;

internal sealed class OptionalField<T, TInner>(Field<TInner> inner, Func<TInner, T> convert) : Field<T>
{
    internal override bool IsNullable => true;

    internal override RecordMember[]? Members => inner.Members;

    internal override Field? Item => inner.Item;

    internal override ScalarKind Kind => inner.Kind;

    internal override Field Bare => inner;

    internal override bool TryRead(InputNode node, RecordReader reader, out T? value)
    {
        var isPresent = inner.TryRead(node, reader, out var found);
        value = isPresent ? convert(found!) : default;
        return isPresent;
    }
}
