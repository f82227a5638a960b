using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using ValueTypes.Conversion;
using ValueTypes.Primitives;
using ValueTypes.Rules;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Describes a value type as its primitive and its rules.</summary>
internal static class Schemas
{
    /// <summary>A new schema for a value type, or for a list or dictionary of them. Null for any other type.</summary>
    public static OpenApiSchema? For(Type type, bool allowsNull = true)
    {
        var schema = new OpenApiSchema();
        return Describe(schema, type, allowsNull) ? schema : null;
    }

    public static bool Describe(OpenApiSchema schema, Type type, bool allowsNull = true)
    {
        if (ValueTypeAdapter.Find(type) is { } adapter)
        {
            adapter.Accept(new Writer(schema, allowsNull && adapter.Rules.Type != type));
            return true;
        }

        var arguments = type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        if (!type.IsAssignableTo(typeof(System.Collections.IEnumerable)) || arguments.Length is not (1 or 2) || For(arguments[^1]) is not { } part)
        {
            return false;
        }

        schema.Type = (schema.Type & JsonSchemaType.Null ?? 0) | (arguments.Length == 1 ? JsonSchemaType.Array : JsonSchemaType.Object);
        (schema.Items, schema.AdditionalProperties) = arguments.Length == 1 ? (part, null) : ((OpenApiSchema?)null, (OpenApiSchema?)part);
        return true;
    }

    private sealed class Writer(OpenApiSchema schema, bool isNullable) : IValueTypeVisitor<OpenApiSchema>
    {
        public OpenApiSchema Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            var rules = TSelf.Rules;
            var (type, format) = TypeAndFormat(typeof(T));
            schema.Type = type | (isNullable ? JsonSchemaType.Null : 0);
            schema.Format = rules.IsSensitive && typeof(T) == typeof(string) ? "password" : format;
            schema.Properties = null;
            schema.Pattern = rules.Pattern is null || rules.IgnoreCase ? null : $"^(?:{rules.Pattern})$";
            (schema.MinLength, schema.MaxLength) = typeof(T) == typeof(char) ? (1, 1)
                : (rules.NotBlank ? Math.Max(rules.MinLength ?? 0, 1) : rules.MinLength, rules.MaxLength == int.MaxValue ? null : rules.MaxLength);
            schema.Enum = rules.OneOf.Count == 0 || rules.IsSensitive ? null : [.. rules.OneOf.Select(Node), .. isNullable ? (JsonNode[])[null!] : []];
            schema.Default ??= default(TSelf).IsInitialized && !isNullable && !rules.IsSensitive ? Node(default(TSelf).Value) : null;
            if (Primitive<T>.Instance.IsNumber)
            {
                WriteNumberRules(rules);
            }

            if (string.Join(" ", Notes(rules).OfType<string>()) is { Length: > 0 } notes && schema.Description?.Contains(notes, StringComparison.Ordinal) != true)
            {
                schema.Description = $"{schema.Description} {notes}".TrimStart();
            }

            return schema;
        }

        private static (JsonSchemaType, string?) TypeAndFormat(Type type) => type.Name switch
        {
            nameof(Int32) => (JsonSchemaType.Integer, "int32"),
            nameof(Int64) => (JsonSchemaType.Integer, "int64"),
            nameof(Byte) or nameof(SByte) => (JsonSchemaType.Integer, type == typeof(byte) ? "uint8" : "int8"),
            nameof(Int16) or nameof(UInt16) or nameof(UInt32) or nameof(UInt64) => (JsonSchemaType.Integer, type.Name.ToLowerInvariant()),
            nameof(Single) => (JsonSchemaType.Number, "float"),
            nameof(Double) or nameof(Decimal) => (JsonSchemaType.Number, "double"),
            nameof(Guid) => (JsonSchemaType.String, "uuid"),
            nameof(DateOnly) => (JsonSchemaType.String, "date"),
            nameof(TimeOnly) => (JsonSchemaType.String, "time"),
            nameof(DateTime) or nameof(DateTimeOffset) => (JsonSchemaType.String, "date-time"),
            _ => (JsonSchemaType.String, null),
        };

        private static JsonNode Node<T>(T value)
            where T : notnull => Primitive<T>.Instance.IsNumber ? JsonNode.Parse(Text(value))! : JsonValue.Create(Text(value));

        private static string Text<T>(T value)
            where T : notnull => Primitive<T>.Instance.ToInvariant(value);

        /// <summary>The rules that JSON Schema has no keyword for.</summary>
        private static IEnumerable<string?> Notes<T>(ValueRules<T> rules)
            where T : notnull =>
        [
            rules.Unit is null ? null : $"Unit: {rules.Unit}.",
            Primitive<T>.Instance.IsNumber || (rules.Minimum is null && rules.Maximum is null) ? null : $"It must be {RangeRule<T>.Describe(rules)}.",
            rules.Pattern is not null && rules.IgnoreCase ? $"It must match {rules.Pattern}." : null,
            rules.IgnoreCase ? "Case is ignored." : null,
            rules.Policy switch
            {
                ValuePolicy.Wrap => "A value outside the range is wrapped.",
                ValuePolicy.Clamp when rules.MakesCorrections => "A value outside the range is clamped.",
                ValuePolicy.Fallback when rules.MakesCorrections => "An invalid value is replaced.",
                _ => null,
            },
        ];

        private void WriteNumberRules<T>(ValueRules<T> rules)
            where T : notnull
        {
            (schema.Minimum, schema.ExclusiveMinimum) = End(rules.Minimum);
            (schema.Maximum, schema.ExclusiveMaximum) = End(rules.Maximum);
            schema.MultipleOf = rules.HasStep ? Convert.ToDecimal(rules.MultipleOf, CultureInfo.InvariantCulture)
                : rules.DecimalPlaces is { } places ? new decimal(1, 0, 0, false, (byte)places)
                : null;
            schema.Not = rules.NonZero ? new OpenApiSchema { Enum = [0] } : null;
            if (rules.Unit is not null)
            {
                (schema.Extensions ??= new Dictionary<string, IOpenApiExtension>())["x-unit"] = new JsonNodeExtension(rules.Unit);
            }

            static (string? Inclusive, string? Exclusive) End(Bound<T>? bound) => bound is null ? default : bound.IsExclusive ? (null, Text(bound.Value)) : (Text(bound.Value), null);
        }
    }
}
