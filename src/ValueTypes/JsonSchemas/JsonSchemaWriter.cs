using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;

namespace ValueTypes.JsonSchemas;

/// <summary>Writes plain JSON Schema (2020-12), in the manner of <c>JsonSchemaExporter</c>.</summary>
/// <param name="options">The options that write the JSON.</param>
/// <param name="offersQuotedNumbers">Whether to show that a number is read from a string too.</param>
internal sealed class JsonSchemaWriter(JsonSerializerOptions options, bool offersQuotedNumbers = true)
{
    private const string DurationPattern = @"^-?(\d+\.)?\d{2}:\d{2}:\d{2}(\.\d{1,7})?$";

    private bool QuotesNumbers =>
        options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString)
        || (offersQuotedNumbers && options.NumberHandling.HasFlag(JsonNumberHandling.AllowReadingFromString));

    /// <summary>The schema of a value type or of its nullable form.</summary>
    public JsonObject Write(Type type)
    {
        if (CompositeAdapter.Find(type) is { } composite)
        {
            return WriteComposite(composite, isNullable: type != composite.Type);
        }

        var scalar = ScalarSchemaBuilder.For(type, options, QuotesNumbers)!;
        return WriteScalar(scalar, ValueTypeAdapter.Find(type)!.UnderlyingType);
    }

    /// <summary>Adds the rules on a barricade's plain member to the exporter's schema for it.</summary>
    public void AddRules(JsonObject schema, RecordMember member)
    {
        if (!member.Field.Bare.Type.IsEnum && ScalarSchemaBuilder.For(member, options, QuotesNumbers) is { } plain)
        {
            AddRules(schema, plain);
        }
    }

    private static JsonNode TypeList(params string?[] names)
    {
        JsonNode[] given = [.. names.OfType<string>().Select(name => (JsonNode)name)];
        return given is [var only] ? only : new JsonArray(given);
    }

    private static void AddRules(JsonObject schema, ScalarSchema source)
    {
        Set("pattern", source.Pattern);
        Set("minLength", source.MinLength);
        Set("maxLength", source.MaxLength);
        Set("enum", source.Listed is { } listed ? new JsonArray([.. listed]) : null);
        SetBound("minimum", "exclusiveMinimum", source.Minimum);
        SetBound("maximum", "exclusiveMaximum", source.Maximum);
        Set("multipleOf", source.MultipleOf);
        Set("not", source.Excluded is { } excluded ? new JsonObject { ["enum"] = new JsonArray([.. excluded]) } : null);
        Set("default", source.Default);
        Set("description", source.Describe((string?)schema["description"]));

        void Set(string keyword, JsonNode? value)
        {
            if (value is not null)
            {
                schema[keyword] = value;
            }
        }

        void SetBound(string inclusive, string exclusive, Bound<string>? bound)
        {
            if (bound is not null)
            {
                Set(bound.IsExclusive ? exclusive : inclusive, JsonNode.Parse(bound.Value));
            }
        }
    }

    private JsonObject WriteScalar(ScalarSchema source, Type primitive)
    {
        // The application's own converter may write anything. An enum's has been asked what it writes.
        if (!primitive.IsEnum && options.Converters.Any(converter => converter.CanConvert(primitive)))
        {
            return source.Describe(null) is { } notes ? new() { ["description"] = notes } : [];
        }

        var schema = new JsonObject
        {
            ["type"] = TypeList(
                source.MayBeQuoted ? "string" : null,
                source.TypeName,
                source.IsNullable ? "null" : null
            ),
        };

        // The other formats are OpenAPI's own, and strict readers refuse them.
        if (source.Format is "uuid" or "date" or "time" or "date-time" or "uri")
        {
            schema["format"] = source.Format;
        }

        AddRules(schema, primitive == typeof(TimeSpan) ? source with { Pattern = DurationPattern } : source);
        return schema;
    }

    private JsonObject WriteComposite(CompositeAdapter composite, bool isNullable)
    {
        var properties = new JsonObject();
        var required = new JsonArray();
        foreach (var member in composite.Members)
        {
            var name = CompositeNames.InJson(member, options);
            var plain = ScalarSchemaBuilder.For(member, options, QuotesNumbers);
            properties[name] = plain is null ? Write(member.Field.Type) : WriteScalar(plain, member.Field.Bare.Type);
            if (member.IsRequired)
            {
                required.Add((JsonNode)name);
            }
        }

        var schema = new JsonObject
        {
            ["type"] = TypeList("object", isNullable ? "null" : null),
            ["properties"] = properties,
            ["required"] = required,
        };
        if (options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
        {
            schema["additionalProperties"] = false;
        }

        return schema;
    }
}
