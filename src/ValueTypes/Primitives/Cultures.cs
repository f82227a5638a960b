using System.Globalization;

namespace ValueTypes.Primitives;

internal static class Cultures
{
    /// <summary>The provider, or null if it stands for the invariant culture.</summary>
    public static IFormatProvider? Named(IFormatProvider? provider) =>
        provider switch
        {
            null or CultureInfo { Name: "", IsReadOnly: true } => null,
            NumberFormatInfo numbers when numbers == NumberFormatInfo.InvariantInfo => null,
            DateTimeFormatInfo dates when dates == DateTimeFormatInfo.InvariantInfo => null,

            // A copy of the invariant culture counts as named only once its numbers have been changed.
            CultureInfo { Name: "", NumberFormat: { NumberDecimalSeparator: ".", NumberGroupSeparator: "," } } => null,
            _ => provider,
        };

    public static NumberFormatInfo? Numbers(IFormatProvider? culture) =>
        culture?.GetFormat(typeof(NumberFormatInfo)) as NumberFormatInfo;
}
