using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Weather;
using WeatherApi;
using WeatherApi.Components;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddValueTypes();
builder.Services.AddOpenApi();
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddDbContext<WeatherDatabase>(options =>
    options.UseSqlite(builder.Configuration.GetConnectionString("Weather")).UseValueTypes()
);

// Serves Blazor's script from the build output, in every environment.
builder.WebHost.UseStaticWebAssets();

var app = builder.Build();
using (var scope = app.Services.CreateScope())
{
    scope.ServiceProvider.GetRequiredService<WeatherDatabase>().Database.EnsureCreated();
}

app.MapOpenApi();
app.UseSwaggerUI(page =>
{
    page.RoutePrefix = "";
    page.SwaggerEndpoint("/openapi/v1.json", "Weather");
});

app.UseAntiforgery();
app.MapStaticAssets();
app.MapRazorComponents<App>().AddInteractiveServerRenderMode();

app.MapPost("/observations", async (Observation observation, WeatherDatabase database) =>
    {
        var stored = database.Observations.Add(new() { Observation = observation }).Entity;
        await database.SaveChangesAsync();
        return TypedResults.Created($"/observations/{stored.Id}", stored);
    })
    .ProducesValidationProblem();

app.MapGet("/observations", (Temperature_C? warmerThan, WeatherDatabase database) =>
        database
            .Observations.Where(stored => warmerThan == null || stored.Observation.High > warmerThan)
            .OrderBy(stored => stored.Id)
            .ToListAsync()
    )
    .ProducesValidationProblem();

app.MapGet(
        "/observations/{id}",
        async Task<Results<Ok<StoredObservation>, NotFound>> (ObservationId id, WeatherDatabase database) =>
            await database.Observations.FindAsync(id) is { } stored ? TypedResults.Ok(stored) : TypedResults.NotFound()
    )
    .ProducesValidationProblem();

app.MapGet("/days", ([AsParameters] DateRange period, WeatherDatabase database) =>
        database
            .Observations.Select(stored => stored.Observation)
            .Where(day => day.Date >= period.Start && day.Date <= period.End)
            .OrderBy(day => day.Date)
            .ToListAsync()
    )
    .ProducesValidationProblem();

app.MapGet("/months/{month}", async Task<Results<Ok<MonthlyMean>, NotFound>> (Month month, WeatherDatabase database) =>
    {
        var days = database
            .Observations.Select(stored => stored.Observation)
            .Where(day => day.Date.Month == month.Value);
        return await days.AverageAsync(day => (double?)(day.High.Value + day.Low.Value) / 2) is { } mean
            ? TypedResults.Ok(new MonthlyMean(month, Temperature_C.Clamp(mean).ToKelvin(), await days.CountAsync()))
            : TypedResults.NotFound();
    })
    .ProducesValidationProblem();

app.Run();
