using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Namotion.Reflection;
using NJsonSchema;
using NJsonSchema.Generation;
using NJsonSchema.Infrastructure;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.JsonSchemas;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Describes value types, and the types that hold them, in NSwag's bodies.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "NSwag does not support trimming.")]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "NSwag does not support Native AOT.")]
internal static class NSwagSchemas
{
    /// <param name="context">What NSwag has just made.</param>
    /// <param name="mapped">The types that the application describes itself.</param>
    public static void Describe(SchemaProcessorContext context, HashSet<Type> mapped)
    {
        var type = context.ContextualType.Type;
        if (mapped.Contains(type) || context.Schema.HasReference)
        {
            return;
        }

        if (ValueTypeAdapter.Find(type) is { } adapter)
        {
            var json = OptionsFor(adapter.UnderlyingType, context.Settings);
            var scalar = ScalarSchemaBuilder.For(context.ContextualType.OriginalType, json, quotesNumbers: false)!;
            NSwagKeywords.Write(context.Schema, scalar, adapter.UnderlyingType, context.Settings);
            return;
        }

        // A subclass's own properties are in the part of its schema that stands beside the reference to its base.
        foreach (var owner in context.Schema.AllOf.Where(part => !part.HasReference).Append(context.Schema))
        {
            DescribeProperties(owner, type, context.Settings, mapped);
        }
    }

    /// <summary>
    /// Options that write an enum as the application's serializer does, which may be Newtonsoft.Json.
    /// </summary>
    private static JsonSerializerOptions OptionsFor(Type primitive, JsonSchemaGeneratorSettings settings)
    {
        if (settings is SystemTextJsonSchemaGeneratorSettings own)
        {
            return SchemaOptions.Completed(own.SerializerOptions);
        }

        var isText =
            settings.ReflectionService.GetDescription(primitive.ToContextualType(), settings).Type
            == JsonObjectType.String;
        if (!primitive.IsEnum || !isText)
        {
            return new();
        }

        // NSwag has asked the serializer what it calls each member.
        var twin = new JsonSchemaGenerator(settings).Generate(primitive);
        var names = twin.EnumerationNames.Zip(twin.Enumeration, (name, written) => (name, $"{written}"));
        return new() { Converters = { new JsonStringEnumConverter(new ListedNames(names.ToDictionary())) } };
    }

    private static void DescribeProperties(
        JsonSchema owner,
        Type type,
        JsonSchemaGeneratorSettings settings,
        HashSet<Type> mapped
    )
    {
        var members = IRecordField.Find(type)?.Members ?? [];
        var isComposite = CompositeAdapter.Find(type) is not null;
        foreach (var property in type.GetProperties())
        {
            if (ListedName.Of(property, owner.Properties.Keys) is not { } listedName)
            {
                continue;
            }

            if (ValueTypeAdapter.Find(property.PropertyType) is { } adapter && !mapped.Contains(adapter.Rules.Type))
            {
                Restore(owner.Properties[listedName], property, adapter, settings);
            }

            if (Array.Find(members, member => ModelTypes.IsNamed(member, property.Name)) is { } member)
            {
                DescribeMember(owner, listedName, member);
            }
            else if (isComposite)
            {
                owner.RequiredProperties.Remove(listedName);
                owner.Properties.Remove(listedName);
            }
            else
            {
                owner.Properties[listedName].IsRequired |= Unset.IsLeftIn(property);
            }
        }
    }

    /// <summary>
    /// NSwag clears a property's default, and leaves out its summary where there is a description already.
    /// </summary>
    private static void Restore(
        JsonSchema schema,
        PropertyInfo property,
        ValueTypeAdapter adapter,
        JsonSchemaGeneratorSettings settings
    )
    {
        var json = OptionsFor(adapter.UnderlyingType, settings);
        var scalar = ScalarSchemaBuilder.For(property.PropertyType, json, quotesNumbers: false)!;
        if (schema.Description == scalar.Notes)
        {
            schema.Description = property.ToContextualProperty().GetDescription(settings);
        }

        NSwagKeywords.AddRules(schema, scalar);
    }

    private static void DescribeMember(JsonSchema owner, string listedName, RecordMember member)
    {
        var schema = owner.Properties[listedName];
        var isRequired = schema.IsRequired || member.IsRequired;
        if (member.InputName is { } name && name != listedName)
        {
            schema.IsRequired = false;
            owner.Properties.Remove(listedName);
            owner.Properties[name] = schema;
        }

        schema.IsRequired = isRequired;

        // An enum's schema is shared by all its uses.
        var primitive = member.Field.Bare.Type;
        if (!primitive.IsEnum && ScalarSchemaBuilder.For(member, json: null, quotesNumbers: false) is { } plain)
        {
            NSwagKeywords.AddRules(schema, plain);
        }
    }

    private sealed class ListedNames(Dictionary<string, string> written) : JsonNamingPolicy
    {
        public override string ConvertName(string name) => written.GetValueOrDefault(name, name);
    }
}
