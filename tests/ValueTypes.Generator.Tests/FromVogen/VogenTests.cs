using System.Reflection;
using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Tests.FromVogen;

public class VogenTests
{
    // Halves the code that Vogen writes.
    private const string LeanDefaults = """
        using Vogen;
        [assembly: VogenDefaults(
            conversions: Conversions.None,
            debuggerAttributes: DebuggerAttributeGeneration.Basic,
            parsableForPrimitives: ParsableForPrimitives.GenerateNothing,
            systemTextJsonConverterFactoryGeneration: SystemTextJsonConverterFactoryGeneration.Omit)]
        """;

    // Compiling is what takes the time, so every declaration shares one project.
    private static readonly Lazy<Task<Moved>> Shared = new(() => Task.Run(MoveAllAsync));

    public static TheoryData<string> Converted =>
        [.. Declaration.All.Where(one => one.IsOffered).Select(one => one.Name)];

    [Theory]
    [MemberData(nameof(Converted))]
    public async Task Both_versions_give_the_same_answers(string name)
    {
        var moved = await Shared.Value;
        var expected = Declaration.All.Single(one => one.Name == name).Expected;
        var before = moved.Before.GetType(name + ".V")!;
        var after = moved.After.GetType(name + ".V")!;
        Assert.Contains(after.GetInterfaces(), contract => contract.Name == "IValueType`2");

        foreach (var input in EdgeInputs.For(before.GetProperty("Value")!.PropertyType))
        {
            var old = Outcome.Of(before, input);
            var now = Outcome.Of(after, input);
            var isNonFinite = input is double or float && !double.IsFinite(Convert.ToDouble(input, null));
            if (isNonFinite && expected["warns"].Contains("NaN"))
            {
                Assert.Null(now.Value);
                continue;
            }

            Assert.Equal((input, old.Value), (input, now.Value));
            var hasOwnMessage = input is not null && !isNonFinite && old.Message != "[none provided]";
            if (hasOwnMessage && old.Message is not null)
            {
                Assert.Contains(old.Message, now.Message);
            }
        }

        Assert.Equal(RunCaller(moved.Before, name), RunCaller(moved.After, name));
    }

    [Theory]
    [MemberData(nameof(Converted))]
    public async Task Plain_conditions_become_rules(string name)
    {
        var index = Declaration.All.FindIndex(one => one.Name == name);
        var source = await (await Shared.Value).Project.Documents.ElementAt(index).SourceAsync();
        var expected = Declaration.All[index].Expected;

        Assert.All(expected["has"], text => Assert.True(source.Contains(text), $"No {text} in\n{source}"));
        Assert.All(expected["lacks"], text => Assert.False(source.Contains(text), $"{text} in\n{source}"));
    }

    [Fact]
    public async Task The_result_has_no_warnings() =>
        Assert.Equal("", string.Join('\n', await (await Shared.Value).Project.ProblemsAsync()));

    [Fact]
    public async Task Layout_is_kept_and_callers_in_other_projects_follow()
    {
        const string before = """
            using System;
            using Vogen;

            namespace Shop
            {
            	/// <summary>Seats.</summary>
            	[ValueObject<int>(Conversions.EfCoreValueConverter)]
            	public partial struct Seats
            	{
            		public const int Most = 8;

            		// Checks.
            		private static Validation Validate(int value) =>
            			value <= Most ? Validation.Ok : Validation.Invalid($"Up to {Most}.");
            	}
            }
            """;
        const string after = """
            using System;
            using ValueTypes;

            namespace Shop
            {
            	// TODO: Call UseValueTypes() on the DbContext's options, in place of Vogen's converter.
            	/// <summary>Seats.</summary>
            	[ValueType<int>]
            	[AtMost(Most, Message = "Up to {max}.")]
            	public partial struct Seats
            	{
            		public const int Most = 8;

            		/// <summary>Creates a value, or throws.</summary>
            		public static Seats From(int value) => new(value);

            		/// <summary>Creates a value, or returns false.</summary>
            		public static bool TryFrom(int value, out Seats vo) => TryCreate(value, out vo);
            	}
            }
            """;
        var domain = VogenWorkspace.Empty().AddProject("Domain", [before.ReplaceLineEndings("\r\n")]);
        var app = domain
            .Solution.AddProject("App", ["class A { bool M(Shop.Seats s) => s.IsInitialized(); }"])
            .AddProjectReference(new(domain.Id));

        var solution = await (await app.Solution.GetDocument(domain.DocumentIds[0])!.OffersAsync())[0].ApplyAsync();

        Assert.Equal(
            after.ReplaceLineEndings("\r\n"),
            await solution.GetDocument(domain.DocumentIds[0])!.SourceAsync()
        );
        Assert.EndsWith("s.IsInitialized; }", await solution.GetDocument(app.DocumentIds[0])!.SourceAsync());
    }

    [Fact]
    public async Task Defaults_global_usings_and_parts_in_other_files_are_followed()
    {
        var project = VogenWorkspace
            .Empty()
            .AddProject(
                "Parts",
                [
                    "partial struct V { public bool IsSet => IsInitialized(); }",
                    "[ValueObject] public partial struct V { static Validation Validate(long n) => "
                        + "n > 0 ? Validation.Ok : Validation.Invalid(); }",
                    "global using Vogen; [assembly: VogenDefaults(typeof(long), throws: typeof(FormatException))]",
                ]
            );

        var solution = await (await project.Documents.First().OffersAsync())[0].ApplyAsync();

        var converted = solution.GetProject(project.Id)!;
        Assert.Contains("[ValueType<long>, GreaterThan(0)]", await converted.Documents.ElementAt(1).SourceAsync());
        var from = (await converted.LoadAsync()).GetType("V")!.GetMethod("From")!;
        Assert.IsType<FormatException>(
            Assert.Throws<TargetInvocationException>(() => from.Invoke(null, [0L])).InnerException
        );
    }

    [Fact]
    public async Task From_throws_what_callers_catch_and_a_marker_gets_a_reminder()
    {
        const string source = """
            using Vogen;
            [EfCoreConverter<V>] partial class Converters;
            class A { void M(int n) { try { V.From(n); } catch (ValueObjectValidationException) { } } }
            [ValueObject] partial struct V;
            """;
        var document = VogenWorkspace.Empty().AddProject("Catching", [source]).Documents.First();

        var solution = await (await document.OffersAsync())[0].ApplyAsync();

        var converted = await solution.GetDocument(document.Id)!.SourceAsync();
        Assert.Contains("throw new Vogen.ValueObjectValidationException(error.Message)", converted);
        Assert.Contains("// TODO: Remove [EfCoreConverter<V>]", converted);
    }

    [Fact]
    public async Task The_guide_shows_what_the_refactoring_writes()
    {
        var blocks = Repository.Read("docs/moving-from-vogen.md").Split("```");
        var before = "using Vogen;" + blocks[1]["cs".Length..];
        var document = VogenWorkspace.Empty().AddProject("Guide", [before]).Documents.First();

        var solution = await (await document.OffersAsync())[0].ApplyAsync();

        var after = "using ValueTypes;" + blocks[3]["csharp".Length..];
        Assert.Equal(after, await solution.GetDocument(document.Id)!.SourceAsync());
    }

    private static object? RunCaller(Assembly assembly, string name) =>
        assembly.GetType(name + ".Caller")?.GetMethod("Run")!.Invoke(null, null);

    /// <summary>Converts the exact ones with Fix All, which must leave the others, and then those one by one.</summary>
    private static async Task<Moved> MoveAllAsync()
    {
        var original = VogenWorkspace
            .Empty()
            .AddProject("Test", [.. Declaration.All.Select(one => one.Source), LeanDefaults]);
        var all = (await original.Documents.First().OffersAsync()).Single(action => action.Title.Contains("project"));
        var solution = await all.ApplyAsync();
        foreach (
            var (declaration, document) in Declaration.All.Zip(original.Documents).Where(pair => !pair.First.IsExact)
        )
        {
            Assert.Equal(declaration.Source, await solution.GetDocument(document.Id)!.SourceAsync());
            var offers = await document.OffersAsync();
            Assert.Equal((declaration.Name, declaration.IsOffered ? 1 : 0), (declaration.Name, offers.Count));
            foreach (var action in offers)
            {
                Assert.All(declaration.Expected["warns"], warning => Assert.Contains(warning, action.Title));
                var text = await (await action.ApplyAsync()).GetDocument(document.Id)!.GetTextAsync();
                solution = solution.WithDocumentText(document.Id, text);
            }
        }

        var converted = solution.GetProject(original.Id)!;
        return new(converted, await original.LoadAsync(), await converted.LoadAsync());
    }

    private sealed record Moved(Project Project, Assembly Before, Assembly After);

    private sealed record Outcome(object? Value, string? Message)
    {
        public static Outcome Of(Type type, object? input)
        {
            object?[] arguments = [input, null];
            var tryFrom = type.GetMethods()
                .Single(method => method.Name == "TryFrom" && method.GetParameters().Length == 2);
            if ((bool)tryFrom.Invoke(null, arguments)!)
            {
                return new(type.GetProperty("Value")!.GetValue(arguments[1]), null);
            }

            var from = type.GetMethod("From")!;
            return new(
                null,
                Assert.Throws<TargetInvocationException>(() => from.Invoke(null, [input])).InnerException!.Message
            );
        }
    }
}
