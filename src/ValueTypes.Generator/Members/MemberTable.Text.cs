namespace ValueTypes.Generator.Members;

internal sealed partial class MemberTable
{
    private const string Provider = "global::System.IFormatProvider? provider";
    private const string Chars = "global::System.ReadOnlySpan<char>";
    private const string Bytes = "global::System.ReadOnlySpan<byte>";

    private IEnumerable<Member> Parsing()
    {
        const string invariant = "Reads text in the invariant culture.";
        var parsing = Service("Parsing");
        yield return new(Static, Self, "Parse", "string s", $"{parsing}.Parse(s, null)") { Summary = invariant };
        yield return new(Static, Self, "Parse", $"string s, {Provider}", $"{parsing}.Parse(s, provider)");
        yield return new(Static, Self, "Parse", $"{Chars} s, {Provider} = null", $"{parsing}.ParseSpan(s, provider)");
        yield return new(Static, Self, "Parse", $"{Bytes} utf8Text, {Provider} = null", $"{parsing}.ParseUtf8(utf8Text, provider)");
        foreach (var (type, name, method) in new[] { ("string?", "s", "TryParse"), (Chars, "s", "TryParseSpan"), (Bytes, "utf8Text", "TryParseUtf8") })
        {
            yield return new(Static, "bool", "TryParse", $"{type} {name}, out {Self} result", $"{parsing}.{method}({name}, null, out result)") { Summary = invariant };
            yield return new(Static, "bool", "TryParse", $"{type} {name}, {Provider}, out {Self} result", $"{parsing}.{method}({name}, provider, out result)");
        }

        yield return new(Static, "bool", "TryParse", $"{Chars} s, {Provider}, out {Self} result, out global::ValueTypes.ValueError error", $"{parsing}.TryParseOrExplain(s, provider, out result, out error)");
    }

    private IEnumerable<Member> Formatting()
    {
        var formatting = Service("Formatting");
        var format = $"{formatting}.Format(this, format, provider)";
        var hasOwnText = IsReplaced("ToString()");
        var copies = hasOwnText || IsReplaced("ToString(string, global::System.IFormatProvider)");
        yield return new("public override", "string", "ToString", "", $"{formatting}.Format(this, null, null)") { Summary = "Writes the underlying value in the invariant culture." };
        yield return new(Public, "string", "ToString", Provider, "ToString(null, provider)") { IsOptional = true, Summary = "Writes the underlying value in a culture." };
        yield return new(Public, "string", "ToString", $"string? format, {Provider} = null", hasOwnText ? $"IsInitialized && string.IsNullOrEmpty(format) ? ToString() ?? \"\" : {format}" : format);
        foreach (var (unit, suffix) in new[] { ("char", ""), ("byte", "Utf8") })
        {
            yield return new(
                Public,
                "bool",
                "TryFormat",
                $"global::System.Span<{unit}> destination, out int written, {Chars} format = default, {Provider} = null",
                $"{formatting}.{(copies ? "TryCopy" : "TryFormat")}{suffix}(this, destination, out written, format, provider)");
        }
    }
}
