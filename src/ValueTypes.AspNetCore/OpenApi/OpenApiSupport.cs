using System.Text.Json.Serialization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.AspNetCore.Json;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>For Microsoft.AspNetCore.OpenApi.</summary>
internal static class OpenApiSupport
{
    public static void Install(IServiceCollection services) => services.PostConfigureAll<OpenApiOptions>(Install);

    private static void Install(OpenApiOptions options)
    {
        // Inline, like the primitive, so that each use can be nullable or not.
        var referenceId = options.CreateSchemaReferenceId;
        options.CreateSchemaReferenceId = contract =>
            ValueTypeAdapter.Find(contract.Type) is null ? referenceId(contract) : null;
        options.AddSchemaTransformer(
            (schema, context, _) =>
            {
                Schemas.Describe(schema, context.JsonTypeInfo.Type, quotesNumbers: QuotesNumbers(context));
                if (IRecordField.Find(context.JsonTypeInfo.Type) is { } record)
                {
                    // The generator requires every constructor parameter, but a barricade does not need a nullable one.
                    schema.Required = schema.Required?.Where(name => !IsOptional(record, name)).ToHashSet();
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

    private static bool IsOptional(IRecordField record, string name)
    {
        var index = KeyedInput.IndexOf(record.Members, name);
        return index >= 0 && !record.Members[index].IsRequired;
    }
}
