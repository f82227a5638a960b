using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.Integration.Tests.Web;

/// <summary>Gives each model the same endpoints, at /Checked/Name/… or /Plain/Name/….</summary>
public sealed class TwinEndpoints(Type[] models)
    : IApplicationFeatureProvider<ControllerFeature>,
        IControllerModelConvention
{
    private static readonly string[] FormModels = ["Owned", "Owner", "LongStay", "WithFields", "Quiz"];

    public static Task<Site> StartAsync(string[] names, Action<IMvcBuilder>? configure = null)
    {
        Type[] sides = [typeof(Checked), typeof(Plain)];
        Type[] models = [.. names.SelectMany(name => sides.Select(side => side.GetNestedType(name))).OfType<Type>()];
        var endpoints = new TwinEndpoints(models);
        return Site.StartAsync(
            services =>
            {
                var mvc = services.AddControllers(options => options.Conventions.Add(endpoints));
                mvc.PartManager.ApplicationParts.Clear();
                mvc.PartManager.FeatureProviders.Add(endpoints);
                configure?.Invoke(mvc);
            },
            app =>
            {
                app.MapControllers();
                var map = typeof(TwinEndpoints).GetMethod(nameof(Map))!;
                Array.ForEach(models, model => map.MakeGenericMethod(model).Invoke(null, [app]));
            }
        );
    }

    public static void Map<T>(WebApplication app)
    {
        app.MapPost($"{PathOf(typeof(T))}/minimal", ([FromBody] T model) => Dump.Of(model));
        app.MapPost($"{PathOf(typeof(T))}/echo", ([FromBody] List<T> models) => models);

        // The framework refuses some models here, which would break every other endpoint.
        if (FormModels.Contains(typeof(T).Name))
        {
            app.MapPost($"{PathOf(typeof(T))}/minimal-form", ([FromForm] T model) => Dump.Of(model))
                .DisableAntiforgery();
        }

        if (typeof(T) == typeof(Checked.LongStay))
        {
            app.MapPost($"{PathOf(typeof(T))}/group", ([AsParameters] Checked.LongStay model) => Dump.Of(model));
        }
    }

    public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature) =>
        Array.ForEach(models, model =>
            feature.Controllers.Add(typeof(ModelController<>).MakeGenericType(model).GetTypeInfo())
        );

    public void Apply(ControllerModel controller) =>
        controller.Selectors[0].AttributeRouteModel = new(
            new RouteAttribute(PathOf(controller.ControllerType.GenericTypeArguments[0]))
        );

    private static string PathOf(Type model) => $"/{model.DeclaringType!.Name}/{model.Name}";
}

public sealed class ModelController<T> : ControllerBase
{
    [HttpPost("any/{id?}")]
    public IActionResult Any(T model) => Show(model);

    [HttpPost("form")]
    public IActionResult Form([FromForm] T model) => Show(model);

    [HttpGet("query/{id?}")]
    public IActionResult Query([FromQuery] T model) => Show(model);

    [HttpPost("only-name")]
    public IActionResult OnlyName([Bind("Name")] T model) => Show(model);

    [HttpPost("prefixed")]
    public IActionResult Prefixed([Bind(Prefix = "p")] T model) => Show(model);

    [HttpPost("list")]
    public IActionResult List([FromForm] List<T> models) => Show(models);

    [HttpPost("body")]
    public IActionResult Body([FromBody] T model) => Show(model);

    [HttpPost("update")]
    public async Task<IActionResult> Update()
    {
        var stored = System.Text.Json.JsonSerializer.Deserialize<T>("""{"Name":"old","Month":2,"Age":3}""")!;
        await TryUpdateModelAsync(stored, typeof(T), "");
        return Show(stored);
    }

    private IActionResult Show(object? model) =>
        ModelState.IsValid ? Content(Dump.Of(model)) : BadRequest(new ValidationProblemDetails(ModelState));
}
