using System.Globalization;
using System.Runtime.CompilerServices;

namespace ValueTypes.Shared;

/// <summary>How many digits a culture puts in the last group of a number, and in those before it.</summary>
internal sealed record GroupSizes(int Last, int Inner)
{
    // NumberGroupSizes returns a new array each time, and TryParse must not allocate.
    private static readonly ConditionalWeakTable<NumberFormatInfo, GroupSizes> Cache = new();

    public static GroupSizes Of(NumberFormatInfo culture) => Cache.GetValue(culture, static format => format.NumberGroupSizes switch
    {
        { Length: 0 } => new(0, 0),
        var sizes => new(sizes[0], sizes.Length > 1 && sizes[1] > 0 ? sizes[1] : sizes[0]),
    });
}
