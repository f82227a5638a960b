using System.Diagnostics;
using System.Net;

namespace ValueTypes.Package.Tests;

public class SampleTests
{
    [Fact]
    public void WeatherStation_prints_what_the_docs_show()
    {
        var output = Run("WeatherStation").Succeeded();

        // January is the mean of 4.8 °C and 1.7 °C.
        Assert.Contains("5 rows accepted, 4 rejected.\nJanuary   276.40 K (2 days)\n", output);
        Assert.EndsWith("From 2024-01-08 to 2024-07-17.\n", output);
        Assert.Contains(output, Repository.Read("docs/barricade.md"));
    }

    [Fact]
    public void WeatherStation_explains_a_missing_file_in_one_line() =>
        Assert.Equal(new(1, "Cannot read missing.csv: There is no such file.\n"), Run("WeatherStation", "missing.csv"));

    [Fact]
    public void GameSettings_corrects_and_says_so()
    {
        var output = Run("GameSettings").Succeeded();
        Assert.Contains("but was 99. It became 8.", output);
        Assert.Contains("Normal: 6 enemies, 8 projectiles, heading 315", output);
        Assert.Contains("Game over after round 1.", output);
    }

    [Fact]
    public async Task WeatherApi_stores_queries_and_refuses()
    {
        var folder = Directory.CreateTempSubdirectory("valuetypes-");
        string[] arguments =
        [
            PathOf("WeatherApi"),
            "--urls=http://127.0.0.1:0",
            "--ConnectionStrings:Weather=Data Source=test.db",
        ];
        using var server = Process.Start(
            new ProcessStartInfo("dotnet", arguments)
            {
                WorkingDirectory = folder.FullName,
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            var line = "";
            while (!line.Contains("listening on"))
            {
                line = await server.StandardOutput.ReadLineAsync()
                    ?? throw new InvalidOperationException("The server stopped.");
            }

            _ = server.StandardOutput.ReadToEndAsync();
            using var client = new HttpClient { BaseAddress = new(line.Split(' ')[^1]) };
            using var stored = await client.PostAsync(
                "/observations",
                new StringContent("""{"date":"2024-07-01","temp_max":20,"temp_min":10}""", null, "application/json")
            );
            using var refused = await client.GetAsync("/months/13");
            Assert.Equal((HttpStatusCode.Created, HttpStatusCode.BadRequest), (stored.StatusCode, refused.StatusCode));
            Assert.Equal("""{"month":7,"mean":288.15,"days":1}""", await client.GetStringAsync("/months/7"));
            Assert.Contains("\"temp_max\":20", await client.GetStringAsync("/observations?warmerThan=19.5"));
            Assert.Equal("[]", await client.GetStringAsync("/observations?warmerThan=20"));
            Assert.Contains("2024-07-01", await client.GetStringAsync("/days?start=2024-06-01&end=2024-07-01"));
            Assert.Equal("[]", await client.GetStringAsync("/days?start=2024-07-02&end=2024-07-31"));
            using var backward = await client.GetAsync("/days?start=2024-07-31&end=2024-07-01");
            Assert.Equal(HttpStatusCode.BadRequest, backward.StatusCode);
            Assert.Contains("It ends before it starts.", await backward.Content.ReadAsStringAsync());
            Assert.Contains("swagger-ui", await client.GetStringAsync("/"));
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
            folder.Delete(recursive: true);
        }
    }

    private static string PathOf(string sample) =>
        Path.Combine(
            Repository.Root,
            "samples",
            sample,
            Path.GetRelativePath(
                Path.Combine(Repository.Root, "tests", "ValueTypes.Package.Tests"),
                AppContext.BaseDirectory
            ),
            sample + ".dll"
        );

    private static Outcome Run(string sample, params string[] arguments) =>
        Workshop.Run(Repository.Root, "dotnet", [PathOf(sample), .. arguments]);
}
