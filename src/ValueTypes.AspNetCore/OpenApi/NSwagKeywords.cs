using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Namotion.Reflection;
using NJsonSchema;
using NJsonSchema.Generation;
using ValueTypes.JsonSchemas;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Copies a value type's keywords to NJsonSchema's model.</summary>
internal static class NSwagKeywords
{
    public static void Write(
        JsonSchema schema,
        ScalarSchema source,
        Type primitive,
        JsonSchemaGeneratorSettings settings
    )
    {
        schema.Type = source.Type switch
        {
            ScalarType.Integer => JsonObjectType.Integer,
            ScalarType.Number => JsonObjectType.Number,
            ScalarType.Boolean => JsonObjectType.Boolean,
            _ => JsonObjectType.String,
        };

        // NSwag's clients choose their types by its own formats, such as "decimal".
        var twin = settings.ReflectionService.GetDescription(primitive.ToContextualType(), settings);
        schema.Format = twin.Type == schema.Type ? twin.Format ?? source.Format : source.Format;
        schema.Properties.Clear();
        schema.AllowAdditionalProperties = true;
        AddRules(schema, source);
    }

    /// <summary>For a primitive that NSwag has described already.</summary>
    public static void AddRules(JsonSchema schema, ScalarSchema source)
    {
        schema.Pattern = source.Pattern ?? schema.Pattern;
        schema.MinLength = source.MinLength ?? schema.MinLength;
        schema.MaxLength = source.MaxLength ?? schema.MaxLength;
        schema.MultipleOf = source.MultipleOf ?? schema.MultipleOf;
        schema.Default ??= ToObject(source.Default);
        schema.Description = source.Describe(schema.Description);
        if (source.Minimum is { } minimum)
        {
            schema.Minimum = SetUnlessDecimal(schema, "minimum", minimum.Value);
            schema.IsExclusiveMinimum = minimum.IsExclusive;
        }

        if (source.Maximum is { } maximum)
        {
            schema.Maximum = SetUnlessDecimal(schema, "maximum", maximum.Value);
            schema.IsExclusiveMaximum = maximum.IsExclusive;
        }

        List(schema, source.Listed);
        if (source.Excluded is not null)
        {
            schema.Not = new JsonSchema();
            List(schema.Not, source.Excluded);
        }

        if (source.Unit is not null)
        {
            Extend(schema, "x-unit", source.Unit);
        }
    }

    private static void List(JsonSchema schema, IReadOnlyList<JsonNode?>? values)
    {
        if (values is null)
        {
            return;
        }

        schema.Enumeration.Clear();
        foreach (var value in values)
        {
            schema.Enumeration.Add(ToObject(value));
        }
    }

    /// <summary>The model keeps bounds as decimals. One that no decimal holds is written beside the model.</summary>
    private static decimal? SetUnlessDecimal(JsonSchema schema, string keyword, string bound)
    {
        var number = ToNumber(bound);
        if (number is double)
        {
            Extend(schema, keyword, number);
            return null;
        }

        return Convert.ToDecimal(number, CultureInfo.InvariantCulture);
    }

    private static void Extend(JsonSchema schema, string keyword, object value)
    {
        schema.ExtensionData ??= new Dictionary<string, object?>();
        schema.ExtensionData[keyword] = value;
    }

    private static object? ToObject(JsonNode? value) =>
        value?.GetValueKind() switch
        {
            null => null,
            JsonValueKind.Number => ToNumber(value.ToJsonString()),
            JsonValueKind.String => value.GetValue<string>(),
            var kind => kind == JsonValueKind.True,
        };

    private static object ToNumber(string text)
    {
        if (long.TryParse(text, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var real = double.Parse(text, CultureInfo.InvariantCulture);
        var isDecimal = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact);
        var keepsItsDigits =
            double.Parse(exact.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == real;
        return isDecimal && keepsItsDigits ? exact : real;
    }
}
