using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Tests;

/// <summary>Declarations and projects that have broken other generators.</summary>
public class EnvironmentTests
{
    private const string Rules = "[ValueType<int>, InRange(1, 12)]";

    [Theory]
    [InlineData(
        $"namespace A {{ {Rules} public partial struct Month; }} namespace B {{ {Rules} public partial struct Month; }}",
        "A.Month",
        "B.Month"
    )]
    [InlineData(
        $"{Rules} public partial struct Month; {Rules} public partial struct MONTH; {Rules} public partial struct @month;",
        "Month",
        "MONTH",
        "@month"
    )]
    [InlineData("[ValueType<int>] public partial struct Month; [InRange(1, 12)] public partial struct Month;", "Month")]
    [InlineData(
        $"namespace @class.@event {{ {Rules} public partial struct @int; {Rules} public partial struct @value; }}",
        "@class.@event.@int",
        "@class.@event.@value"
    )]
    [InlineData(
        $"public partial record A {{ public partial struct B {{ public partial interface I {{ {Rules} public partial record struct Month; }} }} }}",
        "A.B.I.Month"
    )]
    [InlineData(
        $"public static partial class A<T> where T : class {{ {Rules} public partial struct Month; }} {Rules} public partial struct Id<T, U>;",
        "A<string>.Month",
        "Id<int, string>"
    )]
    [InlineData(
        $"namespace N.System {{ class C; }} namespace N.ValueTypes {{ class C; }} namespace N {{ {Rules} public partial struct Month; }}",
        "N.Month"
    )]
    [InlineData(
        $"{Rules} public partial struct Month {{ public int System => 1; public int ValueTypes => 2; public class Math; }}",
        "Month"
    )]
    [InlineData($"{Rules} public partial struct Größe : IParsable<Größe>, IEquatable<Größe>;", "Größe")]
    [InlineData(
        $"{Rules} public partial struct Month {{ public bool Equals(Month other) => true; public override int GetHashCode() => 0; public int CompareTo(Month other) => 0; }}",
        "Month"
    )]
    [InlineData(
        $"{Rules} public partial struct Month {{ public static implicit operator Month(int n) => new(n); public static Month Parse(string s) => Parse(s, null); }}",
        "Month"
    )]
    public void The_type_compiles_and_works(string source, params string[] names)
    {
        var checks = names.Select(name =>
            $$"""{{name}}.Parse("7").Value == 7 && !{{name}}.IsValid(13) && global::System.Text.Json.JsonSerializer.Deserialize<{{name}}>("8").Value == 8"""
        );
        var build = new Build(
            new(),
            source,
            $"public static class Program {{ public static object Run() => {string.Join(" && ", checks)}; }}"
        );
        Assert.Empty(build.Problems);
        Assert.Equal(true, build.Run());
    }

    [Theory]
    [InlineData("my-app", true, true, true)]
    [InlineData("3DModels", false, false, false)]
    public void Project_settings_change_neither_the_warnings_nor_the_results(
        string name,
        bool isNullable,
        bool isChecked,
        bool isDebug
    )
    {
        using var german = new CultureScope("de-DE");
        var build = new Build(
            new()
            {
                Name = name,
                IsNullable = isNullable,
                IsChecked = isChecked,
                IsDebug = isDebug,
                WritesDocs = true,
            },
            Repository.Read("tests/ValueTypes.Tests/Types.cs"),
            Build.DesignTypes,
            """
            namespace ValueTypes.Tests { [ValueType<float>, InRange(-1.25f, -0.1f)] public partial struct Drop; }
            internal static class Program
            {
                public static object Run() => FormattableString.Invariant(
                    $"{ValueTypes.Tests.Drop.MinValue} {ValueTypes.Tests.Drop.MaxValue} {ValueTypes.Tests.BoundedSByte.Clamp(-128)} {Size<Domain.Month>()} {Size<Domain.Temperature_K>()}");

                private static int Size<T>() => System.Runtime.CompilerServices.Unsafe.SizeOf<T>();
            }
            """
        );
        Assert.DoesNotContain(build.Problems, problem =>
            !problem.Location.SourceTree!.FilePath.StartsWith("File", StringComparison.Ordinal)
            || problem.Severity == DiagnosticSeverity.Error
        );
        Assert.Equal("-1.25 -0.1 -100 4 8", build.Run());
    }

    [Fact]
    public void A_library_and_its_friend_can_both_declare_types()
    {
        var library = new Build(
            new() { Name = "Library" },
            $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Test\")] {Rules} internal partial struct Month;"
        );
        var consumer = new Build(
            new() { References = [library.ToReference()] },
            $"{Rules} internal partial struct Hour {{ Month Late => new(Value); Month Bad => new(13); }}"
        );
        Assert.Equal(
            ("VT1001", "13"),
            consumer.Problems.Select(problem => (problem.Id, Build.CodeAt(problem))).Single()
        );
    }

    [Theory]
    [InlineData("[ValueType<int>, InRange(1)] partial struct Half;")]
    [InlineData("[ValueType<int>, InRange(1, Missing), Clamp, OneOf(Missing)] partial struct Half;")]
    [InlineData("[ValueType<int>(Default = , Unit = 3), InRange(1, )] partial struct Half;")]
    [InlineData("[ValueType<Missing>] partial struct Half;")]
    [InlineData("[ValueType<>] partial struct Half;")]
    [InlineData("[ValueType<int>] partial struct ;")]
    [InlineData("[ValueType<int>] partial struct Half; [ValueType<long>] partial struct Half;")]
    [InlineData("[ValueType<int>, ValueType<int>, AtLeast(1), AtLeast(2)] partial struct Half;")]
    [InlineData("[ValueType<int>] partial struct Half { private static Missing Validate(")]
    [InlineData("[ValueType<int>] partial interface Half;")]
    public void Half_typed_code_gets_only_the_compilers_errors_and_other_types_are_still_generated(string source)
    {
        var build = new Build(
            new(),
            source,
            $"{Rules} public partial struct Month {{ int Seven => Parse(\"7\").Value; }}"
        );
        Assert.NotEmpty(build.Problems);
        Assert.All(build.Problems, problem => Assert.Equal("File0.cs", problem.Location.SourceTree?.FilePath));
    }

    [Fact]
    public void No_prefix_of_a_program_crashes_the_generator_or_an_analyzer()
    {
        var source =
            Repository.Read("tests/ValueTypes.Generator.Tests/Cases/Constants.cs")
            + Repository.Read("tests/ValueTypes.Generator.Tests/Cases/Misuse.cs");
        for (var length = 1; length < source.Length; length += length < 700 ? 29 : 499)
        {
            Assert.DoesNotContain(Build.WithDesignTypes(source[..length]).Problems, problem =>
                problem.Id is "CS8785" or "AD0001"
            );
        }
    }

    [Fact]
    public void Users_text_stays_text_in_code_and_comments()
    {
        const string awkward = @"""a\""b\\\\c\n</summary>&*/\u2028{x}""";
        var build = new Build(
            new() { WritesDocs = true },
            $$"""
            [ValueType<string>(Default = {{awkward}}), OneOf({{awkward}}, "b")] public partial struct Listed;
            [ValueType<string>, Matches("\"<&>\n\\\\")] public partial struct Matched;
            [ValueType<int>(Unit = {{awkward}})] public partial struct Measured;
            [ValueType<char>, InRange('\n', '\'')] public partial struct Ranged;
            internal static class Program
            {
                public static object Run() => default(Listed).Value == {{awkward}} && Listed.IsValid({{awkward}}) && Matched.IsValid("\"<&>\n\\") && Measured.Rules.Unit == {{awkward}};
            }
            """
        );
        Assert.Empty(build.Problems);
        Assert.Equal(true, build.Run());
    }

    [Theory]
    [InlineData("[ValueType<int>, InRange(1, 1e10)] partial struct A;", "1e10")]
    [InlineData("[ValueType<int>(Unit = \"m\", Default = 0), AtLeast(1)] partial struct A;", "Default = 0")]
    [InlineData("[ValueType<int>, AtLeast(1), OneOf(1, 0)] partial struct A;", "0")]
    [InlineData("[ValueType<int>, AtLeast(1), Trim] partial struct A;", "Trim")]
    [InlineData("[ValueType<int>] struct A;", "A")]
    public void A_declaration_error_points_at_the_mistake(string source, string code) =>
        Assert.Equal(code, Build.CodeAt(Assert.Single(new Build(new(), source).Problems)));

    [Theory]
    [InlineData(true, "refused refused 8 8 10")]
    [InlineData(false, "8 Normal 8 8 10")]
    public void Strict_builds_refuse_corrections_but_not_intended_changes(bool isStrict, string expected) =>
        Assert.Equal(
            expected,
            new Build(
                new(isStrict ? "ValueTypesStrict" : ""),
                Build.DesignTypes,
                """
                using Domain;
                public static class Program
                {
                    public static object Run() => string.Join(" ",
                        ClampedCount.TryCreate(9, out var count) | ClampedCount.TryParse("1e30", out _) ? count : "refused",
                        Difficulty.TryParse("brutal", out var level) ? level : "refused",
                        ClampedCount.Clamp(9), ClampedCount.MaxValue + 1, new Heading(370));
                }
                """
            ).Run()
        );

    [Fact]
    public void Assume_checks_only_under_DEBUG()
    {
        const string source = """
            [ValueType<int>(AllowAssume = true), InRange(1, 12)] public partial struct Month;
            public static class Program { public static object Run() => Month.Assume(int.Parse("13")).Value; }
            """;
        Assert.Equal(13, new Build(new(), source).Run());
        Assert.Throws<InvalidValueException>(new Build(new() { IsDebug = true }, source).Run);
        Assert.Throws<InvalidValueException>(
            new Build(
                new() { IsDebug = true },
                """
                [ValueType<string>(AllowAssume = true, IgnoreCase = true), OneOf("Easy")] public partial struct Preset;
                public static class Program { public static object Run() => Preset.Assume("easy"); }
                """
            ).Run
        );
    }

    [Fact]
    public void Generated_files_are_analyzed_only_where_they_map_to_a_persons_code()
    {
        var build = Build.WithDesignTypes(
            """
            // <auto-generated/>
            class Page
            {
                Month Plumbing() => default;
                Month Written() =>
            #line 3 "Page.razor"
                    new Month(13);
            #line default
            }
            """
        );
        Assert.Equal("Page.razor", Assert.Single(build.Problems).Location.GetMappedLineSpan().Path);
    }
}
