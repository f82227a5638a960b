using System.Text.Json;
using Microsoft.OpenApi;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.JsonSchemas;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Finds the value types in a type that a document describes, and gives them their schemas.</summary>
/// <param name="json">The options of the body that holds them. Null for parameters, which are text.</param>
/// <param name="quotesNumbers">Whether numbers are written as strings.</param>
internal sealed class Schemas(JsonSerializerOptions? json, bool quotesNumbers = false)
{
    public static readonly Schemas ForText = new(json: null);

    /// <summary>A new schema for a value type, or for a list or dictionary of them. Null for any other type.</summary>
    public OpenApiSchema? For(Type type, bool allowsNull = true)
    {
        var schema = new OpenApiSchema();
        return Describe(schema, type, allowsNull) ? schema : null;
    }

    /// <summary>A new schema for one member of a value with several.</summary>
    public OpenApiSchema For(RecordMember member, bool allowsNull = true)
    {
        var schema = new OpenApiSchema();
        if (ScalarSchemaBuilder.For(member, json, quotesNumbers, allowsNull) is { } plain)
        {
            SchemaWriter.Write(schema, plain);
        }
        else
        {
            Describe(schema, member.Field.Type, allowsNull);
        }

        return schema;
    }

    /// <summary>Returns false, and leaves the schema alone, for a type that has no value type's schema.</summary>
    public bool Describe(OpenApiSchema schema, Type type, bool allowsNull = true)
    {
        var isNullable = allowsNull && Nullable.GetUnderlyingType(type) is not null;
        if (ModelTypes.CompositeOf(type) is { } record)
        {
            DescribeComposite(schema, record, isNullable);
            return true;
        }

        if (ScalarSchemaBuilder.For(type, json, quotesNumbers, allowsNull) is not { } scalar)
        {
            return DescribeCollection(schema, type);
        }

        SchemaWriter.Write(schema, scalar);
        return true;
    }

    /// <summary>Adds the rules on a barricade's plain member to the generator's schema for it.</summary>
    public void AddRules(OpenApiSchema schema, RecordMember member)
    {
        // An enum's schema is shared by all its uses.
        if (!member.Field.Bare.Type.IsEnum && ScalarSchemaBuilder.For(member, json, quotesNumbers) is { } plain)
        {
            SchemaWriter.AddRules(schema, plain);
        }
    }

    private void DescribeComposite(OpenApiSchema schema, IRecordField record, bool isNullable)
    {
        schema.Type = isNullable ? JsonSchemaType.Object | JsonSchemaType.Null : JsonSchemaType.Object;
        schema.Properties = record.Members.ToDictionary(NameOf, IOpenApiSchema (member) => For(member));
        schema.Required = record.Members.Where(member => member.IsRequired).Select(NameOf).ToHashSet();

        string NameOf(RecordMember member) => CompositeNames.InJson(member, json);
    }

    private bool DescribeCollection(OpenApiSchema schema, Type type)
    {
        if (!ModelTypes.EndsInValues(type))
        {
            return false;
        }

        var item = ModelTypes.ItemOf(type)!;
        var isList = ModelTypes.KeyOf(type) is null;
        var listed = isList ? schema.Items : schema.AdditionalProperties;
        var keepsName = listed is OpenApiSchemaReference && CompositeAdapter.Find(item) is not null;
        var element = keepsName ? listed : For(item);
        var nullability = (schema.Type & JsonSchemaType.Null) ?? 0;
        schema.Type = nullability | (isList ? JsonSchemaType.Array : JsonSchemaType.Object);
        schema.Items = isList ? element : null;
        schema.AdditionalProperties = isList ? null : element;
        return true;
    }
}
