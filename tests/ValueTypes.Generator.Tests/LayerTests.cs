using System.Text.RegularExpressions;

namespace ValueTypes.Generator.Tests;

/// <summary>Holds the generator's folders to the diagram in docs/architecture.md.</summary>
public partial class LayerTests
{
    private static readonly string Project = Path.Combine(Repository.Root, "src", "ValueTypes.Generator");

    /// <summary>From the bottom up. A folder may use the rows before its own, and not its neighbours.</summary>
    private static readonly string[][] Common =
    [
        ["Values"],
        ["Diagnostics", "Symbols", "Automata"],
        ["Rules"],
        ["Model"],
        ["Read", "Members"],
        ["Validate"],
    ];

    private static readonly string[][] Generating =
    [
        ["Emit"],
    ];

    private static readonly string[][] Analyzing =
    [
        ["Semantics"],
        ["Flow.Graph"],
        ["Flow.Domain"],
        ["Flow.Arithmetic", "Flow.Variables"],
        ["Flow.Facts"],
        ["Flow.Transfer"],
        ["Flow.Obligations", "Flow.Reporting"],
        ["Order.Declared"],
        ["Order.Paths"],
        ["Order.Transfer"],
        ["Flow", "Order"],
        ["Checks"],
        ["Analyze"],
    ];

    public static TheoryData<string> Folders => [.. AllFolders()];

    [Theory]
    [MemberData(nameof(Folders))]
    public void A_folder_uses_only_the_layers_below_it(string folder)
    {
        string[][] layers = [.. Common, .. folder == "Emit" ? Generating : Analyzing];
        Assert.Contains(layers, layer => layer.Contains(folder));
        var below = layers.TakeWhile(layer => !layer.Contains(folder)).SelectMany(layer => layer);

        Assert.Empty(FoldersUsedBy(folder).Except(below));
    }

    [Fact]
    public void The_emitter_sees_only_models()
    {
        string[] knowSymbols = ["Read", "Symbols", "Diagnostics"];

        Assert.Empty(FoldersUsedBy("Emit").Concat(FoldersUsedBy("Members")).Intersect(knowSymbols));
    }

    [Theory]
    [MemberData(nameof(Folders))]
    public void A_file_is_in_the_namespace_of_its_folder(string folder) =>
        Assert.All(SourcesIn(folder), source => Assert.Contains($"namespace ValueTypes.Generator.{folder};", source));

    private static IEnumerable<string> AllFolders() =>
        Directory.GetFiles(Project, "*.cs", SearchOption.AllDirectories).Select(FolderOf).Where(IsLayer).Distinct();

    /// <summary>Whether the code names a type through its folder, as in <c>Emit.SourceWriter</c>.</summary>
    private static bool IsQualifier(string folder, string code) =>
        typeof(ValueTypeGenerator)
            .Assembly.GetTypes()
            .Where(type => !type.IsNested && type.Namespace == $"ValueTypes.Generator.{folder}")
            .Select(type => Regex.Escape($"{folder.Split('.')[^1]}.{type.Name.Split('`')[0]}"))
            .Any(name =>
                Regex.IsMatch(code, $@"(?<![\w.]|\?\.)((ValueTypes\.)?Generator\.)?(Flow\.|Order\.)?{name}\b")
            );

    private static string FolderOf(string file) =>
        Path.GetRelativePath(Project, Path.GetDirectoryName(file)!).Replace(Path.DirectorySeparatorChar, '.');

    private static bool IsLayer(string folder) => folder.Split('.')[0] is not ("" or "bin" or "obj");

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory.GetFiles(Path.Combine([Project, .. folder.Split('.')]), "*.cs").Select(File.ReadAllText);

    // C# sees the types of enclosing namespaces without a using directive, so those are found by their names.
    private static IEnumerable<string> FoldersUsedBy(string folder)
    {
        var code = string.Concat(SourcesIn(folder).Select(source => CommentOrText().Replace(source, "")));
        var imported = Import().Matches(code).Select(match => match.Groups[1].Value);
        var enclosing = typeof(ValueTypeGenerator)
            .Assembly.GetTypes()
            .Where(type =>
                !type.IsNested
                && $"ValueTypes.Generator.{folder}".StartsWith(type.Namespace + ".", StringComparison.Ordinal)
            )
            .Where(type => Regex.IsMatch(code, $@"\b{Regex.Escape(type.Name)}\b"))
            .Select(type => type.Namespace!.Replace("ValueTypes.Generator.", ""));
        var qualified = AllFolders().Where(other => IsQualifier(other, code));
        return imported.Concat(enclosing).Concat(qualified).Where(used => used != folder).Distinct();
    }

    [GeneratedRegex(@"using (?:static )?ValueTypes\.Generator\.((?:Flow\.|Order\.)?\w+)")]
    private static partial Regex Import();

    [GeneratedRegex("""//.*|"[^"\n]*"+""")]
    private static partial Regex CommentOrText();
}
