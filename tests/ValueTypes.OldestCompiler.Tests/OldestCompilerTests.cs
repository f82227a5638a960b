using Microsoft.CodeAnalysis.CSharp;

namespace ValueTypes.Generator.Tests;

/// <summary>This project also runs every analyzer case, on the same compiler.</summary>
public class OldestCompilerTests
{
    [Fact]
    public void Generated_code_for_every_kind_of_type_compiles_and_runs_on_Roslyn_4_8()
    {
        Assert.Equal(new Version(4, 8, 0, 0), typeof(CSharpCompilation).Assembly.GetName().Version);
        var build = new Build(new(), Build.DesignTypes, Repository.Read("tests/ValueTypes.Tests/Types.cs"), """
            using Domain;
            public static class Program
            {
                public static object Run() => $"{Month.Parse("7")} {new ClampedCount(8) + 1} {ValueTypes.Tests.AnyDate.Parse("2021-04-30")}";
            }
            """);
        Assert.Empty(build.Problems);
        Assert.Equal("7 8 2021-04-30", build.Run());
    }
}
