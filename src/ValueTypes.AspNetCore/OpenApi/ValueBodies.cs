using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>
/// Gives a body that is one value its real type. MVC's explorer calls it a string, since it parses from text.
/// </summary>
internal sealed class ValueBodies : IApiDescriptionProvider
{
    public int Order => 0;

    public static void Install(IServiceCollection services) =>
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IApiDescriptionProvider, ValueBodies>());

    public void OnProvidersExecuting(ApiDescriptionProviderContext context) { }

    public void OnProvidersExecuted(ApiDescriptionProviderContext context)
    {
        var parameters = context.Results.SelectMany(description => description.ParameterDescriptions);
        foreach (var body in parameters.Where(parameter => parameter.Source == BindingSource.Body))
        {
            if (body.ModelMetadata?.ModelType is { } type && ValueTypeAdapter.Find(type) is not null)
            {
                body.Type = type;
            }
        }
    }
}
