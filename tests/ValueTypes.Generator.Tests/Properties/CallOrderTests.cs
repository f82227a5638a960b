using CsCheck;

namespace ValueTypes.Generator.Tests.Properties;

/// <summary>
/// Runs random call sequences against a state machine, on every input, and holds the verdicts to what happened.
/// </summary>
public class CallOrderTests
{
    // It is in another assembly, so its rules are read from metadata. Each call passes its line.
    private const string Library = """
        public enum Phase { Created, Ready, Closed }

        public sealed class Violation(int line) : Exception { public int Line => line; }

        [StartsIn(Phase.Created)]
        public sealed class Machine(HashSet<int> passed) : IDisposable
        {
            private Phase _phase;

            [OnlyIn(Phase.Created), MovesTo(Phase.Ready)] public Machine Open(int line) => Go(line, Phase.Created, Phase.Ready);
            [OnlyIn(Phase.Ready)] public Machine Use(int line) => Go(line, Phase.Ready, Phase.Ready);
            [OnlyIn(Phase.Ready), MovesTo(Phase.Closed)] public Machine Close(int line) => Go(line, Phase.Ready, Phase.Closed);
            [MovesTo(Phase.Created)] public void Reset(int line) => Go(line, _phase, Phase.Created);
            [MovesTo(Phase.Closed)] public void Dispose() => _phase = Phase.Closed;
            public static void Warm(Machine machine) => machine._phase = Phase.Ready;

            [OnlyIn(Phase.Created), MovesTo(Phase.Ready, When = true)]
            public bool TryOpen(int line, int luck) => Go(line, Phase.Created, (luck >> (line % 4) & 1) == 1 ? Phase.Ready : Phase.Created)._phase == Phase.Ready;

            private Machine Go(int line, Phase from, Phase to)
            {
                _phase = _phase == from ? to : throw new Violation(line);
                passed.Add(line);
                return this;
            }
        }
        """;

    private const string Runner = """
        public static partial class Program
        {
            public static object Run()
            {
                var (passed, failed) = (new HashSet<int>(), new HashSet<int>());
                foreach (var method in typeof(Program).GetMethods().Where(method => method.Name[0] == 'M'))
                {
                    var run = method.CreateDelegate<Action<HashSet<int>, bool, bool, int, int>>();
                    for (var input = 0; input < 256; input++)
                    {
                        try { run(passed, (input & 1) == 1, (input & 2) == 2, input >> 2 & 3, input >> 4); }
                        catch (Violation violation) { failed.Add(violation.Line); }
                    }
                }

                return (passed, failed);
            }
        }
        """;

    private static readonly Gen<string> Receivers = Gen.OneOfConst("x", "x", "x", "y");
    private static readonly Gen<string> Conditions = Gen.OneOfConst(
        "a",
        "!a",
        "b",
        "a && b",
        "a || !b",
        "n > 1",
        "n == 0",
        "flag"
    );

    private static readonly Gen<string> Simple = Gen.Frequency(
        (
            8,
            Gen.Select(Receivers, Gen.OneOfConst("Open", "Open", "Use", "Close", "Reset", "Reset"), (who, what) =>
                $"{who}.{what}(#);"
            )
        ),
        (
            2,
            Gen.OneOfConst(
                "x = y;",
                "y = x;",
                "y = new(passed);",
                "flag = !a;",
                "flag = true;",
                "if (b) return;",
                "Machine.Warm(x);",
                "x.Open(#)\n.Use(#);"
            )
        )
    );

    [Fact]
    public void Every_error_is_real_and_no_correct_call_is_flagged()
    {
        const string start =
            "(HashSet<int> passed, bool a, bool b, int n, int luck) { var x = new Machine(passed); var y = a ? x : new Machine(passed); var flag = false; _ = flag;";
        var methods = Block(depth: 2)
            .Draw(300)
            .Select((body, index) => $"public static void M{index}{start}\n{body}\n}}");
        var lines = $"public static partial class Program {{\n{string.Join('\n', methods)}\n}}".Split('\n');
        var library = new Build(new() { Name = "Library" }, Library);
        var build = new Build(
            new() { References = [library.ToReference()] },
            string.Join('\n', lines.Select((line, number) => line.Replace("#", $"{number}"))),
            Runner
        );
        var program = new Build(new(), build.Input.SyntaxTrees.First().ToString(), Runner, Library);

        var (passed, failed) = ((HashSet<int>, HashSet<int>))program.Run()!;
        var errors = LinesWith("VT3001");
        var warnings = LinesWith("VT3002");

        // A call that an earlier violation always cuts off is never run, and so shows nothing.
        Assert.All(errors, line => Assert.False(passed.Contains(line), Show(line)));
        Assert.All(warnings.Intersect(passed), line => Assert.True(failed.Contains(line), Show(line)));
        Assert.InRange(errors.Intersect(failed).Count(), 100, int.MaxValue);
        Assert.InRange(failed.Except(errors).Except(warnings).Count(), 0, failed.Count / 5);

        List<int> LinesWith(string id) => [.. build.Problems.Where(problem => problem.Id == id).Select(Build.LineOf)];

        string Show(int line) =>
            string.Join(' ', lines[Array.FindLastIndex(lines, line, text => text.Contains("void"))..(line + 1)]);
    }

    private static Gen<string> Block(int depth) =>
        (depth == 0 ? Simple : Gen.Frequency((3, Simple), (2, Compound(depth - 1))))
            .Array[1, 2 + depth]
            .Select(statements => string.Join('\n', statements));

    private static Gen<string> Compound(int depth) =>
        Gen.Select(Gen.Int[0, 6], Conditions, Block(depth), Block(depth), (kind, condition, first, second) =>
            kind switch
            {
                0 or 1 => $"if ({condition}) {{\n{first}\n}}",
                2 => $"if ({condition}) {{\n{first}\n}} else {{\n{second}\n}}",
                3 => $"for (var i{depth} = 0; i{depth} < n; i{depth}++) {{\n{first}\n}}",
                4 => $"if (x.TryOpen(#, luck)) {{\n{first}\n}}",
                5 => $"using (y) {{\n{first}\n}}",
                _ => $"try {{\n{first}\n}} finally {{\nx.Reset(#);\n}}",
            }
        );
}
