using Microsoft.CodeAnalysis.CSharp;

namespace ValueTypes.Generator.Tests;

/// <summary>The analyzer reads what Mapperly writes, so this runs Mapperly's own generator, once.</summary>
public class MapperlyTrapTests
{
    private const string Source = """
        using Riok.Mapperly.Abstractions;

        [Mapper] public static partial class Wrong
        {
            public static partial Hour Top(int source);                             // warning VT2009: Add a method from int to Hour
            public static partial Of<Hour?[]> Deep(Of<List<int?>> source);          // VT2009: from int? to Hour?
            public static partial Of<Shift> Several(Of<Times> source);              // VT2009: from Times to Shift
            public static partial Of<Day> BetweenFarTypes(Of<Month> source);        // VT2009: from Month to Day
            public static partial Of<int> Unwrap(Of<Hour> source);                  // VT2009: leave out the Hour in 'Item'
            public static partial Positional ToRecord(Of<Hour> source);             // VT2009: leave out the Hour in 'Item'
            public static partial Flat Flatten(Of<Hour> source);                    // VT2009: [MapProperty]
            public static partial Of<Wrapped> ToClass(Of<Hour> source);             // VT2009: drop the value of Hour
        }

        [Mapper] public static partial class AlsoWrong
        {
            public static partial void Update(Of<int> source, Of<Hour> target);     // VT2009
            public static partial IQueryable<Of<Hour>> Project(IQueryable<Of<long>> source);   // VT2009
        }

        [Mapper(UseDeepCloning = true)] public static partial class Right
        {
            public static partial Of<Hour> Clone(Of<Hour> source);
            public static partial Of<Month> Far(Of<int> source);
            public static partial Of<int> FromFar(Of<Month> source);
            public static partial Of<Cast> ByCast(Of<int> source);
            public static partial Of<string> Text(Of<Hour> source);
            public static partial Of<Times> FromSeveral(Of<Shift> source);
            [MapperIgnoreSource(nameof(Of<Hour>.Item)), MapperIgnoreTarget("Item")] public static partial Of<int> Ignored(Of<Hour> source);
            public static partial Wrapped Unrelated(Of<Hour> source);
        }

        [Mapper] public static partial class Mended
        {
            public static partial Of<Hour?[]> Deep(Of<List<int?>> source);
            public static partial Of<Shift> Several(Of<Times> source);
            public static partial Of<int> Unwrap(Of<Hour> source);
            [MapProperty("Item", "ItemValue")] public static partial Flat Flatten(Of<Hour> source);
            private static Hour ToHour(int value) => new(value);
            private static Hour? ToHourOrNull(int? value) => value is { } given ? ToHour(given) : null;
            private static int FromHour(Hour hour) => hour.Value;
            private static Shift ToShift(Times times) => new(times.Start, times.End);
        }

        [ValueType<int>, InRange(0, 23)] public partial struct Hour;
        [ValueType<int>] public partial struct Cast { public static explicit operator Cast(int value) => new(value); }
        [ValueType] public partial struct Shift { public int Start { get; } public int End { get; } }
        public record Times(int Start, int End);
        public class Of<T> { public T Item { get; set; } = default!; }
        public record Positional(int Item);
        public class Flat { public int ItemValue { get; set; } }
        public class Wrapped { public int Value { get; set; } }
        """;

    [Fact]
    public void A_mapping_that_loses_a_value_is_reported()
    {
        var settings = new Settings { References = Packages.Mapperly };
        var written = CSharpGeneratorDriver
            .Create([Packages.MapperlyGenerator()], parseOptions: settings.Parsing)
            .RunGenerators(Build.WithDesignTypes(settings, Source).Input)
            .GetRunResult()
            .GeneratedTrees;

        var problems = Packages
            .Problems(Packages.Mapperly, Source, [.. written.Select(tree => tree.ToString())])
            .ToList();

        // What Mapperly writes for ToRecord does not compile.
        var missingArgument = Assert.Single(problems, problem => problem.Id == "CS7036");
        Marks.Check("Source", Source, problems.Except([missingArgument]));
    }
}
