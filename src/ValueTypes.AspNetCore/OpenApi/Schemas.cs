using Microsoft.OpenApi;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Finds the value types in a type that a document describes, and gives them their schemas.</summary>
internal static class Schemas
{
    /// <summary>A new schema for a value type, or for a list or dictionary of them. Null for any other type.</summary>
    public static OpenApiSchema? For(Type type, bool allowsNull = true, bool quotesNumbers = false)
    {
        var schema = new OpenApiSchema();
        return Describe(schema, type, allowsNull, quotesNumbers) ? schema : null;
    }

    /// <summary>Returns false, and leaves the schema alone, where <see cref="For"/> would give null.</summary>
    public static bool Describe(OpenApiSchema schema, Type type, bool allowsNull = true, bool quotesNumbers = false)
    {
        if (ValueTypeAdapter.Find(type) is not { } adapter)
        {
            return DescribeCollection(schema, type, quotesNumbers);
        }

        var isNullable = allowsNull && adapter.Rules.Type != type;
        adapter.Accept(new SchemaWriter(schema, isNullable, quotesNumbers));
        return true;
    }

    private static bool DescribeCollection(OpenApiSchema schema, Type type, bool quotesNumbers)
    {
        if (!EndsInValues(type))
        {
            return false;
        }

        var element = For(ModelTypes.ItemOf(type)!, quotesNumbers: quotesNumbers);
        var isList = ModelTypes.KeyOf(type) is null;
        var nullability = (schema.Type & JsonSchemaType.Null) ?? 0;
        schema.Type = nullability | (isList ? JsonSchemaType.Array : JsonSchemaType.Object);
        schema.Items = isList ? element : null;
        schema.AdditionalProperties = isList ? null : element;
        return true;
    }

    private static bool EndsInValues(Type collection)
    {
        // A collection can be its own item.
        var seen = new HashSet<Type>();
        var item = ModelTypes.ItemOf(collection);
        while (item is not null && seen.Add(item) && ValueTypeAdapter.Find(item) is null)
        {
            item = ModelTypes.ItemOf(item);
        }

        return item is not null && ValueTypeAdapter.Find(item) is not null;
    }
}
