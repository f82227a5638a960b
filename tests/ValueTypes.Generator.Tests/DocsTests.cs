using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Tests;

public partial class DocsTests
{
    private const string Usings = """
        global using System.IO; global using System.Globalization; global using System.Text.Json; global using System.Text.Json.Serialization;
        global using Microsoft.AspNetCore.Builder; global using Microsoft.AspNetCore.Http; global using Microsoft.Extensions.Configuration;
        global using Microsoft.Extensions.DependencyInjection; global using Microsoft.Extensions.Logging; global using Microsoft.EntityFrameworkCore;
        """;

    private static readonly MetadataReference[] Integrations =
    [
        .. Directory
            .GetFiles(AppContext.BaseDirectory, "*.dll")
            .Where(path => SampleLibrary().IsMatch(Path.GetFileName(path)))
            .Select(path => MetadataReference.CreateFromFile(path)),
        .. Packages.MemoryPack,
        .. Packages.Nerdbank,
    ];

    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory
                .GetFiles(Path.Combine(Repository.Root, "docs"))
                .Select(path => "docs/" + Path.GetFileName(path)),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_sample_compiles_with_exactly_the_diagnostics_it_shows_and_every_link_leads_somewhere(string page)
    {
        var text = Repository.Read(page);
        foreach (var source in Sample().Matches(text).Select(match => match.Groups[1].Value))
        {
            // Samples declare functions and variables only to show them, and the SDK always switches CS1701 and CS1702
            // off.
            var build = Build.WithDesignTypes(
                Marks.SettingsOf(source) with
                {
                    References = Integrations,
                },
                source,
                Usings,
                source.Contains("using Recipes;") ? Packages.MemoryPackRecipe : ""
            );
            Marks.Check(
                page,
                source,
                build.Problems.Where(problem => problem.Id is not ("CS8321" or "CS0219" or "CS1701" or "CS1702"))
            );
        }

        Assert.All(Link().Matches(text), link =>
            Assert.True(
                Path.Exists(Path.Combine(Repository.Root, Path.GetDirectoryName(page)!, link.Groups[1].Value)),
                link.Value
            )
        );
    }

    [Fact]
    public void Every_diagnostic_has_a_wrong_and_a_right_example()
    {
        var fields = typeof(ValueTypeGenerator).Assembly.GetTypes().SelectMany(type => type.GetFields());
        var ids = fields
            .Where(field => field.IsStatic && field.FieldType == typeof(DiagnosticDescriptor))
            .Select(field => ((DiagnosticDescriptor)field.GetValue(null)!).Id);
        var sections = Repository.Read("docs/diagnostics.md").Split("\n### ").Skip(1).ToList();
        Assert.Equal(ids.Order(), sections.Select(section => section[..6]));
        Assert.All(sections, section => Assert.Matches($"(?s)// (error|warning) {section[..6]}.*// right", section));
    }

    [GeneratedRegex(
        @"^(ValueTypes\.(?!Generator|CodeFixes|dll)|Dapper|Newtonsoft|MessagePack|MongoDB|xunit\.(core|assert|abs)|Microsoft\.(Entity|AspNetCore|Data))"
    )]
    private static partial Regex SampleLibrary();

    [GeneratedRegex("(?s)```csharp\n(.*?)```")]
    private static partial Regex Sample();

    [GeneratedRegex(@"\]\(([^)#]+)")]
    private static partial Regex Link();
}
