using Microsoft.OpenApi;
using ValueTypes.JsonSchemas;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Copies a value type's keywords to Microsoft.OpenApi's model.</summary>
internal static class SchemaWriter
{
    public static void Write(OpenApiSchema schema, ScalarSchema source)
    {
        var type = source.Type switch
        {
            ScalarType.Integer => JsonSchemaType.Integer,
            ScalarType.Number => JsonSchemaType.Number,
            ScalarType.Boolean => JsonSchemaType.Boolean,
            _ => JsonSchemaType.String,
        };
        schema.Type = source.IsNullable ? type | JsonSchemaType.Null : type;
        schema.Format = source.Format;
        schema.Properties = null;
        schema.Pattern = null;
        AddRules(schema, source);
    }

    /// <summary>For a primitive that the generator has described already.</summary>
    public static void AddRules(OpenApiSchema schema, ScalarSchema source)
    {
        schema.Pattern = source.Pattern ?? schema.Pattern;
        schema.MinLength = source.MinLength;
        schema.MaxLength = source.MaxLength;
        schema.Enum = source.Listed is { } listed ? [.. listed!] : null;
        schema.Default ??= source.Default;
        schema.Description = source.Describe(schema.Description);
        if (source.Type is ScalarType.Integer or ScalarType.Number)
        {
            AddNumberRules(schema, source);
        }
    }

    private static void AddNumberRules(OpenApiSchema schema, ScalarSchema source)
    {
        schema.Minimum = BoundText(source.Minimum, isExclusive: false);
        schema.ExclusiveMinimum = BoundText(source.Minimum, isExclusive: true);
        schema.Maximum = BoundText(source.Maximum, isExclusive: false);
        schema.ExclusiveMaximum = BoundText(source.Maximum, isExclusive: true);
        schema.MultipleOf = source.MultipleOf;
        schema.Not = source.Excluded is { } excluded ? new OpenApiSchema { Enum = [.. excluded] } : null;
        if (source.MayBeQuoted)
        {
            schema.Type |= JsonSchemaType.String;
        }

        if (source.Unit is not null)
        {
            schema.Extensions ??= new Dictionary<string, IOpenApiExtension>();
            schema.Extensions["x-unit"] = new JsonNodeExtension(source.Unit);
        }
    }

    private static string? BoundText(Bound<string>? bound, bool isExclusive) =>
        bound?.IsExclusive == isExclusive ? bound.Value : null;
}
