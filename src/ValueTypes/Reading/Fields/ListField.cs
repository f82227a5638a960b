using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Fields;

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
