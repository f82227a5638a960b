namespace ValueTypes.Package.Tests;

// The pairs of .NET and EF Core whose numbers differ. ValueTypes.EntityFrameworkCore.Tests covers the others.
public partial class PackageTests
{
    private const string SelfContained =
        "<SelfContained>true</SelfContained>"
        + "<RuntimeIdentifier>$(NETCoreSdkPortableRuntimeIdentifier)</RuntimeIdentifier>";

    [OlderFrameworksTheory]
    [InlineData(8, "Sqlite", "9.0.20")]
    [InlineData(9, "Sqlite", "8.0.31")]
    [InlineData(10, "Sqlite", "8.0.0")]
    [InlineData(10, "Sqlite", "9.0.0")]
    // Nothing lifts our dependency on the relational package, so here it stays at version 8.
    [InlineData(10, "InMemory", "10.0.12")]
    public void EF_Core_works_on_each_framework_that_it_supports(int framework, string provider, string version)
    {
        var runtime = framework == 10 ? "" : SelfContained;
        var symbols = provider == "InMemory" ? "<DefineConstants>IN_MEMORY</DefineConstants>" : "";
        var folder = _workshop.Project(
            $"Ef{provider}{version}On{framework}",
            Sdk,
            $"{Exe}<TargetFramework>net{framework}.0</TargetFramework>{runtime}{symbols}",
            ["ValueTypes.EntityFrameworkCore", $"Microsoft.EntityFrameworkCore.{provider}/{version}", "../Domain"],
            Program("EntityFramework")
        );

        var output = Workshop.Run(folder, "dotnet", "run").Succeeded();

        Assert.Equal($".NET {framework}, EF Core {version.Split('.')[0]}: entry 1, month 7\n", output);
    }

    [Fact]
    public void A_provider_for_an_older_EF_Core_fails_the_build()
    {
        string[] references = ["ValueTypes.EntityFrameworkCore", "Microsoft.EntityFrameworkCore.Sqlite/7.0.13"];
        const string properties = "<TreatWarningsAsErrors>false</TreatWarningsAsErrors>";

        var build = Workshop.Run(_workshop.Project("Ef7", Sdk, properties, references), "dotnet", "build");

        Assert.NotEqual(0, build.ExitCode);
        Assert.Contains(
            "works with EF Core 8, 9 and 10, but this project uses Microsoft.EntityFrameworkCore.Sqlite.Core 7.0.13",
            build.Output
        );
    }

    private sealed class OlderFrameworksTheoryAttribute : TheoryAttribute
    {
        public OlderFrameworksTheoryAttribute() =>
            Skip =
                Environment.GetEnvironmentVariable("VALUETYPES_OLDER_FRAMEWORKS") == "1"
                    ? null
                    : "Set VALUETYPES_OLDER_FRAMEWORKS=1 to fetch and test the older frameworks.";
    }
}
