using NJsonSchema;
using NSwag;
using NSwag.Generation.AspNetCore;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Conversion;
using ValueTypes.JsonSchemas;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Gives the parameters of an NSwag operation their real names and schemas.</summary>
internal static class NSwagParameters
{
    /// <param name="context">The operation.</param>
    /// <param name="mapped">The types that the application describes itself.</param>
    public static void Describe(AspNetCoreOperationProcessorContext context, HashSet<Type> mapped)
    {
        var operation = context.OperationDescription.Operation;
        foreach (var parameter in ValueParameter.AllOf(context.ApiDescription))
        {
            var entry = operation.Parameters.FirstOrDefault(entry => parameter.IsNamed(entry.Name));
            var form = parameter.IsInForm ? FormWith(operation, parameter) : null;
            var field = form?.Properties.Keys.First(parameter.IsNamed);
            if (parameter.IsSurplus)
            {
                operation.Parameters.Remove(entry!);
                form?.Properties.Remove(field!);
                continue;
            }

            if (entry is not null)
            {
                entry.Name = parameter.InputName ?? entry.Name;
                entry.IsRequired |= parameter.IsRequired;
            }

            // In Swagger 2 a parameter is its own schema.
            var schema = form?.Properties[field!] ?? entry?.Schema ?? entry;
            if (schema is not null)
            {
                Describe(schema, parameter, context, mapped);
            }

            // NSwag took the field for a string, which may be null.
            if (form is not null && IsNeverNull(parameter.Type))
            {
                form.Properties[field!].IsNullableRaw = null;
            }
        }
    }

    private static bool IsNeverNull(Type? type) =>
        type is { IsValueType: true } && Nullable.GetUnderlyingType(type) is null;

    private static JsonSchema? FormWith(OpenApiOperation operation, ValueParameter parameter)
    {
        foreach (var media in operation.RequestBody?.Content.Values ?? [])
        {
            if (media.Schema is { } form && form.Properties.Keys.Any(parameter.IsNamed))
            {
                return form;
            }
        }

        return null;
    }

    private static void Describe(
        JsonSchema schema,
        ValueParameter parameter,
        AspNetCoreOperationProcessorContext context,
        HashSet<Type> mapped
    )
    {
        var type = parameter.Type;
        while (type is not null && schema.Item is not null && ModelTypes.ItemOf(type) is { } item)
        {
            (schema, type) = (schema.Item, item);
        }

        var settings = context.Settings.SchemaSettings;
        if (type is not null && ValueTypeAdapter.Find(type) is { } adapter && !mapped.Contains(adapter.Rules.Type))
        {
            var scalar = ScalarSchemaBuilder.For(type, json: null, quotesNumbers: false, allowsNull: false)!;
            NSwagKeywords.Write(schema, scalar, adapter.UnderlyingType, settings);
        }
        else if (parameter.Member is { Field.Bare.Type.IsEnum: false } member)
        {
            if (ScalarSchemaBuilder.For(member, json: null, quotesNumbers: false, allowsNull: false) is { } plain)
            {
                NSwagKeywords.Write(schema, plain, member.Field.Bare.Type, settings);
            }
        }
    }
}
