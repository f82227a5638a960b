using CsCheck;

namespace ValueTypes.Generator.Tests.Properties;

public class SoundnessTests
{
    private const int Methods = 500;

    private const string Runner = """
        public static partial class Program
        {
            static readonly HashSet<(int, bool)> Outcomes = [];
            static int _ticks;

            static void Note(bool succeeded, [System.Runtime.CompilerServices.CallerLineNumber] int line = 0) => Outcomes.Add((line - 1, succeeded));
            static void Tick() { if (++_ticks > 60) throw new TimeoutException(); }
            static void Spoil<T>(ref T value) where T : System.Numerics.INumber<T> => value = -value - T.One;

            public static object Run()
            {
                object[] whole = [int.MinValue, -13, -1, 0, 1, 6, 12, 13, int.MaxValue];
                object[] real = [double.NaN, double.NegativeInfinity, -1.0, -0.0, 0.5, 12.0, 1e308, double.PositiveInfinity];
                foreach (var method in typeof(Program).GetMethods().Where(method => method.Name.StartsWith("M")))
                {
                    var inputs = method.GetParameters()[0].ParameterType == typeof(int) ? whole : real;
                    foreach (var (a, b, day) in inputs.SelectMany((a, i) => inputs.Select((b, j) => (a, b, new[] { 1, 12, 31 }[(i + j) % 3]))))
                    {
                        _ticks = 0;
                        try { method.Invoke(null, System.Reflection.BindingFlags.DoNotWrapExceptions, null, [a, b, new Day(day)], null); }
                        catch (Exception exception) when (exception is ArgumentException or ArithmeticException or TimeoutException) { }
                    }
                }

                return Outcomes;
            }
        }
        """;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Proven_never_throws_and_always_invalid_always_does(ulong seed)
    {
        var draw = new MethodDraw(new PCG(1, seed));
        var source =
            $"public static partial class Program {{ {string.Concat(Enumerable.Range(0, Methods).Select(draw.Method))} }}";
        var build = new Build(
            new("ValueTypesRequireProof"),
            source,
            Runner,
            ImpliedCallDraw.Types,
            Build.DesignTypes,
            "global using Domain;"
        );
        Assert.Null(build.Problems.Find(problem => problem.Id == "AD0001")?.ToString());
        var verdicts = build
            .Problems.Where(problem =>
                problem.Id is "VT1001" or "VT1003" && problem.Location.SourceTree!.FilePath == "File0.cs"
            )
            .GroupBy(Build.LineOf, problem => problem.Id)
            .ToDictionary(line => line.Key, line => line.Min());

        var outcomes = (HashSet<(int Line, bool Succeeded)>)build.Run()!;

        var lines = source.Split('\n');
        foreach (var (line, succeeded) in outcomes)
        {
            var method = Array.FindLastIndex(lines, line, text => text.Contains("public static void"));
            Assert.True(
                verdicts.GetValueOrDefault(line) != (succeeded ? "VT1001" : null),
                $"{(succeeded ? "Succeeded" : "Threw")} on the last line of:\n{string.Join('\n', lines[method..(line + 1)])}"
            );
        }

        // Neither claim may hold just because it is never made.
        Assert.True(outcomes.Count(outcome => !verdicts.ContainsKey(outcome.Line)) > Methods / 20);
        Assert.True(outcomes.Count(outcome => verdicts.GetValueOrDefault(outcome.Line) == "VT1001") > Methods / 20);
    }
}
