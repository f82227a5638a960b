using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace ValueTypes.Integration.Tests.Web;

/// <summary>An application on Kestrel, and a client for it.</summary>
public sealed class Site(WebApplication app) : IAsyncDisposable
{
    private readonly HttpClient _client = new() { BaseAddress = new(app.Urls.Single()) };

    public Uri Address => _client.BaseAddress!;

    public static async Task<Site> StartAsync(Action<IServiceCollection> configure, Action<WebApplication> map)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        configure(builder.Services.AddValueTypes());
        var app = builder.Build();
        app.Use(ShowExceptions);
        app.UseRequestLocalization("en-US", "de-DE", "fr-FR");
        map(app);
        await app.StartAsync();
        return new(app);
    }

    /// <param name="request">The method, the path and any body, between spaces. JSON may use single quotes.</param>
    /// <param name="culture">The language that the client asks for.</param>
    public async Task<Answer> SendAsync(string request, string culture = "en-US")
    {
        var parts = request.Split(' ', 3);
        using var message = new HttpRequestMessage(new(parts[0]), parts[1]);
        message.Headers.Add("Accept-Language", culture);
        message.Headers.Add("X-Month", "4");
        if (parts is [_, _, var body])
        {
            var type = body is ['{' or '[', ..] ? "application/json" : "application/x-www-form-urlencoded";
            message.Content = new StringContent(body.Replace('\'', '"'), Encoding.UTF8, type);
        }

        using var response = await _client.SendAsync(message);
        return new(response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await app.DisposeAsync();
    }

    private static async Task ShowExceptions(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception exception)
        {
            context.Response.StatusCode = 500;
            await context.Response.WriteAsync(exception.ToString());
        }
    }
}

public sealed record Answer(HttpStatusCode Status, string Body)
{
    /// <summary>The keys of a problem response, or the whole answer if it is anything else.</summary>
    public string Faults =>
        Status == HttpStatusCode.BadRequest && Body.StartsWith('{')
            ? string.Join(
                ' ',
                JsonNode.Parse(Body)!["errors"]!
                    .AsObject()
                    .Where(pair => pair.Key != "$id")
                    .Select(pair => $"<{pair.Key}>")
                    .Order()
            )
            : $"{Status} {Body}";

    /// <summary>What twins must agree on. Their refusals are worded differently.</summary>
    public string Outcome => Status == HttpStatusCode.BadRequest ? "refused" : $"{Status} {Body}";
}

public static class JsonSetup
{
    /// <summary>Changes the options of minimal APIs and of MVC, as late as an application can.</summary>
    public static IServiceCollection ConfigureJson(
        this IServiceCollection services,
        Action<JsonSerializerOptions> change
    ) =>
        services
            .PostConfigure<Microsoft.AspNetCore.Http.Json.JsonOptions>(options => change(options.SerializerOptions))
            .PostConfigure<Microsoft.AspNetCore.Mvc.JsonOptions>(options => change(options.JsonSerializerOptions));
}
