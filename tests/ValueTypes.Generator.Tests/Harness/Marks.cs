using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Tests;

/// <summary>
/// A line that ends in "// VT1002" or "// warning VT1002" must get exactly that diagnostic, with any words after a
/// colon in its message. Every other line must get none, from us or from the compiler.
/// </summary>
internal static partial class Marks
{
    public static Settings SettingsOf(string source) =>
        new([.. Property().Matches(source).Select(match => match.Groups[1].Value)]);

    public static void Check(string name, string source, IEnumerable<Diagnostic> problems)
    {
        var found = problems.ToLookup(problem =>
            problem.Location.SourceTree?.FilePath == "File0.cs" ? Build.LineOf(problem) : -1
        );
        var faults = found[-1].Select(problem => problem.ToString()).ToList();
        foreach (var (index, line) in source.Split('\n').Index())
        {
            var mark = Mark().Match(line).Groups;
            var messages = string.Join(
                " | ",
                found[index]
                    .Select(problem =>
                        $"{problem.Severity.ToString().ToLowerInvariant()} {problem.Id}: {problem.GetMessage()}"
                    )
            );
            if (
                mark["ids"].Value != string.Join(' ', found[index].Select(problem => problem.Id))
                || !messages.Contains(mark["words"].Value)
                || !messages.StartsWith(mark["severity"].Value, StringComparison.Ordinal)
            )
            {
                faults.Add($"{name}({index + 1}): {line.Trim()}\n    got: {messages}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [GeneratedRegex(@"// (?<severity>error |warning )?(?<ids>[A-Z]{2}\d{4}( [A-Z]{2}\d{4})*)(: (?<words>.*))?$")]
    private static partial Regex Mark();

    [GeneratedRegex(@"^// With (\w+)", RegexOptions.Multiline)]
    private static partial Regex Property();
}
