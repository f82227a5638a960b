using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Serialization;

namespace ValueTypes.Integration.Tests.Web;

public class ControllerDocumentTests
{
    private const string FromNSwag = "/swagger/v1/swagger.json";

    [Theory]
    [InlineData(FromNSwag)]
#if NET10_0_OR_GREATER
    [InlineData("/openapi/v1.json")]
#endif
    public async Task A_body_that_is_one_value_is_its_primitive(string address)
    {
        await using var site = await Start();

        var schema = await BodySchema(site, address, "/month", "application/json");

        Assert.Equal(("integer", 12), ((string)schema["type"]!, (double)schema["maximum"]!));
    }

    [Fact]
    public async Task A_form_field_is_nullable_only_if_its_type_is()
    {
        await using var site = await Start();

        var fields = (await BodySchema(site, FromNSwag, "/form", "multipart/form-data"))["properties"]!;

        Assert.Null(fields["month"]!["nullable"]);
        Assert.True((bool)fields["optional"]!["nullable"]!);
    }

    [Fact]
    public async Task An_enum_has_the_names_that_Newtonsoft_writes()
    {
        var names = new StringEnumConverter(new CamelCaseNamingStrategy());
        await using var site = await Start(mvc =>
            mvc.AddNewtonsoftJson(options => options.SerializerSettings.UseValueTypes().Converters.Add(names))
        );

        var schema = await BodySchema(site, FromNSwag, "/trump", "application/json");

        Assert.Equal("""["clubs","hearts","spades"]""", schema["enum"]!.ToJsonString());
        Assert.Equal("""["hearts"]""", (await site.SendAsync("GET /trumps")).Body);
    }

    private static Task<Site> Start(Action<IMvcBuilder>? configure = null) =>
        Site.StartAsync(
            services =>
            {
                var mvc = services.AddOpenApiDocument().AddControllers();
                mvc.PartManager.FeatureProviders.Add(new Controllers());
                configure?.Invoke(mvc);
#if NET10_0_OR_GREATER
                services.AddOpenApi();
#endif
            },
            app =>
            {
                app.UseOpenApi();
                app.MapControllers();
#if NET10_0_OR_GREATER
                app.MapOpenApi();
#endif
            }
        );

    private static async Task<JsonNode> BodySchema(Site site, string address, string path, string mediaType)
    {
        var document = JsonNode.Parse((await site.SendAsync($"GET {address}")).Body)!;
        return document["paths"]![path]!["post"]!["requestBody"]!["content"]![mediaType]!["schema"]!;
    }

    [ApiController]
    public sealed class Values : ControllerBase
    {
        [HttpPost("month")]
        public ActionResult<Month> PostMonth([FromBody] Month month) => Ok(month);

        [HttpPost("trump")]
        public ActionResult<Trump> PostTrump([FromBody] Trump trump) => Ok(trump);

        [HttpGet("trumps")]
        public ActionResult<Trump[]> GetTrumps() => Ok(new Trump[] { new(Suit.Hearts) });

        [HttpPost("form")]
        public ActionResult<Month> PostForm([FromForm] Month month, [FromForm] Month? optional) =>
            Ok(optional ?? month);
    }

    private sealed class Controllers : IApplicationFeatureProvider<ControllerFeature>
    {
        public void PopulateFeature(IEnumerable<ApplicationPart> parts, ControllerFeature feature)
        {
            feature.Controllers.Clear();
            feature.Controllers.Add(typeof(Values).GetTypeInfo());
        }
    }
}
