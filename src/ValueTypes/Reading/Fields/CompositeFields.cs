using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Fields;

internal sealed class OptionalField<T, TInner>(Field<TInner> inner, Func<TInner, T> convert) : Field<T>
{
    internal override bool IsNullable => true;

    internal override RecordMember[]? Members => inner.Members;

    internal override Field? Item => inner.Item;

    internal override ScalarKind Kind => inner.Kind;

    internal override bool TryRead(InputNode node, RecordReader reader, out T? value)
    {
        var isPresent = inner.TryRead(node, reader, out var found);
        value = isPresent ? convert(found!) : default;
        return isPresent;
    }
}

/// <summary>A member that is made of others.</summary>
internal abstract class CompositeField<T>(JsonTokenType shape) : Field<T>
{
    internal sealed override bool TryRead(InputNode node, RecordReader reader, out T? value)
    {
        value = default;
        if (node.IsRepeated)
        {
            reader.FailRepeated();
        }
        else if (node.IsBlank(reader.Cells))
        {
            return false;
        }
        else if (node.Token != shape)
        {
            reader.Fail(WrongShape(node.Token));
        }
        else
        {
            value = ReadParts(node, reader);
        }

        return true;
    }

    protected ValueError WrongShape(JsonTokenType found) =>
        new(ValueErrorCode.Malformed, $"The value must be {JsonTokens.Describe(shape)}, but was {JsonTokens.Describe(found)}.");

    protected abstract T? ReadParts(InputNode node, RecordReader reader);
}

internal sealed class ListField<TList, T>(Field<T> item, Func<List<T>, TList> convert) : CompositeField<TList>(JsonTokenType.StartArray)
{
    internal override Field Item => item;

    protected override TList ReadParts(InputNode node, RecordReader reader)
    {
        var items = new List<T>();
        var lastKept = node.IsExplicit ? int.MaxValue : item.IsNullable ? node.Items.LastOrDefault(pair => !pair.Value.IsBlank(reader.Cells)).Key : -1;
        foreach (var (index, part) in node.Items.TakeWhile(_ => !reader.HasStopped))
        {
            // A spare column or form field is not an item, but a JSON null is, and so is a gap that can hold its place as null.
            if (index <= lastKept || !part.IsBlank(reader.Cells))
            {
                items.Add(reader.ReadItem(index, part, item)!);
            }
        }

        return convert(items);
    }
}
