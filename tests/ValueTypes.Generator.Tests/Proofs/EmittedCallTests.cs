using System.Text.RegularExpressions;
using CsCheck;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Tests.Properties;

namespace ValueTypes.Generator.Tests.Proofs;

/// <summary>
/// The compiler's output is the truth about which calls exist. A proven call and an overlooked one are both silent, so
/// the rules are first made impossible to prove. Every call that is then silent was overlooked.
/// </summary>
public partial class EmittedCallTests
{
    public static TheoryData<string> Files => [.. CaseFiles.Throwing, "ProvenCalls.cs", "ProvenCalls.CSharp14.cs"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Proof_mode_judges_every_call_in_a_case(string file) => AssertAllAreJudged(CaseFiles.Read(file));

    [Fact]
    public void Proof_mode_judges_every_call_in_random_statements()
    {
        var draw = new ImpliedCallDraw(new PCG(1, 1));
        var methods = Enumerable
            .Range(0, 200)
            .Select(number => $"static void M{number}(int a) {{ {draw.Statement("a")} }}\n");

        AssertAllAreJudged($"static class Program {{\n{string.Concat(methods)} }}\n{ImpliedCallDraw.Types}");
    }

    private static void AssertAllAreJudged(string original)
    {
        // Each contract allows one number, which no other does.
        var source = Contract().Replace(original, match => $"[{match.Groups[1]}InRange({match.Index}, {match.Index})]");
        string[] sources = [source, Build.DesignTypes, "global using Domain;"];
        var build = new Build(new("ValueTypesRequireProof"), [.. sources, .. RefusingHooks(new(new(), sources))]);
        var refused = build
            .Problems.Where(problem =>
                problem.Id is "VT1001" or "VT1003" && problem.Location.SourceTree!.FilePath == "File0.cs"
            )
            .Select(Build.LineOf)
            .ToList();
        var lines = source.Split('\n');

        var calls = EmittedCalls.In(build);

        Assert.NotEmpty(calls);
        Assert.All(calls, call =>
            Assert.True(refused.Exists(line => line >= call.FirstLine && line <= call.LastLine), lines[call.FirstLine])
        );
    }

    /// <summary>Gives each value type a hook that nothing can be proven against.</summary>
    private static IEnumerable<string> RefusingHooks(Build build)
    {
        foreach (var type in build.Input.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>())
        {
            var marker = type.GetAttributes()
                .FirstOrDefault(attribute => attribute.AttributeClass?.Name == "ValueTypeAttribute");
            if (marker is not null && type.GetMembers("Validate").IsEmpty)
            {
                var hook =
                    $"static string? Validate({marker.AttributeClass!.TypeArguments[0]} value) => Environment.StackTrace;";
                var part = $"partial struct {type.Name} {{ {hook} }}";
                yield return type.ContainingNamespace.IsGlobalNamespace
                    ? part
                    : $"namespace {type.ContainingNamespace} {{ {part} }}";
            }
        }
    }

    [GeneratedRegex(@"\[(param: )?InRange\(\d+, \d+\)\]")]
    private static partial Regex Contract();
}
