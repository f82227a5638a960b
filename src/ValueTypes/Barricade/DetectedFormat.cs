using System.Collections.ObjectModel;
using System.Text;
using ValueTypes.Shared;

namespace ValueTypes;

/// <summary>How a stream is being read, for <see cref="ReadOptions.OnFormatDetected"/>. JSON has only an encoding.</summary>
public sealed class DetectedFormat
{
    internal DetectedFormat(Encoding encoding) => Encoding = encoding;

    /// <summary>The encoding. Text that has been plain ASCII so far counts as UTF-8.</summary>
    public Encoding Encoding { get; }

    /// <summary>The character between cells.</summary>
    public char? Separator { get; internal init; }

    /// <summary>The line of the header, from 1.</summary>
    public int? HeaderLine { get; internal init; }

    /// <summary>The decimal separator. It is null until a culture or a number shows it.</summary>
    public char? DecimalMark { get; internal init; }

    /// <summary>
    /// By its name in the header, each column that has dates such as 03/04/2021. It is empty where a culture or a format
    /// gives their order.
    /// </summary>
    public IReadOnlyDictionary<string, DateOrder> DateOrders { get; internal init; } =
        ReadOnlyDictionary<string, DateOrder>.Empty;

    /// <summary>Everything that is known, on one line for a log.</summary>
    public override string ToString() => string.Join(", ", Facts());

    internal bool IsSameAs(DetectedFormat other) => Facts().SequenceEqual(other.Facts());

    private IEnumerable<string> Facts()
    {
        yield return Encoding.WebName;
        if (Separator is { } separator)
        {
            yield return $"separator {Echo.Quoted([separator])}";
            yield return $"header on line {HeaderLine}";
        }

        if (DecimalMark is { } mark)
        {
            yield return $"decimal mark \"{mark}\"";
        }

        foreach (var (column, order) in DateOrders)
        {
            yield return $"{Echo.Quoted(column)} {order}";
        }
    }
}
