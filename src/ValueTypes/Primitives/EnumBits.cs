using System.Globalization;

namespace ValueTypes.Primitives;

internal static class EnumBits
{
    /// <summary>The bits of an enum's value, or of its number, whichever integer type that has.</summary>
    public static long Of(object value) =>
        Convert.GetTypeCode(value) == TypeCode.UInt64
            ? (long)Convert.ToUInt64(value, CultureInfo.InvariantCulture)
            : Convert.ToInt64(value, CultureInfo.InvariantCulture);
}
