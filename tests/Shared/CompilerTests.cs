using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;

namespace ValueTypes.Generator.Tests;

/// <summary>For the projects that run every analyzer case again on one version of the compiler.</summary>
public class CompilerTests
{
    [Fact]
    public void The_compiler_is_the_one_that_the_project_names()
    {
        var settings = typeof(CompilerTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
        var named = settings.Single(setting => setting.Key == "Compiler").Value;

        Assert.Equal(named, typeof(CSharpCompilation).Assembly.GetName().Version!.ToString(3));
    }

    [Fact]
    public void Generated_code_for_every_kind_of_type_compiles_and_runs()
    {
        const string program = """
            using Domain;
            public static class Program
            {
                public static object Run() =>
                    $"{Month.Parse("7")} {new ClampedCount(8) + 1} {ValueTypes.Tests.AnyDate.Parse("2021-04-30")}";
            }
            """;
        var build = new Build(new(), Build.DesignTypes, Repository.Read("tests/ValueTypes.Tests/Types.cs"), program);

        Assert.Empty(build.Problems);
        Assert.Equal("7 8 2021-04-30", build.Run());
    }
}
