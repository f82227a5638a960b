using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Automata;

/// <summary>
/// The C# that matches <c>value</c> against a pattern, by the quickest means that the pattern allows.
/// </summary>
internal static class PatternCode
{
    public const string Checks = "global::ValueTypes.CompilerServices.Checks";

    private const string AskEngine = $"{Checks}.Matches(value, Rules)";

    public static string Condition(string pattern, bool ignoreCase)
    {
        var tree = PatternParser.Parse(pattern, ignoreCase);
        var general = TableOf(tree) is { } table ? $"({Checks}.Run(value, {table}) ?? {AskEngine})" : AskEngine;

        // The runs know only ASCII, so they can accept text but not refuse it.
        return CharacterRun.AllIn(tree) is { } runs
            ? $"({string.Join(" && ", Conditions(runs))} || {general})"
            : general;
    }

    /// <summary>The automaton as a literal. Null if the pattern needs the engine.</summary>
    public static string? Table(string pattern, bool ignoreCase) => TableOf(PatternParser.Parse(pattern, ignoreCase));

    private static string? TableOf(PatternNode? tree) =>
        tree is not null && PatternCompiler.Compile(tree) is { } table ? Literal.Of(table) : null;

    private static IEnumerable<string> Conditions(List<CharacterRun> runs)
    {
        var least = runs.Sum(run => run.Least);
        var most = runs.Exists(run => run.Most is null) ? int.MaxValue : runs.Sum(run => run.Most!.Value);
        yield return most == int.MaxValue ? $"value.Length >= {least}" : $"value.Length is >= {least} and <= {most}";

        var before = 0;
        var isPastVariableRun = false;
        foreach (var run in runs)
        {
            var start = isPastVariableRun ? LengthLess(least - before) : $"{before}";
            var length = run.IsFixed ? $"{run.Least}" : LengthLess(least - run.Least);
            yield return $"{Checks}.AreAllIn(value, {start}, {length}, 0x{run.SetBytes(0):X}, 0x{run.SetBytes(1):X})";

            before += run.Least;
            isPastVariableRun |= !run.IsFixed;
        }
    }

    private static string LengthLess(int count) => count == 0 ? "value.Length" : $"value.Length - {count}";
}
