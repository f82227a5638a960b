using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore;

/// <summary>Has each rule's own <c>Message</c> looked up in the application's resources while a request runs.</summary>
internal sealed class MessageTranslation(IServiceProvider services) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            if (IsRegistered(typeof(IStringLocalizer)) || IsRegistered(typeof(IStringLocalizerFactory)))
            {
                app.Use(TranslateDuringAsync);
            }

            next(app);
        };

    private static async Task TranslateDuringAsync(HttpContext context, RequestDelegate next)
    {
        // Work that the request starts may outlive it, and with it the context and its services.
        HttpContext? running = context;
        OwnMessages.Translate.Value = (type, template) =>
            running is { } request ? Translate(request.RequestServices, type, template) : template;
        try
        {
            await next(context);
        }
        finally
        {
            running = null;
        }
    }

    // The lookup waits for the refusal, and so sees the culture that later middleware has chosen.
    private static string Translate(IServiceProvider request, Type type, string template)
    {
        IStringLocalizer?[] localizers =
        [
            request.GetService<IStringLocalizer>(),
            request.GetService<IStringLocalizerFactory>()?.Create(type),
        ];
        var found = localizers
            .Select(localizer => localizer?[template])
            .FirstOrDefault(text => text is { ResourceNotFound: false });
        return found?.Value ?? template;
    }

    private bool IsRegistered(Type service) =>
        services.GetService<IServiceProviderIsService>()?.IsService(service) != false;
}
