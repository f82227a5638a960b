namespace ValueTypes.Generator.Tests;

/// <summary>Compiles each file in Cases whole, and holds it to its <see cref="Marks"/>.</summary>
public class CaseTests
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
        var settings = Marks.SettingsOf(source);
        var build = typesAreReferenced
            ? Build.WithDesignTypes(settings, source)
            : new(settings, source, Build.DesignTypes, "global using Domain;");
        Marks.Check(file, source, build.Problems);
    }
}
