using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.Json;

/// <summary>Applies <c>[JsonNumberHandling]</c> to value types, which the serializer does not.</summary>
internal sealed class MemberNumbers(JsonNumberHandling handling, JsonSerializerOptions options, bool isNullable)
    : IValueTypeVisitor<JsonConverter?>
{
    private static readonly ConditionalWeakTable<JsonPropertyInfo, StrongBox<JsonNumberHandling>> Asked = [];

    /// <summary>The handling that the member or its type asks for, if any.</summary>
    public static JsonNumberHandling? AskedBy(JsonPropertyInfo property) =>
        Asked.TryGetValue(property, out var asked) ? asked.Value : property.NumberHandling;

    public static void Apply(JsonTypeInfo contract)
    {
        foreach (var property in contract.Properties.Where(property => property.CustomConverter is null))
        {
            var asked = property.NumberHandling ?? contract.NumberHandling;
            if (asked is { } handling && ValueTypeAdapter.Find(property.PropertyType) is { IsNumber: true } adapter)
            {
                var isNullable = property.PropertyType != adapter.Rules.Type;
                property.CustomConverter = adapter.Accept(new MemberNumbers(handling, contract.Options, isNullable));

                // The serializer refuses the setting on a type that it does not count as a number.
                property.NumberHandling = null;
                Asked.Add(property, new(handling));
            }
        }
    }

    public JsonConverter? Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        // Number handling does not reach a converter of the application's own.
        if (options.GetTypeInfo(typeof(TSelf)).Converter is not ValueTypeJsonConverter<TSelf, T>)
        {
            return null;
        }

        var converter = new ValueTypeJsonConverter<TSelf, T>(handling);
        return isNullable
            ? JsonMetadataServices.GetNullableConverter(JsonMetadataServices.CreateValueInfo<TSelf>(options, converter))
            : converter;
    }
}
