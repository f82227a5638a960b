using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Json;

/// <summary>Tells which barricades the serializer can construct.</summary>
internal static class SerializerReach
{
    /// <summary>
    /// False for what only the generated reader can make whole, such as a type with fields or a private constructor.
    /// </summary>
    public static bool CanMake(Field record, JsonSerializerOptions options)
    {
        if (ContractOf(record.Type, options) is not { } contract || !((IRecordField)record).CanValidate)
        {
            return false;
        }

        if (contract.Kind != JsonTypeInfoKind.Object)
        {
            return contract.Kind == JsonTypeInfoKind.None;
        }

        var takesArguments = contract.Properties.Any(property => ObjectChecks.IsParameter(contract, property));
        var hasConstructor = contract.CreateObject is not null || (takesArguments && HasOneWayIn(contract));
        return hasConstructor && record.Members!.All(member => CanSet(contract, member));
    }

    /// <summary>Null if a generated context lacks the type, or if the serializer refuses its declaration.</summary>
    public static JsonTypeInfo? ContractOf(Type type, JsonSerializerOptions options)
    {
        try
        {
            return options.TryGetTypeInfo(type, out var contract) ? contract : null;
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>Whether a property that anyone can set has been taken out of the contract, or made read-only.</summary>
    public static bool IsClosed(JsonTypeInfo contract, RecordMember member)
    {
        var isOpenInCode = ModelTypes.PropertyOf(contract.Type, member)?.SetMethod?.IsPublic == true;
        var property = RecordContract.PropertyOf(contract, member);
        var isOpenInJson = property is not null && ObjectChecks.IsSettable(contract, property);
        return contract.Kind == JsonTypeInfoKind.Object && isOpenInCode && !isOpenInJson;
    }

    private static bool CanSet(JsonTypeInfo contract, RecordMember member)
    {
        if (IsClosed(contract, member))
        {
            return true;
        }

        return RecordContract.PropertyOf(contract, member) is { } property
            && ObjectChecks.IsSettable(contract, property)
            && (member.IsRequired || KeepsDefault(contract, property, member));
    }

    private static bool KeepsDefault(JsonTypeInfo contract, JsonPropertyInfo property, RecordMember member)
    {
        var parameters = ModelTypes.ConstructorParameters(contract.Type);
        var isParameter = parameters.Any(parameter => ModelTypes.IsNamed(member, parameter.Name));
        if (contract.CreateObject is not null)
        {
            // The serializer passes over a struct's constructor, and so over its default values.
            return !isParameter;
        }

        // A generated context assigns every init-only property, given or not, which loses the initializer.
#if NET9_0_OR_GREATER
        return property.AssociatedParameter is not { IsMemberInitializer: true };
#else
        return isParameter || property.AttributeProvider is not null;
#endif
    }

    private static bool HasOneWayIn(JsonTypeInfo contract) =>
#if NET9_0_OR_GREATER
        contract.ConstructorAttributeProvider is not null;
#else
        ModelTypes.ConstructorParameters(contract.Type).DistinctBy(parameter => parameter.Member).Count() == 1;
#endif
}
