namespace ValueTypes.Generator.Members;

/// <summary>
/// Parsing and formatting. Each member forwards to the run-time library. Strings take shortcuts, because generic code
/// over a reference type has to look its types up as it runs.
/// </summary>
internal static class TextMembers
{
    private const string ReadsInvariantText = "Reads text in the invariant culture.";

    private static readonly Parameter Text = new("string", "s");
    private static readonly Parameter Chars = new("global::System.ReadOnlySpan<char>", "s");
    private static readonly Parameter Bytes = new("global::System.ReadOnlySpan<byte>", "utf8Text");
    private static readonly Parameter Provider = new("global::System.IFormatProvider?", "provider");
    private static readonly Parameter OptionalProvider = Provider with { DefaultValue = "null" };

    public static IEnumerable<Member> For(TypePlan plan) =>
        [
            .. Parse(plan),
            .. TryParse(plan, Text with { Type = "string?" }, "TryParse"),
            .. TryParse(plan, Chars, "TryParseSpan"),
            .. TryParse(plan, Bytes, "TryParseUtf8"),
            TryParseWithError(plan),
            .. ToStrings(plan),
            TryFormat(plan, "char", helperSuffix: ""),
            TryFormat(plan, "byte", helperSuffix: "Utf8"),
        ];

    private static Member[] Parse(TypePlan plan)
    {
        var parsing = plan.Service("Parsing");
        var shortcut = plan.Primitive.IsString ? "TryCreate(s, out var result) ? result : " : "";
        return
        [
            Member
                .Static(plan.Self, "Parse", [Text], $"{shortcut}{parsing}.Parse(s, null)")
                .Documented(ReadsInvariantText),
            Member.Static(plan.Self, "Parse", [Text, Provider], $"{shortcut}{parsing}.Parse(s, provider)"),
            Member.Static(plan.Self, "Parse", [Chars, OptionalProvider], $"{parsing}.ParseSpan(s, provider)"),
            Member.Static(plan.Self, "Parse", [Bytes, OptionalProvider], $"{parsing}.ParseUtf8(utf8Text, provider)"),
        ];
    }

    private static Member[] TryParse(TypePlan plan, Parameter input, string helper)
    {
        var result = plan.ResultParameter;
        return
        [
            Member.Static("bool", "TryParse", [input, result], Call("null")).Documented(ReadsInvariantText),
            Member.Static("bool", "TryParse", [input, Provider, result], Call("provider")),
        ];

        string Call(string provider) =>
            plan.Primitive.IsString && helper == "TryParse"
                ? "TryCreate(s, out result)"
                : $"{plan.Service("Parsing")}.{helper}({input.Name}, {provider}, out result)";
    }

    private static Member TryParseWithError(TypePlan plan)
    {
        Parameter[] parameters = [Chars, Provider, plan.ResultParameter, Parameter.Out(Names.ValueError, "error")];
        var body = $"{plan.Service("Parsing")}.TryParseOrExplain(s, provider, out result, out error)";
        return Member.Static("bool", "TryParse", parameters, body);
    }

    private static IEnumerable<Member> ToStrings(TypePlan plan)
    {
        var formatting = plan.Service("Formatting");
        var shortcut = plan.Primitive.IsString ? $"{Names.ValueField} ?? " : "";
        yield return Member
            .Override("string", "ToString", [], $"{shortcut}{formatting}.Format(this, null, null)")
            .Documented("Writes the underlying value in the invariant culture.");
        yield return Member
            .Method("string", "ToString", [Provider], "ToString(null, provider)")
            .Documented("Writes the underlying value in a culture.")
            .Optional();

        // The user's ToString() also decides what interpolation prints.
        var formatted = $"{shortcut}{formatting}.Format(this, format, provider)";
        var body = plan.IsReplaced(Signatures.PlainToString)
            ? $"IsInitialized && string.IsNullOrEmpty(format) ? ToString() ?? \"\" : {formatted}"
            : formatted;
        yield return Member.Method("string", "ToString", [new("string?", "format"), OptionalProvider], body);
    }

    private static Member TryFormat(TypePlan plan, string unit, string helperSuffix)
    {
        Parameter[] parameters =
        [
            new($"global::System.Span<{unit}>", "destination"),
            Parameter.Out("int", "written"),
            new(Chars.Type, "format", "default"),
            OptionalProvider,
        ];
        var hasOwnText = plan.IsReplaced(Signatures.PlainToString) || plan.IsReplaced(Signatures.FormattedToString);
        var helper = (hasOwnText ? "TryCopy" : "TryFormat") + helperSuffix;
        var body = $"{plan.Service("Formatting")}.{helper}(this, destination, out written, format, provider)";
        return Member.Method("bool", "TryFormat", parameters, body);
    }
}
