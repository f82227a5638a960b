using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Primitives;
using ValueTypes.Rules;

namespace ValueTypes.JsonSchemas;

/// <summary>Turns rules into schema keywords, for every schema library.</summary>
/// <param name="json">The options of the JSON that holds the value. Null for a parameter, which is text.</param>
/// <param name="isNullable">Whether null is allowed.</param>
/// <param name="quotesNumbers">Whether a number may be a string.</param>
internal sealed class ScalarSchemaBuilder(JsonSerializerOptions? json, bool isNullable, bool quotesNumbers)
    : IValueTypeVisitor<ScalarSchema>,
        IRulesVisitor<ScalarSchema>
{
    private const string WholePattern = @"^-?(?:0|[1-9]\d*)$";
    private const string DecimalPattern = @"^-?(?:0|[1-9]\d*)(?:\.\d+)?$";
    private const string RealPattern = @"^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$";

    /// <summary>Null for a type that is no single value.</summary>
    public static ScalarSchema? For(Type type, JsonSerializerOptions? json, bool quotesNumbers, bool allowsNull = true)
    {
        var isNullable = allowsNull && Nullable.GetUnderlyingType(type) is not null;
        return ValueTypeAdapter.Find(type)?.Accept(new ScalarSchemaBuilder(json, isNullable, quotesNumbers));
    }

    /// <summary>Null for a member that is no plain primitive.</summary>
    public static ScalarSchema? For(
        RecordMember member,
        JsonSerializerOptions? json,
        bool quotesNumbers,
        bool allowsNull = true
    ) =>
        member.Field.Bare.Rules?.Accept(
            new ScalarSchemaBuilder(json, allowsNull && member.Field.IsNullable, quotesNumbers)
        );

    public ScalarSchema Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        var showsDefault = default(TSelf).IsInitialized && !isNullable && !TSelf.Rules.IsSensitive;
        return Visit(TSelf.Rules) with { Default = showsDefault ? Node(default(TSelf).Value) : null };
    }

    public ScalarSchema Visit<T>(ValueRules<T> rules)
        where T : notnull
    {
        var schema = WithTextRules(Bare(rules), rules);
        schema = schema with
        {
            IsNullable = isNullable,
            Listed = ListedValues(rules),
            Notes = RuleNotes.Of(rules, showsPattern: schema.Pattern is not null),
        };
        if (!Primitive<T>.Instance.IsNumber)
        {
            return schema;
        }

        schema = WithNumberRules(schema, rules);
        return quotesNumbers ? WithQuotedForm<T>(schema) : schema;
    }

    private static ScalarSchema Bare(Type type) =>
        type.Name switch
        {
            nameof(SByte) => new(ScalarType.Integer, "int8"),
            nameof(Byte) => new(ScalarType.Integer, "uint8"),
            nameof(Int16) => new(ScalarType.Integer, "int16"),
            nameof(UInt16) => new(ScalarType.Integer, "uint16"),
            nameof(Int32) => new(ScalarType.Integer, "int32"),
            nameof(UInt32) => new(ScalarType.Integer, "uint32"),
            nameof(Int64) => new(ScalarType.Integer, "int64"),
            nameof(UInt64) => new(ScalarType.Integer, "uint64"),
            nameof(Single) => new(ScalarType.Number, "float"),
            nameof(Double) or nameof(Decimal) => new(ScalarType.Number, "double"),
            nameof(Guid) => new(ScalarType.String, "uuid"),
            nameof(DateOnly) => new(ScalarType.String, "date"),
            nameof(TimeOnly) => new(ScalarType.String, "time"),
            nameof(DateTime) or nameof(DateTimeOffset) => new(ScalarType.String, "date-time"),
            nameof(Boolean) => new(ScalarType.Boolean, null),
            nameof(Int128) or nameof(UInt128) => new(ScalarType.Integer, null),
            nameof(Half) => new(ScalarType.Number, null),
            nameof(Uri) => new(ScalarType.String, "uri"),
            _ => new(ScalarType.String, null),
        };

    private static string Text<T>(T value)
        where T : notnull => Primitive<T>.Instance.ToInvariant(value);

    private static ScalarSchema WithTextRules<T>(ScalarSchema schema, ValueRules<T> rules)
        where T : notnull
    {
        if (typeof(T) == typeof(char))
        {
            return schema with { MinLength = 1, MaxLength = 1 };
        }

        return schema with
        {
            // A pattern in JSON Schema cannot ignore case.
            Pattern = rules is { Pattern: { } pattern, IgnoreCase: false } ? EcmaPattern.From(pattern) : null,
            MinLength = rules.NotBlank ? Math.Max(rules.MinLength ?? 0, 1) : rules.MinLength,
            MaxLength = rules.MaxLength == int.MaxValue ? null : rules.MaxLength,
        };
    }

    private static ScalarSchema WithNumberRules<T>(ScalarSchema schema, ValueRules<T> rules)
        where T : notnull
    {
        return schema with
        {
            Minimum = AsText(rules.Minimum),
            Maximum = AsText(rules.Maximum),
            MultipleOf = Step(rules),
            Excluded = rules.NonZero ? [0] : null,
            Unit = rules.Unit,
        };

        static Bound<string>? AsText(Bound<T>? bound) =>
            bound is null ? null : new(Text(bound.Value), bound.IsExclusive);
    }

    private static decimal? Step<T>(ValueRules<T> rules)
        where T : notnull
    {
        if (rules.HasStep)
        {
            return Convert.ToDecimal(rules.MultipleOf, CultureInfo.InvariantCulture);
        }

        return rules.DecimalPlaces is { } places ? new decimal(1, 0, 0, isNegative: false, scale: (byte)places) : null;
    }

    private static ScalarSchema WithQuotedForm<T>(ScalarSchema schema)
    {
        // The lists compare whole JSON values, so they must name the quoted forms too.
        return schema with
        {
            MayBeQuoted = true,
            Pattern = Type.GetTypeCode(typeof(T)) switch
            {
                TypeCode.Decimal => DecimalPattern,
                TypeCode.Single or TypeCode.Double => RealPattern,
                _ => WholePattern,
            },
            Listed = schema.Listed is { } listed ? [.. listed, .. Quoted(listed)] : null,
            Excluded = schema.Excluded is { } excluded ? [.. excluded, .. Quoted(excluded)] : null,
        };

        static IEnumerable<JsonNode> Quoted(IEnumerable<JsonNode?> numbers) =>
            numbers.OfType<JsonNode>().Select(number => (JsonNode)number.ToJsonString());
    }

    private ScalarSchema Bare<T>(ValueRules<T> rules)
        where T : notnull
    {
        if (typeof(T).IsEnum)
        {
            return Bare(EnumValues.AreNumbers<T>(json) ? Enum.GetUnderlyingType(typeof(T)) : typeof(string));
        }

        return rules.IsSensitive && typeof(T) == typeof(string) ? new(ScalarType.String, "password") : Bare(typeof(T));
    }

    private List<JsonNode?>? ListedValues<T>(ValueRules<T> rules)
        where T : notnull
    {
        var listed = rules.OneOf.Count > 0 ? rules.OneOf : EnumValues.AllOf<T>();
        if (listed.Count == 0 || rules.IsSensitive)
        {
            return null;
        }

        return isNullable ? [.. listed.Select(Node), null] : [.. listed.Select(Node)];
    }

    private JsonNode Node<T>(T value)
        where T : notnull =>
        value switch
        {
            bool flag => JsonValue.Create(flag),
            Enum when json is not null => EnumValues.InJson(value, json),
            _ when Primitive<T>.Instance.IsNumber => JsonNode.Parse(Text(value))!,
            _ => JsonValue.Create(Text(value)),
        };
}
