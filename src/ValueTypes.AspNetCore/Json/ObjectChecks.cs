using System.Reflection;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Json;

/// <summary>The checks that any object gets once the serializer has read it.</summary>
internal static class ObjectChecks
{
    /// <summary>Refuses an object that leaves a value type unset.</summary>
    /// <param name="contract">The object's contract.</param>
    /// <param name="isDescribed">Whether the contract may be for an OpenAPI document.</param>
    public static void RequireValues(JsonTypeInfo contract, bool isDescribed)
    {
        var required = contract.Properties.Where(property => NeedsValue(contract, property)).ToArray();
        if (required.Length == 0)
        {
            return;
        }

        var needsBlank = isDescribed || Array.Exists(required, property => property.IsRequired);
        var blank = needsBlank ? contract.CreateObject?.Invoke() : null;
        foreach (var property in required)
        {
            if (isDescribed)
            {
                property.IsRequired |= property.Set is not null && (blank is null || IsUnset(property, blank));
            }
            else if (blank is null ? IsParameter(contract, property) : IsUnset(property, blank))
            {
                // Its absence shows. The serializer's check would answer first, and a minimal API hides that message.
                property.IsRequired = false;
            }
        }

        Prepend(contract, target => [.. required.Where(property => IsUnset(property, target)).Select(Missing)]);
    }

    /// <summary>A member's own converter makes its barricades without their contracts.</summary>
    public static void CheckConvertedMembers(JsonTypeInfo contract)
    {
        foreach (var property in contract.Properties.Where(IsConvertedHolder))
        {
            Prepend(contract, target =>
                GraphCheck.Of(property.Get!(target)).ConvertAll(fault => InputErrors.Under(property.Name, fault))
            );
        }
    }

    /// <summary>Adds a check ahead of the object's own callback, which may read its values.</summary>
    public static void Prepend(JsonTypeInfo contract, Func<object, List<InputError>> check)
    {
        var next = contract.OnDeserialized;
        contract.OnDeserialized = target =>
        {
            ThrowIfAny(check(target));
            next?.Invoke(target);
        };
    }

    public static void ThrowIfAny(List<InputError> faults)
    {
        if (faults.Count > 0)
        {
            throw JsonFailure.Of(faults);
        }
    }

    public static bool IsSettable(JsonTypeInfo contract, JsonPropertyInfo property) =>
        property.Set is not null || IsParameter(contract, property);

    /// <summary>Whether the serializer passes the property to the constructor.</summary>
    public static bool IsParameter(JsonTypeInfo contract, JsonPropertyInfo property)
    {
#if NET9_0_OR_GREATER
        return contract.CreateObject is null && property.AssociatedParameter is not null;
#else
        var key = Shared.InputNames.Key(DeclaredName(property));
        var parameters = contract.CreateObject is null ? ModelTypes.ConstructorParameters(contract.Type) : [];
        return parameters.Any(parameter => Shared.InputNames.Matches(parameter.Name, key));
#endif
    }

    /// <summary>The name in C#. A context that was generated for .NET 8 knows only the name in JSON.</summary>
    public static string DeclaredName(JsonPropertyInfo property) =>
        (property.AttributeProvider as MemberInfo)?.Name ?? property.Name;

    private static bool IsConvertedHolder(JsonPropertyInfo property) =>
        property is { CustomConverter: not null, Get: not null } && ModelTypes.HoldsBarricades(property.PropertyType);

    private static bool NeedsValue(JsonTypeInfo contract, JsonPropertyInfo property) =>
        Unset.IsDefaultOf(property.PropertyType) && property.Get is not null && IsSettable(contract, property);

    private static bool IsUnset(JsonPropertyInfo property, object target) => Unset.Is(property.Get!(target));

    private static InputError Missing(JsonPropertyInfo property) =>
        InputErrors.At(property.Name, Unset.Missing(property.PropertyType));
}
