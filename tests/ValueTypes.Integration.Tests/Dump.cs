using System.Collections;
using System.Globalization;

namespace ValueTypes.Integration.Tests;

/// <summary>Writes an object so that it equals its twin: with no type names, and each value as its primitive.</summary>
public static class Dump
{
    public static string Of(object? value) =>
        value switch
        {
            null => "null",
            IValueType { IsInitialized: false } => "unset",
            IValueType => Of(Unwrap(value)),
            string text => $"'{text}'",
            DateTime or DateTimeOffset or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
            IConvertible or IFormattable => Convert.ToString(value, CultureInfo.InvariantCulture)!,
            IEnumerable items => $"[{string.Join(' ', items.Cast<object?>().Select(Of))}]",
            _ => $"{{{string.Join(' ', Members(value))}}}",
        };

    public static object Unwrap(object value) => value.GetType().GetProperty("Value")!.GetValue(value)!;

    private static IEnumerable<string> Members(object owner) =>
        owner
            .GetType()
            .GetProperties()
            .Select(property => $"{property.Name}={Of(property.GetValue(owner))}")
            .Concat(owner.GetType().GetFields().Select(member => $"{member.Name}={Of(member.GetValue(owner))}"));
}
