using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Tests;

/// <summary>Compiles each file in Cases whole, and holds it to its <see cref="Marks"/>.</summary>
public class CaseTests
{
    public static TheoryData<string, bool> Cases()
    {
        var cases = new TheoryData<string, bool>();
        foreach (var file in CaseFiles.All)
        {
            cases.Add(file, true);
            cases.Add(file, false);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Marked_lines_get_their_diagnostics_and_no_others_do(string file, bool typesAreReferenced)
    {
        var source = CaseFiles.Read(file);

        var settings = Marks.SettingsOf(source);
        var build = typesAreReferenced
            ? Build.WithDesignTypes(settings, source)
            : new(settings, source, Build.DesignTypes, "global using Domain;");
        Marks.Check(file, source, build.Problems);
    }

    [Fact]
    public void Every_kind_of_operation_is_classified()
    {
        var kinds = typeof(ValueTypeGenerator).Assembly.GetType("ValueTypes.Generator.Semantics.OperationKinds")!;
        var isClassified = kinds.GetMethod("IsClassified")!.CreateDelegate<Func<OperationKind, bool>>();

        Assert.All(Enum.GetValues<OperationKind>(), kind =>
            Assert.True(isClassified(kind), $"{kind} is not classified.")
        );
        Assert.False(isClassified((OperationKind)10_000));
    }
}
