using System.Text.Json;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Fields;

internal sealed class ListField<TList, T>(Field<T> item, Func<List<T>, TList> convert)
    : CompositeField<TList>(JsonTokenType.StartArray)
{
    internal override Field Item => item;

    protected override TList ReadParts(InputNode node, RecordReader reader)
    {
        var items = new List<T>();
        var blanksKeptUpTo = BlanksKeptUpTo(node, reader.Cells);
        foreach (var (index, part) in node.Items)
        {
            if (reader.HasStopped)
            {
                break;
            }

            if (index <= blanksKeptUpTo || !part.IsBlank(reader.Cells))
            {
                items.Add(reader.ReadItem(index, part, item)!);
            }
        }

        return convert(items);
    }

    /// <summary>The last index at which a blank counts as an item. A spare column or form field does not.</summary>
    private int BlanksKeptUpTo(InputNode list, ICells? cells)
    {
        // A JSON null is always an item.
        if (list.IsExplicit)
        {
            return int.MaxValue;
        }

        // A gap before a later item holds its place, if it can do so as null.
        return item.IsNullable ? list.Items.LastOrDefault(pair => !pair.Value.IsBlank(cells)).Key : -1;
    }
}
