using System.Collections;
using Microsoft.OpenApi;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Finds the value types in a type that a document describes, and gives them their schemas.</summary>
internal static class Schemas
{
    /// <summary>A new schema for a value type, or for a list or dictionary of them. Null for any other type.</summary>
    public static OpenApiSchema? For(Type type, bool allowsNull = true)
    {
        var schema = new OpenApiSchema();
        return Describe(schema, type, allowsNull) ? schema : null;
    }

    /// <summary>Returns false, and leaves the schema alone, where <see cref="For"/> would give null.</summary>
    public static bool Describe(OpenApiSchema schema, Type type, bool allowsNull = true)
    {
        if (ValueTypeAdapter.Find(type) is not { } adapter)
        {
            return DescribeCollection(schema, type);
        }

        var isNullable = allowsNull && adapter.Rules.Type != type;
        adapter.Accept(new SchemaWriter(schema, isNullable));
        return true;
    }

    private static bool DescribeCollection(OpenApiSchema schema, Type type)
    {
        var arguments = type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        var isCollection = type.IsAssignableTo(typeof(IEnumerable)) && arguments.Length is 1 or 2;
        if (!isCollection || For(arguments[^1]) is not { } element)
        {
            return false;
        }

        var isList = arguments.Length == 1;
        var nullability = (schema.Type & JsonSchemaType.Null) ?? 0;
        schema.Type = nullability | (isList ? JsonSchemaType.Array : JsonSchemaType.Object);
        schema.Items = isList ? element : null;
        schema.AdditionalProperties = isList ? null : element;
        return true;
    }
}
