using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ValueTypes.Generator.Tests;

public class IncrementalityTests
{
    [Theory]
    [InlineData(
        "namespace Domain;",
        "namespace Domain;\n// A comment that moves every declaration down.\npublic class Unrelated;",
        new string[0]
    )]
    [InlineData("It is odd.", "Odd.", new string[0])]
    [InlineData("InRange(1, 12)", "InRange(1, 13)", new[] { "Month" })]
    [InlineData("\"0.01\"", "\"0.010\"", new[] { "Price" })]
    [InlineData("4, 6, 20", "4, 8, 20", new[] { "Sides" })]
    public void An_edit_emits_only_the_types_that_it_changes(string before, string after, string[] expected)
    {
        var build = new Build(new(), Build.DesignTypes);
        var tree = build.Input.SyntaxTrees.First();
        Assert.Contains(before, Build.DesignTypes);
        var edited = build.Input.ReplaceSyntaxTree(
            tree,
            tree.WithChangedText(SourceText.From(Build.DesignTypes.Replace(before, after)))
        );

        var result = build.Driver.RunGenerators(edited).GetRunResult().Results.Single();

        var emitted = result
            .TrackedOutputSteps.SelectMany(pair => pair.Value)
            .Count(step =>
                step.Outputs.Any(output =>
                    output.Reason is not (IncrementalStepRunReason.Cached or IncrementalStepRunReason.Unchanged)
                )
            );
        var previous = build
            .Driver.GetRunResult()
            .Results.Single()
            .GeneratedSources.Select(source => source.SourceText)
            .ToList();
        Assert.Equal(
            expected,
            result
                .GeneratedSources.Where(source => !previous.Contains(source.SourceText))
                .Select(source => source.HintName.Split('.')[0])
        );
        Assert.Equal(expected.Length, emitted);
    }
}
