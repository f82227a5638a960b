using Ways = System.Collections.Generic.Dictionary<string, System.Func<string?, string?>>;

namespace ValueTypes.Generator.Tests.Properties;

/// <summary>
/// Holds the compiled text rules, and the run-time library's reading of them, to one independent model.
/// </summary>
public class TextModelTests
{
    private const string Helpers = """
        using System.Text.Json;
        using ValueTypes.CompilerServices;
        using Ways = System.Collections.Generic.Dictionary<string, System.Func<string?, string?>>;

        public static partial class Program
        {
            static V Read<V>(string text) where V : IParsable<V> => V.Parse(text, null);

            static Ways Of<V>(Func<string, V> construct) where V : struct, IValueType<V, string> => new()
            {
                ["constructor"] = text => construct(text!).Value,
                ["TryCreate"] = text => V.TryCreate(text, out var value) ? value.Value : null,
                ["Parse"] = text => Read<V>(text!).ToString(),
                ["JSON"] = text => JsonSerializer.Deserialize<V>(JsonSerializer.Serialize(text)).Value,
                ["library"] = text => Creation<V, string>.TryAdmit(text) is (true, var value) ? value : null,
                ["IsValid"] = text => V.IsValid(text) ? "valid" : null,
            };
        }
        """;

    [Fact]
    public void Every_way_in_agrees_with_the_model()
    {
        var draws = TextRuleDraw.Any.Draw(160).ToList();

        var declarations = draws.Select(
            (draw, i) => $"[{draw.Attributes}] public partial struct V{i} {{ {draw.Members} }}"
        );
        var calls = string.Join(", ", draws.Select((_, i) => $"Of(text => new V{i}(text))"));
        var build = new Build(
            new() { IsChecked = true },
            Helpers,
            string.Join('\n', declarations),
            $"public static partial class Program {{ public static object Run() => new[] {{ {calls} }}; }}"
        );
        var texts = TextRuleDraw.Texts.Draw(150).Distinct().ToList();

        var accepted = 0;
        foreach (var (draw, ways) in draws.Zip((Ways[])build.Run()!))
        {
            Assert.All(ways.Values, way => Assert.Null(Outcome(way, null)));
            foreach (var (index, text) in texts.Concat(draw.OneOf.Select(listed => listed.ToUpperInvariant())).Index())
            {
                var validity = draw.Accept(text) is null ? null : "valid";
                var stored = draw.Admit(text);
                accepted += validity is null ? 0 : 1;

                // Exceptions are slow, so the ways that throw see only some of the refused texts.
                foreach (
                    var (name, way) in ways.Where(way =>
                        stored is not null || index < 4 || way.Key is "TryCreate" or "library" or "IsValid"
                    )
                )
                {
                    var context = $"[{draw.Attributes}] {name} '{text}'";
                    Assert.Equal((context, name == "IsValid" ? validity : stored), (context, Outcome(way, text)));
                }
            }
        }

        Assert.InRange(accepted, 1000, draws.Count * texts.Count / 2);
    }

    [Theory]
    [InlineData("[A-Z]{3}-[0-9]{4}", "ABC-1234", "ABC-123é")]
    [InlineData(@"^[^@\s]+@[^@\s]+\.[^@\s]+$", "a@b.org", "a@b")]
    [InlineData(@"(?i)[a-z]+(?:-[a-z]+)*|\d{5}(-\d{4})?", "12345-6789", "a--b")]
    [InlineData("id_[0-9a-f]{16,}!", "id_0123456789abcdef0!", "id_0123456789abcdefg!")]
    public void An_everyday_pattern_starts_no_regex_engine(string pattern, string valid, string invalid)
    {
        var build = new Build(
            new(),
            $$"""
            [ValueType<string>, Matches(@"{{pattern}}")] public partial struct Code;
            public static class Program
            {
                public static object Run()
                {
                    var isAccepted = Code.IsValid("{{valid}}");
                    var isRefused = !Code.TryCreate("{{invalid}}", out _, out var error);
                    var engine = typeof(ValueRules).GetProperty("CachedRegex", (System.Reflection.BindingFlags)36)!;
                    return (isAccepted, isRefused, error.Code, engine.GetValue(Code.Rules));
                }
            }
            """
        );

        Assert.Equal((true, true, ValueErrorCode.PatternMismatch, (object?)null), build.Run());
    }

    private static string? Outcome(Func<string?, string?> way, string? text)
    {
        try
        {
            return way(text);
        }
        catch (Exception exception)
            when (exception is InvalidValueException or ValueFormatException or System.Text.Json.JsonException)
        {
            return null;
        }
    }
}
