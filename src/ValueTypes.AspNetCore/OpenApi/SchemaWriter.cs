using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using ValueTypes.Conversion;
using ValueTypes.Primitives;
using ValueTypes.Rules;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Describes a value type as its primitive and its rules.</summary>
/// <remarks>It names no OpenAPI type in its interface, so that it loads where the application has none.</remarks>
internal sealed class SchemaWriter(
    OpenApiSchema schema,
    bool isNullable,
    bool quotesNumbers,
    JsonSerializerOptions? json
) : IValueTypeVisitor<object>, IRulesVisitor
{
    private const string WholePattern = @"^-?(?:0|[1-9]\d*)$";
    private const string DecimalPattern = @"^-?(?:0|[1-9]\d*)(?:\.\d+)?$";
    private const string RealPattern = @"^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$";

    /// <summary>Whether the generator has described the primitive already, so that only the rules are added.</summary>
    public bool KeepsType { get; init; }

    public object Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        var rules = TSelf.Rules;
        Visit(rules);
        if (default(TSelf).IsInitialized && !isNullable && !rules.IsSensitive)
        {
            schema.Default ??= Node(default(TSelf).Value);
        }

        return schema;
    }

    public void Visit<T>(ValueRules<T> rules)
        where T : notnull
    {
        if (!KeepsType)
        {
            WriteType(rules);
        }

        WriteTextRules(rules);
        WriteListedValues(rules);
        if (Primitive<T>.Instance.IsNumber)
        {
            WriteNumberRules(rules);
            WriteQuotedForm<T>();
        }

        AddToDescription(string.Join(" ", Notes(rules)));
    }

    private static (JsonSchemaType Type, string? Format) TypeAndFormat(Type type) =>
        type.Name switch
        {
            nameof(SByte) => (JsonSchemaType.Integer, "int8"),
            nameof(Byte) => (JsonSchemaType.Integer, "uint8"),
            nameof(Int16) => (JsonSchemaType.Integer, "int16"),
            nameof(UInt16) => (JsonSchemaType.Integer, "uint16"),
            nameof(Int32) => (JsonSchemaType.Integer, "int32"),
            nameof(UInt32) => (JsonSchemaType.Integer, "uint32"),
            nameof(Int64) => (JsonSchemaType.Integer, "int64"),
            nameof(UInt64) => (JsonSchemaType.Integer, "uint64"),
            nameof(Single) => (JsonSchemaType.Number, "float"),
            nameof(Double) or nameof(Decimal) => (JsonSchemaType.Number, "double"),
            nameof(Guid) => (JsonSchemaType.String, "uuid"),
            nameof(DateOnly) => (JsonSchemaType.String, "date"),
            nameof(TimeOnly) => (JsonSchemaType.String, "time"),
            nameof(DateTime) or nameof(DateTimeOffset) => (JsonSchemaType.String, "date-time"),
            nameof(Boolean) => (JsonSchemaType.Boolean, null),
            nameof(Int128) or nameof(UInt128) => (JsonSchemaType.Integer, null),
            nameof(Half) => (JsonSchemaType.Number, null),
            nameof(Uri) => (JsonSchemaType.String, "uri"),
            _ => (JsonSchemaType.String, null),
        };

    private static string Text<T>(T value)
        where T : notnull => Primitive<T>.Instance.ToInvariant(value);

    private static decimal? Step<T>(ValueRules<T> rules)
        where T : notnull
    {
        if (rules.HasStep)
        {
            return Convert.ToDecimal(rules.MultipleOf, CultureInfo.InvariantCulture);
        }

        return rules.DecimalPlaces is { } places ? new decimal(1, 0, 0, isNegative: false, scale: (byte)places) : null;
    }

    /// <summary>The rules that JSON Schema has no keyword for.</summary>
    private static IEnumerable<string> Notes<T>(ValueRules<T> rules)
        where T : notnull
    {
        if (rules.Unit is not null)
        {
            yield return $"Unit: {rules.Unit}.";
        }

        if (rules.HasRange && !Primitive<T>.Instance.IsNumber)
        {
            yield return $"It must be {RangeRule<T>.Describe(rules)}.";
        }

        if (rules.Pattern is not null && PatternOf(rules) is null)
        {
            yield return $"It must match {rules.Pattern}.";
        }

        if (rules.IgnoreCase)
        {
            yield return "Case is ignored.";
        }

        if (rules.Utc)
        {
            yield return "A time with an offset is converted to UTC.";
        }

        if (rules.UpperCase || rules.LowerCase)
        {
            yield return $"It is turned into {(rules.UpperCase ? "upper" : "lower")} case first.";
        }

        if (PolicyNote(rules) is { } note)
        {
            yield return note;
        }
    }

    // A pattern in JSON Schema cannot ignore case.
    private static string? PatternOf(ValueRules rules) =>
        rules is { Pattern: { } pattern, IgnoreCase: false } ? EcmaPattern.From(pattern) : null;

    private static string? PolicyNote(ValueRules rules) =>
        rules.Policy switch
        {
            ValuePolicy.Wrap => "A value outside the range is wrapped.",
            ValuePolicy.Clamp when rules.MakesCorrections => "A value outside the range is clamped.",
            ValuePolicy.Fallback when rules.MakesCorrections => "An invalid value is replaced.",
            _ => null,
        };

    private JsonNode Node<T>(T value)
        where T : notnull =>
        value switch
        {
            bool flag => JsonValue.Create(flag),
            Enum when json is not null => EnumValues.InJson(value, json),
            _ when Primitive<T>.Instance.IsNumber => JsonNode.Parse(Text(value))!,
            _ => JsonValue.Create(Text(value)),
        };

    private void WriteType<T>(ValueRules<T> rules)
        where T : notnull
    {
        var (type, format) = TypeAndFormat(typeof(T));
        if (typeof(T).IsEnum && EnumValues.AreNumbers<T>(json))
        {
            (type, format) = TypeAndFormat(Enum.GetUnderlyingType(typeof(T)));
        }

        schema.Type = isNullable ? type | JsonSchemaType.Null : type;
        schema.Format = rules.IsSensitive && typeof(T) == typeof(string) ? "password" : format;
        schema.Properties = null;
    }

    private void WriteTextRules<T>(ValueRules<T> rules)
        where T : notnull
    {
        schema.Pattern = PatternOf(rules) ?? (KeepsType ? schema.Pattern : null);
        if (typeof(T) == typeof(char))
        {
            schema.MinLength = 1;
            schema.MaxLength = 1;
            return;
        }

        schema.MinLength = rules.NotBlank ? Math.Max(rules.MinLength ?? 0, 1) : rules.MinLength;
        schema.MaxLength = rules.MaxLength == int.MaxValue ? null : rules.MaxLength;
    }

    private void WriteListedValues<T>(ValueRules<T> rules)
        where T : notnull
    {
        var listed = rules.OneOf.Count > 0 ? rules.OneOf : EnumValues.AllOf<T>();
        if (listed.Count == 0 || rules.IsSensitive)
        {
            schema.Enum = null;
            return;
        }

        schema.Enum = [.. listed.Select(Node)];
        if (isNullable)
        {
            schema.Enum.Add(null!);
        }
    }

    private void WriteNumberRules<T>(ValueRules<T> rules)
        where T : notnull
    {
        schema.Minimum = BoundText(rules.Minimum, isExclusive: false);
        schema.ExclusiveMinimum = BoundText(rules.Minimum, isExclusive: true);
        schema.Maximum = BoundText(rules.Maximum, isExclusive: false);
        schema.ExclusiveMaximum = BoundText(rules.Maximum, isExclusive: true);
        schema.MultipleOf = Step(rules);
        schema.Not = rules.NonZero ? new OpenApiSchema { Enum = [0] } : null;
        if (rules.Unit is not null)
        {
            schema.Extensions ??= new Dictionary<string, IOpenApiExtension>();
            schema.Extensions["x-unit"] = new JsonNodeExtension(rules.Unit);
        }

        static string? BoundText(Bound<T>? bound, bool isExclusive) =>
            bound is not null && bound.IsExclusive == isExclusive ? Text(bound.Value) : null;
    }

    private void WriteQuotedForm<T>()
    {
        if (!quotesNumbers)
        {
            return;
        }

        schema.Pattern = Type.GetTypeCode(typeof(T)) switch
        {
            TypeCode.Decimal => DecimalPattern,
            TypeCode.Single or TypeCode.Double => RealPattern,
            _ => WholePattern,
        };
        schema.Type |= JsonSchemaType.String;

        // These two compare whole JSON values, so they must name the quoted forms too.
        schema.Not = schema.Not is null ? null : new OpenApiSchema { Enum = [0, "0"] };
        foreach (var number in schema.Enum?.OfType<JsonNode>().ToList() ?? [])
        {
            schema.Enum!.Add(number.ToJsonString());
        }
    }

    // The same schema can be described more than once.
    private void AddToDescription(string notes)
    {
        var isPresent = schema.Description?.Contains(notes, StringComparison.Ordinal) == true;
        if (notes.Length > 0 && !isPresent)
        {
            schema.Description = $"{schema.Description} {notes}".TrimStart();
        }
    }
}
