using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>
/// Sends barricade types through their reader, and refuses any other object that leaves a value type unset.
/// </summary>
internal sealed partial class BodyContracts(IJsonTypeInfoResolver inner) : IJsonTypeInfoResolver
{
    public static void Install(JsonSerializerOptions options) =>
        options.TypeInfoResolver = new BodyContracts(
            JsonTypeInfoResolver.Combine([.. options.TypeInfoResolverChain, ProblemContext.Default])
        );

    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        // The OpenAPI generator and the barricade's writer wrap this resolver in another, and both need the plain shape
        // of a type.
        var isForReading = options.TypeInfoResolverChain.Contains(this);
        var record = IRecordField.Find(type) is { } found && !IsPolymorphic(type) ? found : null;
        if (record is not null && isForReading)
        {
            return record.Accept(new BarricadeContract(options));
        }

        var contract = inner.GetTypeInfo(type, options);
        var lacksConverter = contract?.Kind != JsonTypeInfoKind.None && type.IsAssignableTo(typeof(IValueType));
        if (lacksConverter && ValueTypeAdapter.Find(type) is { } adapter)
        {
            // A source-generated context's Converters do not follow it into the application's options.
            return adapter.Accept(new ValueContract(options));
        }

        if (contract?.Kind == JsonTypeInfoKind.Object)
        {
            if (record is null)
            {
                RequireValues(contract, isForReading);
            }
            else
            {
                Describe(contract, record);
            }
        }

        return contract;
    }

    // The serializer does not let a converter take part in a type discriminator.
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "An interface that is serialized polymorphically is in use, so it is kept."
    )]
    private static bool IsPolymorphic(Type? type)
    {
        if (type is null)
        {
            return false;
        }

        var owners = type.GetInterfaces().Append(type);
        return owners.Any(owner => owner.IsDefined(typeof(JsonDerivedTypeAttribute), inherit: false))
            || IsPolymorphic(type.BaseType);
    }

    private static bool IsSettable(JsonPropertyInfo property) =>
        property.Set is not null || property.AssociatedParameter is not null;

    private static void Describe(JsonTypeInfo contract, IRecordField record)
    {
        foreach (var property in contract.Properties.Where(IsSettable))
        {
            var declared = (property.AttributeProvider as MemberInfo)?.Name ?? property.Name;
            if (
                Array.Find(record.Members, member =>
                    member.DeclaredName.Equals(declared, StringComparison.OrdinalIgnoreCase)
                ) is
                { } member
            )
            {
                property.Name = member.InputName ?? property.Name;
                property.IsRequired = member.IsRequired && property.Set is not null;
            }
        }
    }

    private static void RequireValues(JsonTypeInfo contract, bool isForReading)
    {
        var required = contract.Properties.Where(NeedsValue).ToArray();
        if (required.Length == 0)
        {
            return;
        }

        // The serializer's own check for required members would answer first, and a minimal API would hide its message.
        var blank = isForReading ? null : contract.CreateObject?.Invoke();
        foreach (var property in required)
        {
            var isDescribed = !isForReading && property.Set is not null;
            property.IsRequired = isDescribed && (blank is null || IsUnset(property, blank));
        }

        var next = contract.OnDeserialized;
        contract.OnDeserialized = target =>
        {
            if (Array.Exists(required, property => IsUnset(property, target)))
            {
                throw JsonFailure.Of([.. required.Where(property => IsUnset(property, target)).Select(Missing)]);
            }

            next?.Invoke(target);
        };
    }

    private static bool NeedsValue(JsonPropertyInfo property) =>
        IsSettable(property)
        && property.Get is not null
        && ValueTypeAdapter.FindRequired(property.PropertyType) is not null;

    private static bool IsUnset(JsonPropertyInfo property, object target) =>
        property.Get!(target) is IValueType { IsInitialized: false };

    private static InputError Missing(JsonPropertyInfo property) =>
        new(
            property.Name,
            ValueErrorCode.Missing,
            Wording.Missing(ValueTypeAdapter.Find(property.PropertyType)!.Rules).Message
        );

    private sealed class ValueContract(JsonSerializerOptions options) : IValueTypeVisitor<JsonTypeInfo>
    {
        public JsonTypeInfo Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull =>
            JsonMetadataServices.CreateValueInfo<TSelf>(options, new ValueTypeJsonConverter<TSelf, T>());
    }

    private sealed class BarricadeContract(JsonSerializerOptions options) : IBarricadeVisitor<JsonTypeInfo>
    {
        public JsonTypeInfo Visit<T>()
            where T : IBarricade<T> =>
            JsonMetadataServices.CreateValueInfo<T>(options, new BarricadeJsonConverter<T>(options));
    }

    /// <summary>Lets the problem response be written where there is no reflection.</summary>
    [JsonSerializable(typeof(HttpValidationProblemDetails))]
    private sealed partial class ProblemContext : JsonSerializerContext;
}
