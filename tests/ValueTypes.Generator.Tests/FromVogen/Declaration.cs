namespace ValueTypes.Generator.Tests.FromVogen;

/// <summary>
/// One section of Declarations.txt: a file that declares the struct <c>V</c>, after lines that start with <c>?</c> and
/// say what is expected of it.
/// </summary>
internal sealed record Declaration(string Name, string Source, ILookup<string, string> Expected)
{
    public static List<Declaration> All { get; } =
    [
        .. Repository
            .Read("tests/ValueTypes.Generator.Tests/FromVogen/Declarations.txt")
            .Split("=== ", StringSplitOptions.RemoveEmptyEntries)
            .Select(Parse),
    ];

    public bool IsOffered => !Expected.Contains("declined");

    public bool IsExact => IsOffered && !Expected.Contains("warns");

    private static Declaration Parse(string section)
    {
        var lines = section.TrimEnd().Split('\n');
        var expected = lines
            .Where(line => line.StartsWith('?'))
            .Select(line => line[1..].Split(' ', 2))
            .ToLookup(words => words[0], words => words[^1]);
        var code = string.Join('\n', lines.Skip(1).Where(line => !line.StartsWith('?')));
        var source = code.Contains("namespace ") ? code : $"using Vogen;\n\nnamespace {lines[0]};\n\n{code}";
        return new(lines[0], source + "\n", expected);
    }
}
