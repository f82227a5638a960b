using System.Text.RegularExpressions;
using ValueTypes.Testing;

namespace ValueTypes.Generator.Tests;

/// <summary>
/// Each file in Cases is compiled whole. A line that ends in "// VT1002" must get exactly that diagnostic, with any words after
/// a colon in its message. Every other line must get none, from us or from the compiler.
/// </summary>
public partial class CaseTests
{
    private const string Folder = "tests/ValueTypes.Generator.Tests/Cases";

    public static TheoryData<string, bool> Cases()
    {
        var cases = new TheoryData<string, bool>();
        foreach (var path in Directory.GetFiles(Path.Combine(Repository.Root, Folder)))
        {
            cases.Add(Path.GetFileName(path), true);
            cases.Add(Path.GetFileName(path), false);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Marked_lines_get_their_diagnostics_and_no_others_do(string file, bool typesAreReferenced)
    {
        var source = Repository.Read($"{Folder}/{file}");
        var settings = new Settings([.. Property().Matches(source).Select(match => match.Groups[1].Value)]);
        var build = typesAreReferenced ? Build.WithDesignTypes(settings, source) : new(settings, source, Build.DesignTypes, "global using Domain;");
        var found = build.Problems.ToLookup(problem => problem.Location.SourceTree?.FilePath == "File0.cs" ? Build.LineOf(problem) : -1);
        var faults = found[-1].Select(problem => problem.ToString()).ToList();
        foreach (var (index, line) in source.Split('\n').Index())
        {
            var mark = Mark().Match(line);
            var messages = string.Join(" | ", found[index].Select(problem => $"{problem.Id}: {problem.GetMessage()}"));
            if (mark.Groups["ids"].Value != string.Join(' ', found[index].Select(problem => problem.Id)) || !messages.Contains(mark.Groups["words"].Value))
            {
                faults.Add($"{file}({index + 1}): {line.Trim()}\n    got: {messages}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [GeneratedRegex(@"// (?<ids>[A-Z]{2}\d{4}( [A-Z]{2}\d{4})*)(: (?<words>.*))?$")]
    private static partial Regex Mark();

    [GeneratedRegex(@"^// Property: (\w+)", RegexOptions.Multiline)]
    private static partial Regex Property();
}
