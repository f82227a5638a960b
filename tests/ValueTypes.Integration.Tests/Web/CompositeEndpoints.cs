using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.Integration.Tests.Web;

/// <summary>The same endpoints for values with several members and for their twins, in both styles.</summary>
public static class CompositeEndpoints
{
    public static Task<Site> StartAsync(Action<IMvcBuilder>? configure = null) =>
        Site.StartAsync(
            services =>
            {
                services.AddEndpointsApiExplorer().AddSwaggerGen();
#if NET10_0_OR_GREATER
                services.AddOpenApi();
#endif
                var mvc = services.AddControllers();
                mvc.PartManager.FeatureProviders.Add(new Controllers());
                configure?.Invoke(mvc);
            },
            app =>
            {
#if NET10_0_OR_GREATER
                app.MapOpenApi();
#endif
                app.MapSwagger();
                app.MapControllers();
                Map<DateRange, Fare>(app.MapGroup("/minimal/Checked").DisableAntiforgery());
                Map<PlainRange, PlainFare>(app.MapGroup("/minimal/Plain").DisableAntiforgery());
                app.MapPost("/minimal/Checked/barricade", (Getaway getaway) => getaway);
                app.MapPost("/minimal/Checked/barricade-form", ([FromForm] Getaway getaway) => getaway)
                    .DisableAntiforgery();
                app.MapPost("/minimal/Checked/visit", (Visit visit) => visit);
                app.MapGet("/minimal/buggy", ([AsParameters] DateRange range) => new DateRange(range.End, range.Start));
            }
        );

    private static void Map<TRange, TFare>(RouteGroupBuilder api)
    {
        Post("/body", (TRange range) => range);
        Post("/fare", (TFare fare) => fare);
        Post("/model", (Tour<TRange> tour) => tour);
        Get("/query", ([AsParameters] TRange range) => range);
        Get("/fare-query", ([AsParameters] TFare fare) => fare);
        Post("/form", ([FromForm] TRange range) => range);
        Post("/model-form", ([FromForm] Tour<TRange> tour) => tour);

        // ASP.NET Core's route analyzer crashes on handlers with these type parameters, if it can see them.
        void Post(string path, Delegate handler) => api.MapPost(path, handler);

        void Get(string path, Delegate handler) => api.MapGet(path, handler);
    }

    public abstract class Twin<TRange, TFare> : ControllerBase
    {
        [HttpPost("body")]
        public ActionResult<TRange> Body([FromBody] TRange range) => Ok(range);

        [HttpPost("fare")]
        public ActionResult<TFare> Fare([FromBody] TFare fare) => Ok(fare);

        [HttpPost("model")]
        public ActionResult<Tour<TRange>> Model([FromBody] Tour<TRange> tour) => Ok(tour);

        [HttpGet("query")]
        public ActionResult<TRange> Query([FromQuery] TRange range) => Ok(range);

        [HttpGet("fare-query")]
        public ActionResult<TFare> FareQuery([FromQuery] TFare fare) => Ok(fare);

        [HttpPost("form")]
        public ActionResult<TRange> Form([FromForm] TRange range) => Ok(range);

        [HttpPost("model-form")]
        public ActionResult<Tour<TRange>> ModelForm([FromForm] Tour<TRange> tour) => Ok(tour);
    }

    [ApiController, Route("mvc/Plain")]
    public sealed class PlainTwin : Twin<PlainRange, PlainFare>;

    [ApiController, Route("mvc/Checked")]
    public sealed class CheckedTwin : Twin<DateRange, Fare>
    {
        [HttpPost("barricade")]
        public ActionResult<Getaway> Barricaded([FromBody] Getaway getaway) => Ok(getaway);

        [HttpPost("barricade-form")]
        public ActionResult<Getaway> BarricadedForm([FromForm] Getaway getaway) => Ok(getaway);

        [HttpPost("visit")]
        public ActionResult<Visit> Nested([FromBody] Visit visit) => Ok(visit);

        [HttpGet("optional")]
        public ActionResult<string> Optional([FromQuery] DateRange? range) => Ok($"{range?.Start.Day}");
    }

    // Nested controllers are not discovered, which keeps them out of the other tests' sites.
    private sealed class Controllers : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
        {
            feature.Controllers.Clear();
            feature.Controllers.Add(typeof(PlainTwin).GetTypeInfo());
            feature.Controllers.Add(typeof(CheckedTwin).GetTypeInfo());
        }
    }
}

public sealed class Tour<TRange>
{
    public TRange Stay { get; set; } = default!;

    public List<TRange>? Breaks { get; set; }
}

[Barricade]
public sealed partial record Getaway([InputName("stay_dates")] DateRange Stay, Month Month)
{
    public DateRange? Extra { get; init; }
}
