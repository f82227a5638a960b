using System.Diagnostics;

namespace ValueTypes.Integration.Tests.Web;

/// <summary>Runs the package's build check on a project that stands for a restored one.</summary>
public class OlderGeneratorTests
{
    private const string Swashbuckle = "Swashbuckle.AspNetCore.SwaggerGen";
    private const string Targets = "src/ValueTypes.AspNetCore/buildTransitive/ValueTypes.AspNetCore.targets";

    [Theory]
    [InlineData(Swashbuckle, "6.6.2", false, true)]
    [InlineData("Microsoft.AspNetCore.OpenApi", "9.0.1", false, true)]
    [InlineData(Swashbuckle, "6.6.2", true, false)]
    [InlineData(Swashbuckle, "10.0.0", false, false)]
    public async Task A_generator_that_would_misdescribe_values_is_refused(
        string package,
        string version,
        bool isSkipped,
        bool isRefused
    )
    {
        var folder = Directory.CreateTempSubdirectory("valuetypes-").FullName;
        var project = Path.Combine(folder, "app.proj");
        var text = $"""
            <Project>
              <PropertyGroup>
                <TargetFramework>net9.0</TargetFramework>
                <OutputType>Exe</OutputType>
                <ValueTypesSkipOpenApi>{isSkipped}</ValueTypesSkipOpenApi>
              </PropertyGroup>
              <ItemGroup>
                <RuntimeCopyLocalItems Include="a.dll" NuGetPackageId="{package}" NuGetPackageVersion="{version}" />
              </ItemGroup>
              <Target Name="ResolvePackageAssets" />
              <Import Project="{Path.Combine(Repository.Root, Targets)}" />
            </Project>
            """;
        await File.WriteAllTextAsync(project, text);
        try
        {
            var start = new ProcessStartInfo("dotnet", ["msbuild", project]) { RedirectStandardOutput = true };
            using var build = Process.Start(start)!;
            var output = await build.StandardOutput.ReadToEndAsync();
            await build.WaitForExitAsync();
            Assert.Equal((isRefused, isRefused), (build.ExitCode != 0, output.Contains("would describe value types")));
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
