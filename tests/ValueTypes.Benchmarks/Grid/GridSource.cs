namespace ValueTypes.Benchmarks.Grid;

/// <summary>
/// Writes a row's jobs out as plain loops. Generic loops would not do: the JIT shares their code between reference
/// types, which costs more than some of the jobs.
/// </summary>
internal static class GridSource
{
    public static string For(Row row) =>
        $$"""
            using System.Globalization;
            using System.Text.Json;
            using System.Text.RegularExpressions;
            using ValueTypes;
            using T = {{(char.IsUpper(row.Type[0]) ? "System." : "")}}{{row.Type}};

            namespace Rows.{{row.Name}};

            {{Types(row)}}

            public sealed class Jobs
            {
                static readonly T[] Inputs = Runner.Draw(r => {{row.Input}});
                static readonly T[] Others = [.. Inputs.Reverse().Select(ByHand.From)];
                static readonly string[] Texts = [.. Inputs.Select(v => {{FormatPrimitive(row, "v")}})];
                static readonly byte[] Json = JsonSerializer.SerializeToUtf8Bytes(Inputs);

                {{string.Concat(Contestants(row).Select(contestant => Jobs(row, contestant)))}}
            }
            """;

    private static string Types(Row row)
    {
        var hooks = $"""
            {(row.Mend == "v" ? "" : $"private static T Normalize(T v) => {row.Mend};")}
            private static string? Validate(T v) => {row.Check} ? null : "Invalid.";
            """;
        var regex = $"""[GeneratedRegex(@"\A{row.Pattern}\z")] public static partial Regex Pattern();""";
        return $$"""
            [ValueType<T>({{row.Options}}), {{row.Rules}}]
            public readonly partial struct Ours { {{(row.HasHooks ? hooks : "")}} }

            [Vogen.ValueObject<T>]
            public readonly partial struct Peer
            {
                private static T NormalizeInput(T v) => {{row.Mend}};
                private static Vogen.Validation Validate(T v) => {{row.Check}} ? Vogen.Validation.Ok : Vogen.Validation.Invalid("Invalid.");
            }

            public static partial class ByHand
            {
                {{(row.Pattern is null ? "" : regex)}}

                [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
                public static T From(T v) { v = {{row.Mend}}; if (!({{row.Check}})) Refuse(); return v; }

                public static bool TryParse(string s, IFormatProvider provider, out T v)
                {
                    if (!{{ParsePrimitive(row)}}) return false;
                    v = {{row.Mend}};
                    return {{row.Check}};
                }

                public static T[] Checked(T[] all) { for (var i = 0; i < all.Length; i++) all[i] = From(all[i]); return all; }

                static void Refuse() => throw new InvalidOperationException();
            }
            """;
    }

    private static string ParsePrimitive(Row row) =>
        row.Type switch
        {
            "string" => "((v = s) is not null)",
            "char" => "char.TryParse(s, out v)",
            _ => "T.TryParse(s, provider, out v)",
        };

    private static string FormatPrimitive(Row row, string value) =>
        row.Type is "string" or "char"
            ? $"{value}.ToString()"
            : $"{value}.ToString(\"{row.Format}\", CultureInfo.InvariantCulture)";

    private static Contestant[] Contestants(Row row) =>
        [
            new("Primitive", "T", "ByHand.From", FormatPrimitive(row, "a[i]"), "ByHand.From(a[i] + {0})", "b[i]"),
            new("Ours", "Ours", "new Ours", "a[i].ToString()", "a[i] + {0}", "b[i]"),
            new("Peer", "Peer", "Peer.From", FormatPrimitive(row, "a[i]"), "Peer.From(a[i].Value + {0})", "b[i].Value"),
        ];

    private static string Jobs(Row row, Contestant contestant)
    {
        var (name, type, create, format, add, other) = contestant;
        var isPrimitive = type == "T";
        var parser = isPrimitive ? "ByHand" : type;
        var culture = type == "Peer" && row.Type == "char" ? "" : "CultureInfo.InvariantCulture, ";
        var compare =
            isPrimitive && row.Type == "string" ? "string.CompareOrdinal(a[i], b[i])" : "a[i].CompareTo(b[i])";
        return $$"""
            static readonly {{type}}[] A{{name}} = [.. Inputs.Select(v => {{create}}(v))], B{{name}} = [.. Others.Select(v => {{create}}(v))];
            readonly {{type}}[] _a{{name}} = A{{name}}, _b{{name}} = B{{name}}, _c{{name}} = new {{type}}[Inputs.Length];
            {{Loop("Create", $"c[i] = {create}(Inputs[i]);")}}
            {{Loop("Parse", $"if ({parser}.TryParse(Texts[i], {culture}out var v)) c[i] = v;")}}
            {{Loop("Format", $"sum += {format}.Length;")}}
            {{Loop("Equal", "sum += a[i].Equals(b[i]) ? 1 : 0;")}}
            {{Loop("Compare", $"sum += {compare};")}}
            {{Loop("Hash", "sum += a[i].GetHashCode();")}}
            public int Read_{{name}}() => {{(
                isPrimitive ? "ByHand.Checked" : ""
            )}}(JsonSerializer.Deserialize<{{type}}[]>(Json)!).Length;
            public int Write_{{name}}() => JsonSerializer.SerializeToUtf8Bytes(_a{{name}}).Length;
            {{Addition("Add", "Others[i]")}}
            {{Addition("AddTwo", other)}}
            """;

        string Addition(string job, string operand) =>
            row.Rules.Contains("Arithmetic") ? Loop(job, $"c[i] = {add.Replace("{0}", operand)};") : "";

        string Loop(string job, string step) =>
            $$"""
                public int {{job}}_{{name}}()
                {
                    var (a, b, c, sum) = (_a{{name}}, _b{{name}}, _c{{name}}, 0);
                    for (var i = 0; i < a.Length; i++) { {{step}} }
                    return sum;
                }
                """;
    }

    private sealed record Contestant(string Name, string Type, string Create, string Format, string Add, string Other);
}
