using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.Serialization;
using Microsoft.Extensions.Primitives;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>How a minimal API's form mapper sees a type.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = NotTrimmed)]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = NotTrimmed)]
internal static class FormMapping
{
    private const string NotTrimmed = "The form mapper that this follows does not support trimming either.";

    public static IEnumerable<(string Name, PropertyInfo Property)> Mapped(Type type) =>
        type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property =>
                property.GetIndexParameters().Length == 0
                && property.GetMethod is not null
                && !property.IsDefined(typeof(IgnoreDataMemberAttribute))
            )
            .Where(property => property.SetMethod?.IsPublic == true || IsParameter(property))
            .Select(property => (property.GetCustomAttribute<DataMemberAttribute>()?.Name ?? property.Name, property));

    /// <summary>Whether the endpoint reads it from one field with <c>TryParse</c>, and not with the mapper.</summary>
    public static bool IsParsed(Type type) =>
        type.GetMember("TryParse", BindingFlags.Public | BindingFlags.Static).Length > 0
        || type.GetInterfaces().Any(face => face.Name == typeof(IParsable<>).Name);

    public static bool IsParameter(PropertyInfo property) =>
        property
            .ReflectedType!.GetConstructors()
            .SelectMany(constructor => constructor.GetParameters())
            .Any(parameter => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Takes out a field, and those of its items and members.</summary>
    public static void Remove(Dictionary<string, StringValues> form, string name)
    {
        foreach (var key in form.Keys.Where(IsUnderName).ToList())
        {
            form.Remove(key);
        }

        bool IsUnderName(string key) =>
            key.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            && key.AsSpan(name.Length) is [] or ['.' or '[', ..];
    }

    public static string? Text(object value) =>
        value switch
        {
            IValueType own => own.Adapter.Format(own, null),
            Uri address => address.OriginalString,
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)value).ToString(
                "O",
                CultureInfo.InvariantCulture
            ),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
