#if NET10_0_OR_GREATER
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.JsonSchemas;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;

namespace ValueTypes;

/// <summary>
/// Gives <see cref="JsonSchemaExporter"/> the rules of value types, which it would describe as anything at all.
/// </summary>
public static class ValueTypeSchemas
{
    /// <summary>
    /// A copy of the options that describes value types. Their own transform, if any, runs afterwards.
    /// </summary>
    public static JsonSchemaExporterOptions UseValueTypes(this JsonSchemaExporterOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new()
        {
            TreatNullObliviousAsNonNullable = options.TreatNullObliviousAsNonNullable,
            TransformSchemaNode = (context, schema) =>
            {
                var writer = new JsonSchemaWriter(context.TypeInfo.Options);
                var described = Describe(schema, context.TypeInfo, context.PropertyInfo, writer);
                return options.TransformSchemaNode?.Invoke(context, described) ?? described;
            },
        };
    }

    /// <summary>
    /// Describes one node, for a library with a transform of its own, such as Microsoft.Extensions.AI. As in that
    /// library, a number is not also offered as a string.
    /// </summary>
    /// <param name="schema">What the exporter has made of the node.</param>
    /// <param name="contract">The node's type.</param>
    /// <param name="property">The property that the node stands for, if any.</param>
    public static JsonNode Describe(JsonNode schema, JsonTypeInfo contract, JsonPropertyInfo? property = null)
    {
        ArgumentNullException.ThrowIfNull(schema);
        ArgumentNullException.ThrowIfNull(contract);

        // Some model hosts refuse a list of types, and no bound would apply to the string.
        return Describe(schema, contract, property, new(contract.Options, offersQuotedNumbers: false));
    }

    private static JsonNode Describe(
        JsonNode schema,
        JsonTypeInfo contract,
        JsonPropertyInfo? property,
        JsonSchemaWriter writer
    )
    {
        if (property?.CustomConverter is not (null or ValueTypeJsonConverterFactory))
        {
            return schema;
        }

        if (HasOurForm(contract.Type, contract.Options))
        {
            return Merge(writer.Write(contract.Type), schema);
        }

        if (schema is JsonObject described && !described.ContainsKey("$ref"))
        {
            AddItems(described, contract, writer);
            AddOptionalMembers(described, contract, writer);
            AddMemberRules(described, contract, writer);
        }

        return schema;
    }

    // A converter that the application has put on the type may write anything.
    private static bool HasOurForm(Type type, JsonSerializerOptions options)
    {
        if (ValueTypeInfo.Find(type) is not { } info)
        {
            return false;
        }

        var converter = options.TryGetTypeInfo(info.Type, out var contract) ? contract.Converter : null;
        return converter?.GetType().Assembly == typeof(ValueTypeSchemas).Assembly;
    }

    /// <summary>Keeps what the node has already, such as a parameter's description and default.</summary>
    private static JsonObject Merge(JsonObject ours, JsonNode existing)
    {
        var notes = (string?)ours["description"];
        foreach (var (keyword, value) in existing as JsonObject ?? [])
        {
            ours[keyword] = value?.DeepClone();
        }

        if (notes is not null && ours["description"]?.ToString() is { } own && own != notes)
        {
            ours["description"] = $"{own} {notes}";
        }

        return ours;
    }

    // The exporter leaves out items that may be anything, and so never offers them to a transform.
    // Microsoft.Extensions.AI puts an empty schema in their place.
    private static void AddItems(JsonObject schema, JsonTypeInfo contract, JsonSchemaWriter writer)
    {
        var isCollection = contract.Kind is JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary;
        if (isCollection && HasOurForm(contract.ElementType!, contract.Options))
        {
            var keyword = contract.Kind == JsonTypeInfoKind.Enumerable ? "items" : "additionalProperties";
            if (schema[keyword] is null or JsonObject { Count: 0 })
            {
                schema[keyword] = writer.Write(contract.ElementType!);
            }
        }
    }

    // Nor does it offer a member whose constructor parameter has a default value.
    private static void AddOptionalMembers(JsonObject schema, JsonTypeInfo contract, JsonSchemaWriter writer)
    {
        foreach (
            var property in contract.Properties.Where(property => property.AssociatedParameter?.HasDefaultValue == true)
        )
        {
            var isValue = ValueTypeInfo.Find(property.PropertyType) is not null;
            if (isValue && schema["properties"]?[property.Name] is JsonObject bare && !bare.ContainsKey("type"))
            {
                var own = contract.Options.GetTypeInfo(property.PropertyType);
                schema["properties"]![property.Name] = Describe(bare.DeepClone(), own, property, writer);
            }
        }
    }

    private static void AddMemberRules(JsonObject schema, JsonTypeInfo contract, JsonSchemaWriter writer)
    {
        var members = IRecordField.Find(contract.Type)?.Members ?? [];
        foreach (var (name, property) in schema["properties"] as JsonObject ?? [])
        {
            var index = KeyedInput.IndexOf(members, name);
            if (index >= 0 && property is JsonObject own)
            {
                writer.AddRules(own, members[index]);
            }
        }
    }
}
#endif
