using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Fields;

/// <summary>A member that is made of others.</summary>
internal abstract class CompositeField<T>(JsonTokenType shape) : Field<T>
{
    internal sealed override bool TryRead(InputNode node, RecordReader reader, out T? value)
    {
        value = default;
        if (node.IsRepeated)
        {
            reader.FailRepeated();
            return true;
        }

        if (node.Bound is not null)
        {
            value = TakeBound(node.Bound, reader);
            return true;
        }

        if (node.IsBlank(reader.Cells))
        {
            return false;
        }

        if (node.Token != shape)
        {
            reader.Fail(WrongShape(node.Token));
            return true;
        }

        value = ReadParts(node, reader);
        return true;
    }

    protected ValueError WrongShape(JsonTokenType found) =>
        new(
            ValueErrorCode.Malformed,
            $"The value must be {JsonTokens.Describe(shape)}, but was {JsonTokens.Describe(found)}."
        );

    protected abstract T? ReadParts(InputNode node, RecordReader reader);
}
