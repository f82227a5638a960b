using ValueTypes.Conversion;
using ValueTypes.Primitives;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>ASP.NET Core binds a <c>DateTime</c> with an offset as UTC, where parsing gives local time.</summary>
internal static class UtcText
{
    /// <summary>The same instant in UTC, or the text itself if it is anything else.</summary>
    public static string For(Type type, string text, IFormatProvider? culture)
    {
        var primitive = ValueTypeAdapter.Find(type)?.UnderlyingType ?? type;
        if (primitive != typeof(DateTime) || !HasOffset(text, culture))
        {
            return text;
        }

        var fault = Primitive<DateTimeOffset>.Instance.Parse(text, culture, null, out var moment);
        return fault == TextFault.None ? Primitive<DateTime>.Instance.ToInvariant(moment.UtcDateTime) : text;
    }

    private static bool HasOffset(string text, IFormatProvider? culture) =>
        Primitive<DateTime>.Instance.Parse(text, culture, null, out var time) == TextFault.None
        && time.Kind == DateTimeKind.Local;
}
