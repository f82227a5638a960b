using System.Text.Json.Nodes;

namespace ValueTypes.JsonSchemas;

internal enum ScalarType
{
    String,
    Integer,
    Number,
    Boolean,
}

/// <summary>
/// The keywords that describe a primitive and its rules. Each schema library copies them to its own model.
/// </summary>
/// <param name="Type">What JSON holds.</param>
/// <param name="Format">OpenAPI's name for the primitive, if it has one.</param>
internal sealed record ScalarSchema(ScalarType Type, string? Format)
{
    /// <summary>JSON Schema's word for <see cref="Type"/>.</summary>
    public string TypeName => Type.ToString().ToLowerInvariant();

    public bool IsNullable { get; init; }

    /// <summary>Whether a number may be a string too.</summary>
    public bool MayBeQuoted { get; init; }

    public string? Pattern { get; init; }

    public int? MinLength { get; init; }

    public int? MaxLength { get; init; }

    /// <summary>The only legal values, if they are listed.</summary>
    public IReadOnlyList<JsonNode?>? Listed { get; init; }

    /// <summary>The values that a rule refuses by name, if any.</summary>
    public IReadOnlyList<JsonNode>? Excluded { get; init; }

    /// <summary>As a JSON number's text, since no one type holds every bound.</summary>
    public Bound<string>? Minimum { get; init; }

    public Bound<string>? Maximum { get; init; }

    public decimal? MultipleOf { get; init; }

    public string? Unit { get; init; }

    public JsonNode? Default { get; init; }

    /// <summary>The rules that JSON Schema has no keyword for, as sentences.</summary>
    public string Notes { get; init; } = "";

    /// <summary>
    /// Adds the notes to a description, unless they are in it: a schema can be described more than once.
    /// </summary>
    public string? Describe(string? description)
    {
        var isPresent = Notes.Length == 0 || description?.Contains(Notes, StringComparison.Ordinal) == true;
        return isPresent ? description : $"{description} {Notes}".TrimStart();
    }
}
