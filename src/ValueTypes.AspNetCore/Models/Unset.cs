using System.Reflection;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Models;

/// <summary>What absent input leaves in a value type, whether that has one member or several.</summary>
internal static class Unset
{
    public static bool Is(object? value) =>
        value is IValueType { IsInitialized: false } or IComposite { IsInitialized: false };

    /// <summary>Whether the type's <c>default</c> is unset, so that input must give it a value.</summary>
    public static bool IsDefaultOf(Type type) =>
        ValueTypeAdapter.FindRequired(type) is not null || CompositeAdapter.Find(type)?.Type == type;

    /// <summary>Whether absent input leaves the property unset.</summary>
    public static bool IsLeftIn(PropertyInfo property) => property.CanWrite && IsDefaultOf(property.PropertyType);

    public static ValueError Missing(Type type) =>
        ValueTypeAdapter.Find(type) is { } adapter
            ? Wording.Missing(adapter.Rules)
            : Wording.Missing(CompositeAdapter.Find(type)!.Name);
}
