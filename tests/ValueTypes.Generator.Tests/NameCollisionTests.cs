using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ValueTypes.Generator.Tests;

/// <summary>A type may be named after any word in its generated code.</summary>
public partial class NameCollisionTests
{
    [Theory]
    [InlineData("[ValueType<int>, InRange(1, 12)] partial struct Name;")]
    [InlineData("[ValueType<int>(Default = 1), InRange(1, 12), Wrap, Arithmetic] partial struct Name;")]
    [InlineData("[ValueType<double>, InRange(0, 1), Clamp, Arithmetic] partial struct Name;")]
    [InlineData("[ValueType<string>(IgnoreCase = true), OneOf(\"a\")] partial struct Name;")]
    [InlineData("[ValueType<System.DateOnly>, AtLeast(\"2020-01-01\")] partial struct Name;")]
    [InlineData("[ValueType<int>, InRange(1, 12)] partial struct Key<Name>;")]
    [InlineData("[Barricade] partial class Name { public int[] N { get; init; } = []; string? Validate() => null; }")]
    public void It_compiles_or_is_refused_with_a_remedy(string declaration)
    {
        var sample = Build.WithDesignTypes($"namespace Sample {{ {declaration} }}").Output.SyntaxTrees;
        var generated = sample.Where(tree => tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal));
        var names = generated
            .Where(tree => tree.ToString().Contains("namespace Sample"))
            .SelectMany(tree => tree.GetRoot().DescendantTokens())
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
            .Select(token => token.ValueText)
            .Concat(["get_Value", "op_Explicit", "op_Equality"])
            .Except(["System", "ValueTypes", "Key", "N", "Validate", "var", "global", "Barricade"])
            .ToList();
        Assert.Contains("Name", names);

        // One line for each, so that a diagnostic's place tells its name.
        var lines = names.Select(
            (name, index) => $"namespace N{index} {{ {Placeholder().Replace(declaration, "@" + name)} }}"
        );
        var problems = Build.WithDesignTypes(string.Join('\n', lines)).Problems;
        var unexplained = problems.Where(problem =>
            problem is { Severity: DiagnosticSeverity.Error, Id: not "VT0011" }
        );
        Assert.True(
            !unexplained.Any(),
            string.Join('\n', unexplained.DistinctBy(problem => problem.Location.SourceTree))
        );
    }

    [Fact]
    public void A_ranged_type_named_Wrap_keeps_its_constructor() =>
        Assert.Empty(
            Build
                .WithDesignTypes(
                    "[ValueType<int>, InRange(1, 12)] partial struct Wrap; class C { Wrap M() => new(7); }"
                )
                .Problems
        );

    [GeneratedRegex(@"\bName\b")]
    private static partial Regex Placeholder();
}
