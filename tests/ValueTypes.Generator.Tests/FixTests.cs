using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using ValueTypes.CodeFixes;

namespace ValueTypes.Generator.Tests;

public class FixTests
{
    [Theory]
    [InlineData("Constant", "Month M() => new(13);", "Month M() => new(12);")]
    [InlineData("Constant", "object M() => (Temperature_C)(-300);", "object M() => (Temperature_C)(-273.15d);")]
    [InlineData("Constant", "Price M() => new(1.239m);", "Price M() => new(1.24m);")]
    [InlineData("Constant", "ClampedCount M() => new(99);", "ClampedCount M() => new(8);")]
    [InlineData(
        "Constant",
        "void M([OneOf(DayOfWeek.Monday)] DayOfWeek day) => M(DayOfWeek.Sunday);",
        "void M([OneOf(DayOfWeek.Monday)] DayOfWeek day) => M(DayOfWeek.Monday);"
    )]
    [InlineData("Clamp", "Month M(Day d) => (Month)d.Value;", "Month M(Day d) => Month.Clamp(d.Value);")]
    [InlineData("Wrap", "Month M(DateTime d) => new(d.Month + 1);", "Month M(DateTime d) => Month.Wrap(d.Month + 1);")]
    [InlineData("Lowest", "Month M() => default;", "Month M() => Month.MinValue;")]
    [InlineData("Lowest", "object M() => new Difficulty();", "object M() => new Difficulty(\"Easy\");")]
    [InlineData("Nullable", "void M(Month m = default) { }", "void M(Month? m = null) { }")]
    [InlineData("Throwing", "Month M(Month[] all) => all.FirstOrDefault();", "Month M(Month[] all) => all.First();")]
    [InlineData("Required", "public Month Start { get; set; }", "public required Month Start { get; set; }")]
    [InlineData("Nullable", "public Month Start { get; set; }", "public Month? Start { get; set; }")]
    [InlineData(
        "Throwing",
        "Month M(string s) { Month.TryParse(s, out var m); return m; }",
        "Month M(string s) { var m = Month.Parse(s); return m; }"
    )]
    [InlineData(
        "Throwing",
        "Month M(int n, Month m) { Month.TryCreate(n, out m); return m; }",
        "Month M(int n, Month m) { m = new Month(n); return m; }"
    )]
    [InlineData("Parse", "Month M(string s) => new(int.Parse(s));", "Month M(string s) => Month.Parse(s);")]
    public Task A_fix_mends_every_occurrence(string kind, string before, string after) =>
        Check(
            new OfferedFixProvider(),
            kind,
            $"class A {{ {before} }}\nclass B {{ {before} }}",
            $"class A {{ {after} }}\nclass B {{ {after} }}",
            new()
        );

    [Fact]
    public Task Partial_is_added() =>
        Check(
            new AddPartialFixProvider(),
            "VT0001",
            "[ValueType<int>] public readonly record struct A; class B { [ValueType<int>] partial struct C; }",
            "[ValueType<int>] public readonly partial record struct A; partial class B { [ValueType<int>] partial struct C; }",
            new()
        );

    internal static async Task Check(
        CodeFixProvider provider,
        string kind,
        string before,
        string after,
        Settings settings
    )
    {
        using var workspace = new AdhocWorkspace();
        var document = workspace
            .AddProject("Test", LanguageNames.CSharp)
            .AddDocument("File0.cs", before, filePath: "File0.cs");
        var tree = await document.GetSyntaxTreeAsync();

        // The workspace needs its own tree in each location.
        var diagnostics = Build
            .WithDesignTypes(settings, before)
            .Problems.Select(problem =>
                Diagnostic.Create(
                    problem.Descriptor,
                    tree!.GetLocation(problem.Location.SourceSpan),
                    problem.AdditionalLocations,
                    problem.Properties
                )
            )
            .ToImmutableArray();
        Assert.All(diagnostics, diagnostic => Assert.Contains(diagnostic.Id, provider.FixableDiagnosticIds));
        var offered = new List<CodeAction>();
        await provider.RegisterCodeFixesAsync(
            new(document, diagnostics[0], (action, _) => offered.Add(action), default)
        );
        var key = offered
            .Single(action => action.EquivalenceKey!.EndsWith(kind, StringComparison.Ordinal))
            .EquivalenceKey;

        var all = await provider
            .GetFixAllProvider()!
            .GetFixAsync(
                new(
                    document,
                    provider,
                    FixAllScope.Document,
                    key,
                    provider.FixableDiagnosticIds,
                    new Found(diagnostics),
                    default
                )
            );

        var solution = (await all!.GetOperationsAsync(default))
            .OfType<ApplyChangesOperation>()
            .Single()
            .ChangedSolution;
        Assert.Equal(after, (await solution.GetDocument(document.Id)!.GetTextAsync()).ToString());
        Assert.Empty(Build.WithDesignTypes(settings, after).Problems);
    }

    private sealed class Found(IEnumerable<Diagnostic> diagnostics) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(
            Document document,
            CancellationToken cancellationToken
        ) => Task.FromResult(diagnostics);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(
            Project project,
            CancellationToken cancellationToken
        ) => Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
