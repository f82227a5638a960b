using System.Reflection;

namespace ValueTypes.Generator.Tests.Proofs;

/// <summary>The case tests show that these programs are refused. This shows that each deserves it.</summary>
public class ThrowingProgramTests
{
    public static TheoryData<string> Files => [.. CaseFiles.Throwing];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_refused_program_really_throws(string file)
    {
        var source = CaseFiles.Read(file);
        var build = new Build(Marks.SettingsOf(source), source, Build.DesignTypes, "global using Domain;");
        var programs = build.Load().GetTypes().SelectMany(type => type.GetMethods()).Where(IsProgram).ToList();

        Assert.NotEmpty(programs);
        Assert.All(programs, program =>
            Assert.IsType<InvalidValueException>(Record.Exception(() => program.Invoke(null, null))?.GetBaseException())
        );
    }

    private static bool IsProgram(MethodInfo method) =>
        method.IsStatic && method.Name.StartsWith("Run", StringComparison.Ordinal);
}
