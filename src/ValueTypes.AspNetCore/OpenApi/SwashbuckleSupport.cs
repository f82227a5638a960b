using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>
/// For Swashbuckle, which is not a dependency. Nothing here touches its types unless the application has it.
/// </summary>
internal static class SwashbuckleSupport
{
    public static void InstallIfPresent(IServiceCollection services)
    {
        if (OptionalLibrary.IsPresent("Swashbuckle.AspNetCore.SwaggerGen", majorVersion: 10))
        {
            Install(services);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Swashbuckle does not support trimming.")]
    private static void Install(IServiceCollection services)
    {
        services.PostConfigure<SwaggerGeneratorOptions>(options =>
            options.OperationFilters.Add(
                OptionalLibrary.Implement<IOperationFilter>(call => DescribeOperation(call[0], call[1]))
            )
        );
        services
            .AddOptions<SchemaGeneratorOptions>()
            .PostConfigure<IOptions<JsonOptions>>(
                (options, json) =>
                {
                    // Swashbuckle describes every body by MVC's options.
                    var schemas = new Schemas(json.Value.JsonSerializerOptions);

                    // A mapping makes a type a primitive. One that is not loaded yet still gets its rules from the
                    // filter,
                    // as a named schema.
                    var adapters = AppDomain.CurrentDomain.GetAssemblies().SelectMany(ValueTypeAdapter.DeclaredIn);
                    foreach (var type in adapters.Select(adapter => adapter.Rules.Type))
                    {
                        options.CustomTypeMappings.TryAdd(type, () => schemas.For(type)!);
                    }

                    options.SchemaFilters.Add(
                        OptionalLibrary.Implement<ISchemaFilter>(call => DescribeSchema(call[0], call[1], schemas))
                    );
                }
            );
    }

    private static void DescribeOperation(object operation, object context) =>
        Parameters.Describe((OpenApiOperation)operation, ((OperationFilterContext)context).ApiDescription);

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Swashbuckle does not support trimming.")]
    private static void DescribeSchema(object target, object context, Schemas schemas)
    {
        if (target is not OpenApiSchema schema)
        {
            return;
        }

        var type = ((SchemaFilterContext)context).Type;
        var isComposite = CompositeAdapter.Find(type) is not null;

        // A use of a named schema may be a wrapper around the reference.
        if (isComposite && schema.Properties is not { Count: > 0 })
        {
            return;
        }

        if (schemas.Describe(schema, type, allowsNull: !isComposite))
        {
            schema.AdditionalPropertiesAllowed = true;
            return;
        }

        if (schema.Properties is null)
        {
            return;
        }

        var members = IRecordField.Find(type)?.Members ?? [];
        foreach (var property in type.GetProperties())
        {
            var member = Array.Find(members, member =>
                member.DeclaredName.Equals(property.Name, StringComparison.OrdinalIgnoreCase)
            );
            DescribeProperty(schema, property, member, schemas);
        }
    }

    private static void DescribeProperty(
        OpenApiSchema owner,
        PropertyInfo property,
        RecordMember? member,
        Schemas schemas
    )
    {
        var properties = owner.Properties!;
        if (ListedName.Of(property, properties.Keys) is not { } listedName)
        {
            return;
        }

        properties.Remove(listedName, out var original);
        var keepsName = CompositeAdapter.Find(property.PropertyType) is not null;
        var inlined = original is OpenApiSchemaReference && !keepsName ? schemas.For(property.PropertyType) : null;
        var name = member?.InputName ?? listedName;
        properties[name] = inlined ?? original!;
        if (member is not null && original is OpenApiSchema own)
        {
            schemas.AddRules(own, member);
        }

        if (member?.IsRequired ?? Unset.IsLeftIn(property))
        {
            owner.Required ??= new SortedSet<string>();
            owner.Required.Add(name);
        }
    }
}
