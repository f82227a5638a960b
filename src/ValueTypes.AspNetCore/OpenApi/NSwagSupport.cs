using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.Extensions.DependencyInjection;
using NJsonSchema.Generation;
using NJsonSchema.Generation.TypeMappers;
using NSwag.AspNetCore;
using NSwag.Generation.AspNetCore;
using NSwag.Generation.Processors;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>
/// For NSwag, which is not a dependency. Its settings are no options that could be configured, so they are changed when
/// it first asks for the application's endpoints.
/// </summary>
internal sealed class NSwagSupport(IServiceProvider services) : IApiDescriptionProvider
{
    private int _timesAsked;

    public int Order => 0;

    public static void InstallIfPresent(IServiceCollection services)
    {
        if (OptionalLibrary.IsPresent("NSwag.AspNetCore", majorVersion: 14))
        {
            services.AddSingleton<IApiDescriptionProvider, NSwagSupport>();
            ValueBodies.Install(services);
        }
    }

    public void OnProvidersExecuting(ApiDescriptionProviderContext context)
    {
        if (Interlocked.Increment(ref _timesAsked) == 1)
        {
            Install();
        }
    }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context) { }

    [MethodImpl(MethodImplOptions.NoInlining)]
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "NSwag does not support trimming.")]
    private void Install()
    {
        var assemblies = AppDomain.CurrentDomain.GetAssemblies();
        var types = assemblies
            .SelectMany(assembly => ValueTypeAdapter.ImplementersIn(assembly, typeof(IValueType)))
            .Where(type => type.IsValueType)
            .ToList();
        foreach (var document in services.GetServices<OpenApiDocumentRegistration>())
        {
            var settings = document.Settings.SchemaSettings;
            var mapped = settings.TypeMappers.Select(mapper => mapper.MappedType).ToHashSet();

            // A mapping makes a type a primitive, and the processor describes it. The application's own mapping stands.
            foreach (var type in types.Except(mapped))
            {
                settings.TypeMappers.Add(new PrimitiveTypeMapper(type, _ => { }));
            }

            settings.SchemaProcessors.Add(
                OptionalLibrary.Implement<ISchemaProcessor>(call =>
                    NSwagSchemas.Describe((SchemaProcessorContext)call[0], mapped)
                )
            );
            document.Settings.OperationProcessors.Add(
                OptionalLibrary.Implement<IOperationProcessor>(call =>
                {
                    NSwagParameters.Describe((AspNetCoreOperationProcessorContext)call[0], mapped);
                    return true;
                })
            );
        }
    }
}
