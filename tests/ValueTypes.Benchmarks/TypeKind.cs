namespace ValueTypes.Benchmarks;

/// <summary>Numbered declarations whose build cost is measured. Each number gives other rules.</summary>
/// <param name="Name">The kind's name.</param>
/// <param name="Type">The underlying type.</param>
/// <param name="Rules">Our attributes.</param>
/// <param name="Check">The same rules as a condition on <c>value</c>, for Vogen.</param>
internal sealed record TypeKind(string Name, string Type, Func<int, string> Rules, Func<int, string> Check)
{
    public static TypeKind Number { get; } =
        new("Number", "int", i => $"InRange(1, {i + 12})", i => $"value is >= 1 and <= {i + 12}");

    public static TypeKind[] All { get; } =
    [
        Number,
        new(
            "Name",
            "string",
            i => $"NotBlank, LengthInRange(1, {i + 12})",
            i => $"!string.IsNullOrWhiteSpace(value) && value.Length <= {i + 12}"
        ),
        new("Code", "string", i => $"OneOf({Codes(i, ", ")})", i => $"value is {Codes(i, " or ")}"),
        // The cheapest pattern to build, since a generated regex would add to Vogen's cost.
        new(
            "Pattern",
            "string",
            i => $"Matches(\"{Pattern(i)}\")",
            i => $"System.Text.RegularExpressions.Regex.IsMatch(value, \"^{Pattern(i)}$\")"
        ),
    ];

    public string Ours(int i) =>
        $"using ValueTypes; [ValueType<{Type}>, {Rules(i)}] public readonly partial struct T{i};";

    public string Peer(int i) =>
        $$"""
            [Vogen.ValueObject<{{Type}}>] public readonly partial struct T{{i}}
            {
                private static Vogen.Validation Validate({{Type}} value) =>
                    {{Check(i)}} ? Vogen.Validation.Ok : Vogen.Validation.Invalid("Invalid.");
            }
            """;

    private static string Codes(int i, string separator) =>
        string.Join(separator, "ABCDEF".Select(letter => $"\"{letter}{i}\""));

    private static string Pattern(int i) => $"[A-Z]{{3}}-{i}-[0-9]{{4}}";
}
