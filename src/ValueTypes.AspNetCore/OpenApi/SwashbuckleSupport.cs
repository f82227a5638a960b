using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>For Swashbuckle, which is not a dependency. Nothing here touches its types unless the application has it.</summary>
internal static class SwashbuckleSupport
{
    private const int MajorVersion = 10;

    public static void InstallIfPresent(IServiceCollection services)
    {
        try
        {
            if (Assembly.Load("Swashbuckle.AspNetCore.SwaggerGen").GetName().Version?.Major == MajorVersion)
            {
                Install(services);
            }
        }
        catch (FileNotFoundException)
        {
            // The application does not use it.
        }
    }

    // Lambdas, not classes that implement its interfaces: those would break every scan of this assembly's types where it is absent.
    [MethodImpl(MethodImplOptions.NoInlining)]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Swashbuckle does not support trimming.")]
    private static void Install(IServiceCollection services)
    {
        services.PostConfigure<SwaggerGeneratorOptions>(options => options.OperationFilters.Add(
            Forward<IOperationFilter>((operation, context) => Parameters.Describe((OpenApiOperation)operation, ((OperationFilterContext)context).ApiDescription))));
        services.PostConfigure<SchemaGeneratorOptions>(options =>
        {
            // A mapping makes a type a primitive. One that is not loaded yet still gets its rules from the filter, as a named schema.
            foreach (var type in AppDomain.CurrentDomain.GetAssemblies().SelectMany(ValueTypeAdapter.DeclaredIn).Select(adapter => adapter.Rules.Type))
            {
                options.CustomTypeMappings.TryAdd(type, () => Schemas.For(type)!);
            }

            options.SchemaFilters.Add(Forward<ISchemaFilter>((schema, context) => Describe(schema, ((SchemaFilterContext)context).Type)));
        });
    }

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It is reached only where dynamic code is supported.")]
    private static TFilter Forward<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TFilter>(Action<object, object> apply)
        where TFilter : class
    {
        var filter = DispatchProxy.Create<TFilter, Filter>();
        ((Filter)(object)filter).Apply = apply;
        return filter;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Swashbuckle does not support trimming.")]
    private static void Describe(object target, Type type)
    {
        if (target is not OpenApiSchema schema)
        {
            return;
        }

        if (Schemas.Describe(schema, type))
        {
            schema.AdditionalPropertiesAllowed = true;
            return;
        }

        var members = IRecordField.Find(type)?.Members;
        foreach (var property in schema.Properties is null ? [] : type.GetProperties())
        {
            var declared = property.GetCustomAttribute<System.Text.Json.Serialization.JsonPropertyNameAttribute>()?.Name ?? property.Name;
            if (schema.Properties!.Keys.FirstOrDefault(key => Shared.InputNames.Matches(key, Shared.InputNames.Key(declared))) is not { } name)
            {
                continue;
            }

            var member = members?.FirstOrDefault(candidate => candidate.DeclaredName.Equals(property.Name, StringComparison.OrdinalIgnoreCase));
            schema.Properties.Remove(name, out var original);
            schema.Properties[name = member?.InputName ?? name] = original is OpenApiSchemaReference ? Schemas.For(property.PropertyType) ?? original : original!;
            if (member?.IsRequired ?? (property.CanWrite && ValueTypeAdapter.FindRequired(property.PropertyType) is not null))
            {
                (schema.Required ??= new SortedSet<string>()).Add(name);
            }
        }
    }

    /// <summary>Stands in for either filter interface; both have one method with two parameters.</summary>
    [SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it at run time.")]
    internal class Filter : DispatchProxy
    {
        public Action<object, object>? Apply { get; set; }

        protected override object? Invoke(MethodInfo? targetMethod, object?[]? args)
        {
            Apply!(args![0]!, args[1]!);
            return null;
        }
    }
}
