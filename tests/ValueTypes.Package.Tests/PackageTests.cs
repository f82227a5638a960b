using System.IO.Compression;
using System.Text.RegularExpressions;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace ValueTypes.Package.Tests;

/// <summary>Fresh projects outside the checkout, on the packed packages, with warnings as errors.</summary>
public partial class PackageTests : IClassFixture<Workshop>
{
    private const string Sdk = "Microsoft.NET.Sdk";
    private const string WebSdk = "Microsoft.NET.Sdk.Web";
    private const string Exe = "<OutputType>Exe</OutputType>";
    private const string Aot =
        "<PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization><TrimmerSingleWarn>false</TrimmerSingleWarn>";

    private const string ConsoleOutput = """
        {"Month":7,"Hour":23}
        Line 1: month: Month must be from 1 to 12, but was 13. hour: Hour must be a whole number (at most 23), but was "x".
        7
        273.15 jfk 1.50 10 True
        late
        Visit { Day = Monday, Site = a%20b, Hits = 12 } {"Day":1,"Site":"a%20b","Hits":"12"}
        Hour of Byte 5 {"type":"integer","maximum":23} Day,Site,Hits

        """;

    private readonly Workshop _workshop;

    public PackageTests(Workshop workshop)
    {
        _workshop = workshop;
        workshop.Project(
            "Domain",
            Sdk,
            "<TargetFramework>net8.0</TargetFramework><GenerateDocumentationFile>true</GenerateDocumentationFile>",
            ["ValueTypes"],
            ("Types.cs", Repository.Read("tests/Shared/DesignTypes.cs"))
        );
    }

    [Fact]
    public void Pack_writes_every_package_and_the_core_has_no_dependencies()
    {
        string[] expected =
        [
            "",
            ".AspNetCore",
            ".Blazor",
            ".Csv",
            ".Dapper",
            ".EntityFrameworkCore",
            ".MessagePack",
            ".MongoDB",
            ".NewtonsoftJson",
            ".Testing",
        ];
        Assert.Equal(
            expected.Select(suffix => $"ValueTypes{suffix}.{_workshop.Version}.nupkg").Order(),
            Directory.GetFiles(_workshop.Feed).Select(Path.GetFileName).Order()
        );
        using var core = ZipFile.OpenRead(Path.Combine(_workshop.Feed, $"ValueTypes.{_workshop.Version}.nupkg"));
        Assert.NotNull(core.GetEntry("analyzers/dotnet/cs/ValueTypes.CodeFixes.dll"));
        Assert.DoesNotContain("<dependency ", new StreamReader(core.GetEntry("ValueTypes.nuspec")!.Open()).ReadToEnd());
    }

    [Theory]
    [InlineData("net8.0", "true", "False")]
    [InlineData("net10.0", "false", "True")]
    public void A_program_builds_cleanly_and_runs(string framework, string isStrict, string clamps)
    {
        var properties =
            $"{Exe}<TargetFramework>{framework}</TargetFramework><RollForward>Major</RollForward><ValueTypesStrict>{isStrict}</ValueTypesStrict>";
        var folder = _workshop.Project(
            $"my-app-{framework}",
            Sdk,
            properties,
            ["ValueTypes.Csv", "../Domain"],
            Program("Console")
        );
        Assert.Equal(ConsoleOutput.Replace("True", clamps), Workshop.Run(folder, "dotnet", "run").Succeeded());
    }

    [Fact]
    public void The_other_packages_work_together() =>
        Assert.Equal(
            """
            [7]
            7 7 0,13
            <input type="number" min="1" max="12" step="1" name="entry.Month" value="7" />

            """,
            Workshop
                .Run(
                    _workshop.Project(
                        "Data",
                        Sdk,
                        Exe,
                        [
                            "ValueTypes.EntityFrameworkCore",
                            "ValueTypes.Dapper",
                            "ValueTypes.NewtonsoftJson",
                            "ValueTypes.MessagePack",
                            "ValueTypes.MongoDB",
                            "ValueTypes.Blazor",
                            "ValueTypes.Testing",
                            "Microsoft.EntityFrameworkCore.Sqlite/10.0.12",
                            "../Domain",
                        ],
                        Program("Data")
                    ),
                    "dotnet",
                    "run"
                )
                .Succeeded()
        );

    [Fact]
    public void Misuse_fails_the_build_of_a_project_that_only_references_the_library()
    {
        var folder = _workshop.Project(
            "Misuse",
            "Microsoft.NET.Sdk.Razor",
            """<ValueTypesRequireProof>true</ValueTypesRequireProof></PropertyGroup><ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup><PropertyGroup>""",
            ["../Domain"],
            ("Page.razor", "@using Domain\n<p>@(new Month(13))</p>\n@code { Month Unset() => default; }"),
            ("Code.cs", "class C { Domain.Month M(int n) => new(n); }")
        );
        Assert.Equal(["Code.cs(1 VT1003", "Page.razor(2 VT1001", "Page.razor(3 VT1007"], Errors(folder));
    }

    [Fact]
    public void Each_generator_trap_is_a_build_error()
    {
        var source = Program("Web")
            .Text.Replace(" : IParsable<Hour>", "")
            .Replace("Converters = [typeof(ValueTypeJsonConverterFactory)]", "")
            .Replace("BindBarricade", "Bind");
        var errors = Errors(
            _workshop.Project(
                "Traps",
                WebSdk,
                Aot + "<TreatWarningsAsErrors>false</TreatWarningsAsErrors>",
                ["ValueTypes.AspNetCore"],
                ("Program.cs", source)
            )
        );
        Assert.Equal(["VT2001", "VT2002", "VT2003"], errors.Select(error => error[^6..]).Order());
    }

    [Fact]
    public void A_web_application_runs_without_Swashbuckle() =>
        CheckWeb(
            Workshop
                .Run(_workshop.Project("Web", WebSdk, "", ["ValueTypes.AspNetCore"], Program("Web")), "dotnet", "run")
                .Succeeded()
        );

    [NativeFact]
    public void A_native_program_publishes_with_no_warnings_and_runs() =>
        Assert.Equal(
            ConsoleOutput,
            RunNative(_workshop.Project("Native", Sdk, Exe + Aot, ["ValueTypes.Csv", "../Domain"], Program("Console")))
        );

    [NativeFact]
    public void A_native_web_application_publishes_with_no_warnings_and_runs() =>
        CheckWeb(RunNative(_workshop.Project("NativeWeb", WebSdk, Aot, ["ValueTypes.AspNetCore"], Program("Web"))));

    private static (string Name, string Text) Program(string name) =>
        ("Program.cs", Repository.Read($"tests/ValueTypes.Package.Tests/Programs/{name}.cs"));

    private static void CheckWeb(string output) =>
        Assert.Collection(
            output.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            line => Assert.Equal("7 9", line),
            line => Assert.Contains("\"hour\":[\"Hour must be from 0 to 23, but was 24.\"]", line),
            line => Assert.Equal("""{"start":1}""", line),
            line => Assert.Contains("\"start\":[\"Hour is required, but was missing.\"]", line),
            line => Assert.Equal("bounds: 2", line)
        );

    private static string RunNative(string folder)
    {
        Assert.DoesNotMatch(
            "warning|will always throw",
            Workshop.Run(folder, "dotnet", "publish", "-o", "out").Succeeded()
        );
        return Workshop.Run(folder, Path.Combine(folder, "out", Path.GetFileName(folder))).Succeeded();
    }

    private static List<string> Errors(string folder)
    {
        var output = Workshop.Run(folder, "dotnet", "build").Output;
        var errors = Error()
            .Matches(output)
            .Select(match => $"{match.Groups[1]} {match.Groups[2]}")
            .Distinct()
            .Order()
            .ToList();
        Assert.True(errors.Count > 0, output);
        return errors;
    }

    [GeneratedRegex(@"([\w.]+\(\d+),[\d,]+\): error (\w+)")]
    private static partial Regex Error();

    /// <summary>Publishing needs a native linker, which a machine with only the SDK lacks.</summary>
    private sealed class NativeFactAttribute : FactAttribute
    {
        public NativeFactAttribute() =>
            Skip =
                Environment.GetEnvironmentVariable("VALUETYPES_NATIVE_AOT") == "1"
                    ? null
                    : "Set VALUETYPES_NATIVE_AOT=1 on a machine with a native toolchain.";
    }
}
