using System.Text.Json.Serialization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using ValueTypes.AspNetCore.Json;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>For Microsoft.AspNetCore.OpenApi.</summary>
internal static class OpenApiSupport
{
    public static void Install(IServiceCollection services)
    {
        services.PostConfigureAll<OpenApiOptions>(Install);
        ValueBodies.Install(services);
    }

    private static void Install(OpenApiOptions options)
    {
        // Inline, like the primitive, so that each use can be nullable or not.
        var referenceId = options.CreateSchemaReferenceId;
        options.CreateSchemaReferenceId = contract =>
            ValueTypeAdapter.Find(contract.Type) is null ? referenceId(contract) : null;
        options.AddSchemaTransformer(
            (schema, context, _) =>
            {
                // A value with several members has one named schema, which every use shares.
                var type = context.JsonTypeInfo.Type;
                var schemas = new Schemas(context.JsonTypeInfo.Options, QuotesNumbers(context));
                var isValue = schemas.Describe(schema, type, allowsNull: CompositeAdapter.Find(type) is null);
                if (!isValue && IRecordField.Find(type) is { } record)
                {
                    // The generator requires every constructor parameter, but a barricade does not need a nullable one.
                    schema.Required = schema.Required?.Where(name => !IsOptional(record, name)).ToHashSet();
                    AddRules(schema, record, schemas);
                }

                return Task.CompletedTask;
            }
        );
        options.AddOperationTransformer(
            (operation, context, _) =>
            {
                Parameters.Describe(operation, context.Description);
                return Task.CompletedTask;
            }
        );
    }

    private static bool QuotesNumbers(OpenApiSchemaTransformerContext context)
    {
        var property = context.JsonPropertyInfo;
        var member = property is null ? null : MemberNumbers.AskedBy(property);
        return (member ?? context.JsonTypeInfo.Options.NumberHandling).HasFlag(JsonNumberHandling.WriteAsString);
    }

    private static void AddRules(OpenApiSchema owner, IRecordField record, Schemas schemas)
    {
        foreach (var (name, property) in owner.Properties?.ToList() ?? [])
        {
            var index = KeyedInput.IndexOf(record.Members, name);
            if (index >= 0 && property is OpenApiSchema own)
            {
                schemas.AddRules(own, record.Members[index]);
            }
        }
    }

    private static bool IsOptional(IRecordField record, string name)
    {
        var index = KeyedInput.IndexOf(record.Members, name);
        return index >= 0 && !record.Members[index].IsRequired;
    }
}
