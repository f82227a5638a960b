namespace ValueTypes.Generator.Tests;

/// <summary>Huge methods must end, and a proof must never be claimed for want of time.</summary>
public class LimitTests
{
    public static TheoryData<string> Shapes => ["branches", "locals", "loops", "sum", "conditions", "cases"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_huge_method_still_gets_its_verdicts(string shape)
    {
        var body = shape switch
        {
            "branches" => Lines(5000, i => $"if (n % {i + 2} == 0) total += {i};"),
            "locals" => Lines(5000, i => $"var v{i} = n > {i} ? n : total;"),
            "loops" => Lines(50, i => $"for (var i{i} = 0; i{i} < n; i{i}++)") + "total++;",
            "sum" => $"total = new Month(n).Value {Lines(3000, _ => "+ n")};",
            "conditions" => $"if (n > 0 {Lines(300, i => $"&& n != {i * 3}")}) total++;",
            _ => $"switch (n) {{ {Lines(2000, i => $"case {i * 2}: total = {i}; break;")} }}",
        };
        var build = Build.WithDesignTypes(
            new Settings("ValueTypesRequireProof"),
            $$"""
            class C { object M(int n) { var total = 1; {{body}} return (new Month(13), new Month(total), new Month(12)); } }
            """
        );
        Assert.Equal(
            shape == "sum" ? ["VT1003", "VT1001", "VT1003"]
                : shape is "locals" or "conditions" ? ["VT1001"]
                : ["VT1001", "VT1003"],
            Expected(build, shape)
        );
    }

    // Where the budget runs out, even a valid total is unproven; that is allowed, the reverse is not.
    private static IEnumerable<string> Expected(Build build, string shape) =>
        build
            .Problems.Where(problem => shape is not ("locals" or "conditions") || Build.CodeAt(problem) != "total")
            .Select(problem => problem.Id);

    private static string Lines(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(0, count).Select(line));
}
