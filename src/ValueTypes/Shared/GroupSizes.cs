using System.Globalization;
using System.Runtime.CompilerServices;

namespace ValueTypes.Shared;

/// <summary>How many digits a culture puts in the last group of a number, and in those before it.</summary>
internal sealed record GroupSizes(int Last, int Inner)
{
    // NumberGroupSizes returns a new array each time, and TryParse must not allocate.
    private static readonly ConditionalWeakTable<NumberFormatInfo, GroupSizes> Cache = new();

    public static GroupSizes Of(NumberFormatInfo culture) => Cache.GetValue(culture, static format => Read(format));

    private static GroupSizes Read(NumberFormatInfo culture)
    {
        var sizes = culture.NumberGroupSizes;
        if (sizes.Length == 0)
        {
            return new(0, 0);
        }

        var hasOwnInnerSize = sizes.Length > 1 && sizes[1] > 0;
        return new(sizes[0], hasOwnInnerSize ? sizes[1] : sizes[0]);
    }
}
