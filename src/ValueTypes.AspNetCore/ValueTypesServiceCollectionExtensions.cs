using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;
using ValueTypes;
using ValueTypes.AspNetCore;
using ValueTypes.AspNetCore.Configuration;
using ValueTypes.AspNetCore.Endpoints;
using ValueTypes.AspNetCore.Hubs;
using ValueTypes.AspNetCore.Json;
using ValueTypes.AspNetCore.Mvc;
using ValueTypes.AspNetCore.OpenApi;
using ValueTypes.AspNetCore.Views;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Sets ValueTypes up in ASP.NET Core.</summary>
public static class ValueTypesServiceCollectionExtensions
{
    /// <summary>
    /// Answers bad values with problem responses, describes value types in OpenAPI documents, and checks options at
    /// start-up. It may come before or after the calls that add MVC, OpenAPI and options.
    /// </summary>
    public static IServiceCollection AddValueTypes(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (services.Any(IsEndpointGuard))
        {
            return services;
        }

        services.AddSingleton<MatcherPolicy, EndpointGuardPolicy>();
        services.AddSingleton<IStartupFilter, MessageTranslation>();
        ChangeLast<HttpJsonOptions>(services, options => BodyContracts.Install(options.SerializerOptions));
        services.PostConfigure<HubOptions>(options => options.AddFilter(new BarricadeHubFilter()));
#if NET10_0_OR_GREATER
        OpenApiSupport.Install(services);
#endif
        ViewSupport.InstallLinks(services);
        SettingsFactory.Install(services);

        // None of these work under Native AOT, and the test lets the compiler leave them out.
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            ChangeLast<JsonOptions>(services, options => BodyContracts.Install(options.JsonSerializerOptions));
            services.PostConfigure<MvcOptions>(MvcSupport.Install);
            ViewSupport.InstallForms(services);
            services.AddHostedService(provider => new SettingsCheck(services, provider));
            SwashbuckleSupport.InstallIfPresent(services);
            NSwagSupport.InstallIfPresent(services);
        }

        return services;
    }

    /// <summary>
    /// Reads options through their barricade, at start-up and whenever the configuration changes. It works under Native
    /// AOT.
    /// </summary>
    /// <param name="builder">The options.</param>
    /// <param name="section">The configuration that holds them.</param>
    public static OptionsBuilder<T> BindBarricade<
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T
    >(this OptionsBuilder<T> builder, IConfiguration section)
        where T : class, IBarricade<T>
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentNullException.ThrowIfNull(section);
        SettingsFactory.Install(builder.Services);
        builder.Services.AddSingleton<IConfigureOptions<T>>(new BarricadeSection<T>(builder.Name, section));
        builder.Services.AddSingleton<IOptionsChangeTokenSource<T>>(
            new ConfigurationChangeTokenSource<T>(builder.Name, section)
        );
        return builder.ValidateOnStart();
    }

    private static void ChangeLast<T>(IServiceCollection services, Action<T> change)
        where T : class => services.AddSingleton<IValidateOptions<T>>(new LastWord<T>(change));

    private static bool IsEndpointGuard(ServiceDescriptor service) =>
        service.ServiceType == typeof(MatcherPolicy) && service.ImplementationType == typeof(EndpointGuardPolicy);
}
