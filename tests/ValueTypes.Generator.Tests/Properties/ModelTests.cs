using System.Globalization;
using System.Numerics;
using System.Text.Json;
using Ways = System.Collections.Generic.Dictionary<string, System.Func<string, string, System.IFormattable?>>;

namespace ValueTypes.Generator.Tests.Properties;

/// <summary>Holds the generated code, the run-time library and the analyzer to one independent model.</summary>
public class ModelTests
{
    private const string Helpers = """
        using System.ComponentModel;
        using System.Text;
        using System.Text.Json;
        using Ways = System.Collections.Generic.Dictionary<string, System.Func<string, string, System.IFormattable?>>;

        delegate bool Bulk<V, T>(ReadOnlySpan<T> source, Span<V> destination, out int firstInvalid);

        public static partial class Program
        {
            static T Read<T>(string text) where T : IParsable<T> => T.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

            internal static Ways With<V, T>(Bulk<V, T> bulk, Ways ways) where V : struct, IValueType<V, T> where T : IParsable<T>
            {
                ways["IsValid"] = (a, _) => V.IsValid(Read<T>(a)) ? Read<V>(a) : null;
                ways["TryCreate"] = (a, _) => V.TryCreate(Read<T>(a), out var v) ? v : null;
                ways["TryCreate with error"] = (a, _) => V.TryCreate(Read<T>(a), out var v, out var error) == (error.Code == 0) ? (error.Code == 0 ? v : null) : throw new Exception();
                ways["TypeConverter of primitive"] = (a, _) => (V)TypeDescriptor.GetConverter(typeof(V)).ConvertFrom(Read<T>(a))!;
                ways["bulk"] = (a, b) =>
                {
                    var (source, all) = (Enumerable.Repeat(Read<T>(b), 300).ToArray(), new V[300]);
                    source[70] = Read<T>(a);
                    var ok = bulk(source, all, out var first);
                    return first != (ok ? -1 : 70) || all[ok ? 299 : 69] != Read<V>(b) ? throw new Exception() : ok ? all[70] : null;
                };
                ways["library"] = (a, _) => ValueTypes.CompilerServices.Creation<V, T>.TryAdmit(Read<T>(a)) is (true, var admitted) ? (IFormattable)admitted : null;
                ways["text: string"] = (a, _) => Read<V>(a);
                ways["text: span"] = (a, _) => V.TryParse($" {a} ".AsSpan(), null, out var v, out var error) ? v : null;
                ways["text: UTF-8"] = (a, _) => V.Parse(Encoding.UTF8.GetBytes(a), null);
                ways["text: JSON"] = (a, _) => JsonSerializer.Deserialize<V>(a);
                ways["text: TypeConverter"] = (a, _) => (V)TypeDescriptor.GetConverter(typeof(V)).ConvertFromInvariantString(a)!;
                return ways;
            }
        }
        """;

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void Every_way_in_agrees_with_the_model(ulong seed, bool isChecked)
    {
        var draws = RuleDraw.Any.Draw(120, seed).Select((draw, i) => i % 8 == 0 ? draw.WithHook() : draw).ToList();
        var build = new Build(
            new() { IsChecked = isChecked },
            Helpers,
            string.Concat(draws.Select(Declare)),
            $$"""
            public static partial class Program { public static object Run() => new[] { {{string.Join(
                ", ",
                draws.Select((_, i) => $"V{i}.Ways")
            )}} }; }
            """
        );
        foreach (var (draw, ways) in draws.Zip((Ways[])build.Run()!))
        {
            var operands = draw
                .OneOf.Concat([draw.Min, draw.Max, draw.Chosen])
                .Where(value => draw.IsValid(value) && value != draw.Rejected)
                .ToList();
            foreach (var input in Inputs(draw, seed))
            {
                var fits = draw.IsReal || (input >= draw.Floor && input <= draw.Ceiling);
                foreach (
                    var (name, way) in ways.Where(pair => fits || pair.Key.StartsWith("text", StringComparison.Ordinal))
                )
                {
                    foreach (var left in name.Length == 1 ? operands : [draw.Chosen])
                    {
                        if (Expect(draw, name, left, input) is (true, var expected))
                        {
                            var context = $"[{draw.Attributes}] {draw.Text(left)} {name} {draw.Text(input)}";
                            Assert.Equal(
                                (context, expected is { } units ? Number(draw.Text(units)) : null),
                                (context, Outcome(way, draw.Text(input), draw.Text(left)))
                            );
                        }
                    }
                }
            }
        }
    }

    [Fact]
    public void The_analyzer_agrees_with_the_model_on_every_constant()
    {
        var draws = RuleDraw.Any.Draw(100, 3).ToList();
        var lines = draws
            .SelectMany(
                (draw, i) =>
                    Inputs(draw, 3)
                        .SelectMany(input =>
                            new[]
                            {
                                (Code: $"V{i}.Parse(\"{draw.Text(input)}\")", Draw: draw, Input: input),
                                (
                                    Code: input >= draw.Floor && input <= draw.Ceiling
                                        ? $"new V{i}({draw.Literal(input)})"
                                        : null,
                                    Draw: draw,
                                    Input: input
                                ),
                            }
                        )
            )
            .Where(line => line.Code is not null)
            .ToList();
        var library = new Build(
            new() { Name = "Library" },
            string.Concat(draws.Select((draw, i) => $"[{draw.Attributes}] public partial struct V{i};"))
        );
        var build = new Build(
            new() { References = [library.ToReference()] },
            $"class C {{ {string.Join('\n', lines.Select((line, i) => $"object M{i}() => {line.Code};"))} }}"
        );
        var verdicts = build.Problems.ToDictionary(Build.LineOf, problem => problem.Id);
        foreach (var (index, (code, draw, input)) in lines.Index())
        {
            var admitted = draw.Admit(input, draw.Policy);
            var expected =
                admitted is null ? "VT1001"
                : admitted != input && draw.Policy != "Wrap" ? "VT1004"
                : null;
            Assert.Equal((draw.Attributes, code, expected), (draw.Attributes, code, verdicts.GetValueOrDefault(index)));
        }
    }

    [Fact]
    public void A_member_of_a_value_agrees_with_the_model()
    {
        var draws = RuleDraw.Any.Draw(40, 4).ToList();
        var declarations = draws.Select(
            (draw, i) =>
                $"[ValueType] public partial struct V{i} {{ [{draw.MemberAttributes}] public {draw.Type} X {{ get; }} }}"
        );
        var ways = draws.Select(
            (draw, i) =>
                $$"""
                    new() {
                        ["constructor"] = (a, _) => new V{{i}}(Read<{{draw.Type}}>(a)).X,
                        ["JSON"] = (a, _) => System.Text.Json.JsonSerializer.Deserialize<V{{i}}>("{\"X\":" + a + "}").X,
                        ["barricade"] = (a, _) => Barricade.ReadJson<V{{i}}>("{\"x\":" + a + "}") is { IsValid: true } read ? read.Value.X : null,
                    }
                    """
        );
        var program =
            $"partial class Program {{ public static object Run() => new Dictionary<string, Func<string, string, IFormattable?>>[] {{ {string.Join(", ", ways)} }}; }}";
        var build = new Build(new(), Helpers, string.Concat(declarations), program);

        foreach (var (draw, all) in draws.Zip((Ways[])build.Run()!))
        {
            var inputs = Inputs(draw, 4).Where(input => input >= draw.Floor && input <= draw.Ceiling);
            foreach (var (input, (name, way)) in inputs.SelectMany(input => all.Select(way => (input, way))))
            {
                var context = $"[{draw.MemberAttributes}] {name} {draw.Text(input)}";
                var expected = draw.IsValid(input) ? Number(draw.Text(input)) : null;
                Assert.Equal((context, expected), (context, Outcome(way, draw.Text(input), "")));
            }
        }
    }

    private static IEnumerable<BigInteger> Inputs(RuleDraw draw, ulong seed) =>
        draw
            .Numbers.Draw(6, seed)
            .Concat(draw.OneOf)
            .Concat([
                draw.Min - 1,
                draw.Min,
                draw.Min + 1,
                draw.Max - 1,
                draw.Max,
                draw.Max + 1,
                0,
                -1,
                draw.Floor,
                draw.Ceiling,
            ])
            .Concat(draw.IsReal ? [] : [draw.Floor - 1, draw.Ceiling + 1, BigInteger.Pow(7, 50)])
            .Distinct();

    private static (bool Applies, BigInteger? Result) Expect(
        RuleDraw draw,
        string way,
        BigInteger left,
        BigInteger input
    )
    {
        var exact = way switch
        {
            "+" => left + input,
            "-" => left - input,
            "*" when left * input % draw.PerOne == 0 => left * input / draw.PerOne,
            "/" when input != 0 && (!draw.IsReal || left * draw.PerOne % input == 0) => left * draw.PerOne / input,
            "*" or "/" => (BigInteger?)null,
            _ => input,
        };
        var policy = way == "IsValid" || (way.Length == 1 && draw.Policy == "Fallback") ? "" : draw.Policy;
        return exact is { } value ? (true, draw.Admit(value, policy)) : (false, null);
    }

    private static decimal? Number(string text) =>
        decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);

    private static decimal? Outcome(Func<string, string, IFormattable?> way, string input, string operand)
    {
        try
        {
            return way(input, operand) is { } value ? Number(value.ToString(null, CultureInfo.InvariantCulture)) : null;
        }
        catch (Exception exception) when (exception is InvalidValueException or ValueFormatException or JsonException)
        {
            return null;
        }
    }

    private static string Declare(RuleDraw draw, int i) =>
        $$"""
            [{{draw.Attributes}}]
            public partial struct V{{i}}
            {
                {{draw.Hook}}
                static {{draw.Type}} Read(string text) => {{draw.Type}}.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

                public static Dictionary<string, Func<string, string, IFormattable?>> Own => new()
                {
                    ["constructor"] = (a, _) => new V{{i}}(Read(a)),
                    ["cast"] = (a, _) => (V{{i}})Read(a),
                    ["+"] = (a, b) => Parse(b) + Read(a),
                    ["-"] = (a, b) => Parse(b) - Read(a),
                    ["*"] = (a, b) => Parse(b) * Read(a),
                    ["/"] = (a, b) => Parse(b) / Read(a),
                };

                public static Dictionary<string, Func<string, string, IFormattable?>> Ways => Program.With<V{{i}}, {{draw.Type}}>(TryCreateAll, Own);
            }

            """;
}
