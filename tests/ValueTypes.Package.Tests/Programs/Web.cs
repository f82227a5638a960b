using System.Text.Json.Serialization;
using Microsoft.Extensions.Options;
using ValueTypes;

var builder = WebApplication.CreateSlimBuilder(["--urls=http://127.0.0.1:0", "--Shift:Start=9"]);
builder.Logging.ClearProviders();
builder.Services.AddValueTypes().AddOpenApi();
builder.Services.ConfigureHttpJsonOptions(options =>
    options.SerializerOptions.TypeInfoResolverChain.Insert(0, Context.Default)
);
builder.Services.AddOptions<Shift>().BindBarricade(builder.Configuration.GetSection("Shift"));

await using var app = builder.Build();
app.MapOpenApi();
app.MapGet("/{hour}", (Hour hour, IOptions<Shift> shift) => $"{hour} {shift.Value.Start}");
app.MapPost("/", (Shift shift) => shift);
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.Single()) };
Console.WriteLine(await client.GetStringAsync("/7"));
Console.WriteLine(await (await client.GetAsync("/24")).Content.ReadAsStringAsync());
foreach (var body in (string[])["""{"start":1}""", "{}"])
{
    Console.WriteLine(
        await (
            await client.PostAsync("/", new StringContent(body, null, "application/json"))
        ).Content.ReadAsStringAsync()
    );
}

Console.WriteLine($"bounds: {(await client.GetStringAsync("/openapi/v1.json")).Split("\"maximum\": 23").Length - 1}");

[ValueType<int>, InRange(0, 23)]
internal readonly partial struct Hour : IParsable<Hour>;

[Barricade]
internal sealed partial record Shift(Hour Start);

[JsonSourceGenerationOptions(Converters = [typeof(ValueTypeJsonConverterFactory)])]
[JsonSerializable(typeof(Shift))]
internal sealed partial class Context : JsonSerializerContext;
