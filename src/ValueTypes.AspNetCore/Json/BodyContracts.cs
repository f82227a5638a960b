using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Json;

/// <summary>
/// Adds our checks to the application's JSON contracts. The serializer does the reading. Where a converter can stand
/// in front of it, a barricade also gets its loose names and its full list of faults.
/// </summary>
/// <param name="inner">The application's resolver.</param>
/// <param name="isBehindConverter">Whether these are the contracts that a barricade's converter reads with.</param>
internal sealed partial class BodyContracts(IJsonTypeInfoResolver inner, bool isBehindConverter = false)
    : IJsonTypeInfoResolver
{
    public static void Install(JsonSerializerOptions options)
    {
        if (options.TypeInfoResolver is not BodyContracts)
        {
            options.TypeInfoResolver = new BodyContracts(
                JsonTypeInfoResolver.Combine([.. options.TypeInfoResolverChain, ProblemContext.Default])
            );
        }
    }

    /// <summary>The same options, in which no converter stands in front of a barricade.</summary>
    public JsonSerializerOptions WithoutConverters(JsonSerializerOptions options) =>
        new(options) { TypeInfoResolver = new BodyContracts(inner, isBehindConverter: true) };

    /// <summary>Whether a converter would cut the barricade off from the rest of the document.</summary>
    public bool NeedsObjectContract(Type type, JsonSerializerOptions options)
    {
        var sharesReferences = options.ReferenceHandler is { } handler && handler != ReferenceHandler.IgnoreCycles;
        var populates = options.PreferredObjectCreationHandling == JsonObjectCreationHandling.Populate;
        return sharesReferences || populates || IsPolymorphic(type, options);
    }

    public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        // The OpenAPI generator wraps this resolver in another, and needs the shape of each type.
        var isOutermost = options.TypeInfoResolverChain.Contains(this);
        var contract = inner.GetTypeInfo(type, options);
        var lacksConverter = contract?.Kind != JsonTypeInfoKind.None && type.IsAssignableTo(typeof(IValueType));
        if (lacksConverter && ValueTypeAdapter.Find(type) is { } adapter)
        {
            // A source-generated context's Converters do not follow it into the application's options.
            return adapter.Accept(new ValueContract(adapter.CreateJsonConverter(options), options));
        }

        if (type.IsAssignableTo(typeof(IComposite)) && CompositeAdapter.Find(type) is { } composite)
        {
            return contract?.Kind == JsonTypeInfoKind.None ? contract : ContractOf(composite, options);
        }

        var record = IRecordField.Find(type);
        if (record is not null && isOutermost && ConverterFor(record, contract, options) is { } converted)
        {
            return converted;
        }

        if (contract?.Kind != JsonTypeInfoKind.Object)
        {
            return contract;
        }

        MemberNumbers.Apply(contract);
        ObjectChecks.CheckConvertedMembers(contract);
        if (record is null)
        {
            RecordContract.ApplyInherited(contract);
            ObjectChecks.RequireValues(contract, isDescribed: !isOutermost);
        }
        else
        {
            RecordContract.Apply(contract, record, isDescribed: !isOutermost);
        }

        return contract;
    }

    private static JsonTypeInfo ContractOf(CompositeAdapter composite, JsonSerializerOptions options) =>
        IRecordField.Find(composite.Type)!.Accept(new ValueContract(composite.CreateJsonConverter(options), options));

    private JsonTypeInfo? ConverterFor(IRecordField record, JsonTypeInfo? contract, JsonSerializerOptions options)
    {
        if (contract?.Kind == JsonTypeInfoKind.None)
        {
            return record.Accept(new CheckedContract(contract.Converter, options));
        }

        var mayConvert = !isBehindConverter && (contract is null || TakesConverter(record, contract.Type, options));
        return mayConvert ? record.Accept(new BarricadeContract(this, options)) : null;
    }

    // Where only the reader can make the type, its members matter more than references into it.
    private bool TakesConverter(IRecordField record, Type type, JsonSerializerOptions options) =>
        !NeedsObjectContract(type, options)
        || (!IsPolymorphic(type, options) && !new BarricadeBody(record, this, options).IsSerializable);

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "An interface that is serialized polymorphically is in use, so it is kept."
    )]
    private bool IsPolymorphic(Type? type, JsonSerializerOptions options)
    {
        if (type is null || ModelTypes.IsFramework(type))
        {
            return false;
        }

        var owners = type.GetInterfaces().Where(IsApplications).Append(type);
        return owners.Any(owner => inner.GetTypeInfo(owner, options)?.PolymorphismOptions is not null)
            || IsPolymorphic(type.BaseType, options);

        static bool IsApplications(Type face) =>
            !ModelTypes.IsFramework(face) && face.Assembly != typeof(IBarricade).Assembly;
    }

    private sealed class ValueContract(JsonConverter converter, JsonSerializerOptions options)
        : IValueTypeVisitor<JsonTypeInfo>,
            IBarricadeVisitor<JsonTypeInfo>
    {
        public JsonTypeInfo Visit<T>()
            where T : IBarricade<T> => JsonMetadataServices.CreateValueInfo<T>(options, converter);

        public JsonTypeInfo Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull => JsonMetadataServices.CreateValueInfo<TSelf>(options, converter);
    }

    private sealed class BarricadeContract(BodyContracts contracts, JsonSerializerOptions options)
        : IBarricadeVisitor<JsonTypeInfo>
    {
        public JsonTypeInfo Visit<T>()
            where T : IBarricade<T> =>
            JsonMetadataServices.CreateValueInfo<T>(options, new BarricadeJsonConverter<T>(contracts, options));
    }

    private sealed class CheckedContract(JsonConverter own, JsonSerializerOptions options)
        : IBarricadeVisitor<JsonTypeInfo?>
    {
        public JsonTypeInfo? Visit<T>()
            where T : IBarricade<T> =>
            own is JsonConverter<T> typed
                ? JsonMetadataServices.CreateValueInfo<T>(options, new CheckedJsonConverter<T>(typed))
                : null;
    }

    /// <summary>Lets the problem response be written where there is no reflection.</summary>
    [JsonSerializable(typeof(HttpValidationProblemDetails))]
    private sealed partial class ProblemContext : JsonSerializerContext;
}
