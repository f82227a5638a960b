using System.Reflection;
using System.Text.Json.Serialization;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.OpenApi;

internal static class ListedName
{
    /// <summary>
    /// The name under which a schema lists a property, whatever the naming policy. Null if it does not.
    /// </summary>
    public static string? Of(PropertyInfo property, IEnumerable<string> names)
    {
        var key = InputNames.Key(property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name ?? property.Name);
        return names.FirstOrDefault(name => InputNames.Matches(name, key));
    }
}
