using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

internal sealed partial class MemberTable
{
    /// <summary>Whether clamping is a plain minimum and maximum.</summary>
    private bool ClampsInline => _rules.IsRangeOnly && _rules.Primitive.IsNumber;

    /// <summary>The JIT inlines a plain check by itself, and every attribute costs build time.</summary>
    private string? Inlining => _rules.Policy == Policy.Refuse && _rules.Primitive.IsInteger ? null : Inline;

    private string Nearest => $"{Services}.Clamping.{(_rules.Primitive.IsInteger ? "Whole" : "Real")}<{T}>(value, {_legal.Lowest.Code}, {_legal.Highest.Code})";

    private IEnumerable<Member> Creating()
    {
        var creation = Service("Creation");
        var input = _rules.Primitive.IsString ? "string? value" : $"{T} value";
        var (construct, tryCreate) = Admission(creation);
        var name = _model.Shell.ConstructorName;
        yield return new(Public, "", name, $"{T} value", construct) { IsGuard = true, Attribute = Inlining, Summary = $"Creates a value. {PolicySummary()}" };
        yield return new("private", "", name, $"{T} value, {Services}.Verified _", _storage.Store("value")) { IsGuard = true };
        yield return new($"{Static} explicit", "", $"operator {Self}", $"{T} value", "new(value)") { Summary = "Creates a value, as the constructor does." };
        yield return new(Static, "bool", "IsValid", input, _check ?? $"{creation}.IsValid(value)") { IsGuard = true };
        yield return new(Static, "bool", "TryCreate", $"{input}, out {Self} result", tryCreate) { IsGuard = true, Attribute = Inlining };
        yield return new(Static, "bool", "TryCreate", $"{input}, out {Self} result, out global::ValueTypes.ValueError error", $"{creation}.TryCreate(value, out result, out error)") { IsGuard = true };

        if (_rules.Primitive.IsNumber)
        {
            var body = _rules.IsRangeOnly && _storage.VectorMask is { } mask
                ? $"TryCreateInRange(source, destination, out firstInvalid, {_legal.Lowest.Code}, {_legal.Highest.Code}, {mask})"
                : "TryCreateEach(source, destination, out firstInvalid)";
            yield return new(Static, "bool", "TryCreateAll", $"global::System.ReadOnlySpan<{T}> source, global::System.Span<{Self}> destination, out int firstInvalid", $"{Service("Numbers")}.{body}")
            {
                IsOptional = true,
                Summary = "Creates many values, and stops at the first that is refused. The index is -1 on success.",
            };
        }

        if (_rules.AllowAssume)
        {
            yield return new("internal static", Self, "Assume", $"{T} value", $"#if DEBUG\n{creation}.Confirm(value);\n#endif\nreturn {FromVerified("value")};")
            {
                IsOptional = true,
                Summary = "Asserts that a value is valid. It is checked only under DEBUG.",
            };
        }
    }

    /// <summary>The bodies of the constructor and of TryCreate. Anything slow or rare is left to the run-time library.</summary>
    private (string Construct, string TryCreate) Admission(string creation)
    {
        var result = $"result = ok ? {FromVerified("value")} : default;\nreturn ok;";
        if (_check is null)
        {
            return ($"value = {creation}.Admit(value);\n{_storage.Store("value")}", $"(var ok, value) = {creation}.TryAdmit(value);\n{result}");
        }

        if (_rules.Policy == Policy.Refuse)
        {
            return ($"if (!IsValid(value)) {creation}.Refuse(value);\n{_storage.Store("value")}", $"var ok = IsValid(value);\n{result}");
        }

        var (setUp, needsPolicy, otherwise) = ("", "!IsValid(value)", "");
        if (_rules.Policy == Policy.Clamp && !_rules.IsStrict && ClampsInline)
        {
            var notFinite = _rules.Primitive.IsFloatingPoint ? $" || !{T}.IsFinite(value)" : "";
            (setUp, needsPolicy, otherwise) = ($"var nearest = {Nearest};\n", $"{Services}.Clamping.IsWatched && nearest != value{notFinite}", "else value = nearest;\n");
        }

        return (
            $"{setUp}if ({needsPolicy}) value = {creation}.Admit(value);\n{otherwise}{_storage.Store("value")}",
            $"var ok = true;\n{setUp}if ({needsPolicy}) (ok, value) = {creation}.TryAdmit(value);\n{otherwise}{result}");
    }

    private string PolicySummary() => _rules.Policy switch
    {
        Policy.Clamp => "One outside the range is clamped.",
        Policy.Wrap => "One outside the range is wrapped.",
        Policy.Fallback => "One that breaks the rules is replaced by the fallback.",
        _ => "One that breaks the rules throws InvalidValueException.",
    };

    private IEnumerable<Member> Ranges()
    {
        var type = _rules.Primitive;
        if (type.IsNumber || _rules.HasRange)
        {
            yield return new(Static, Self, "MinValue", null, Extreme(_legal.Lowest)) { IsOptional = true, Summary = $"The lowest value, {_legal.Lowest.Show(type)}." };
            yield return new(Static, Self, "MaxValue", null, Extreme(_legal.Highest)) { IsOptional = true, Summary = $"The highest value, {_legal.Highest.Show(type)}." };
        }

        if (_rules.HasRange || _rules.Policy == Policy.Clamp)
        {
            yield return new(Static, Self, "Clamp", $"{T} value", Forced(Policy.Clamp)) { Attribute = Inlining, Summary = "Creates the nearest legal value." };
        }

        if (_legal.CanWrap)
        {
            yield return new(Static, Self, "Wrap", $"{T} value", Forced(Policy.Wrap)) { IsOptional = _rules.Policy != Policy.Wrap, Summary = "Creates a value modulo the range." };
        }

        if (_rules.OneOf.Count > 0 || (type.IsIntegral && _rules.HasRange))
        {
            var all = _rules.OneOf.Count > 0 ? $"{Service("Creation")}.Listed()" : $"{Service("Numbers")}.Range()";
            yield return new(Static, $"global::System.Collections.Generic.IEnumerable<{Self}>", "All", null, all) { IsOptional = true, Summary = "Every legal value." };
        }
    }

    private string Extreme(Constant value) => FromVerified(_rules.Validates ? $"{Service("Creation")}.Confirm({value.Code})" : value.Code);

    private string Forced(Policy policy)
    {
        var force = $"{Service("Creation")}.Force(global::ValueTypes.ValuePolicy.{policy}, value)";
        if (policy == Policy.Clamp && ClampsInline)
        {
            return FromVerified(_rules.Primitive.IsFloatingPoint ? $"{T}.IsFinite(value) ? {Nearest} : {force}" : Nearest);
        }

        return FromVerified(_check is null ? force : $"IsValid(value) ? value : {force}");
    }

    private IEnumerable<Member> Calculating()
    {
        if (!_rules.Arithmetic)
        {
            yield break;
        }

        var (same, mixed, reversed) = ($"{Self} left, {Self} right", $"{Self} left, {T} right", $"{T} left, {Self} right");
        foreach (var (symbol, method) in new[] { ("+", "Add"), ("-", "Subtract") })
        {
            yield return Operator(symbol, same, $"{method}(left.Value, right.Value)");
            yield return Operator(symbol, mixed, $"{method}(left.Value, right)");
            yield return Operator(symbol, reversed, $"{method}(left, right.Value)");
            yield return Operator(symbol + symbol, $"{Self} value", $"{method}(value.Value, 1)");
        }

        yield return Operator("*", mixed, "Multiply(left.Value, right)");
        yield return Operator("*", reversed, "Multiply(left, right.Value)");
        yield return Operator("/", mixed, "Divide(left.Value, right)");
    }

    private Member Operator(string symbol, string parameters, string call)
    {
        var exact = $"{Service("Arithmetic")}.{call}";
        var (body, outcome) = _rules.Policy switch
        {
            Policy.Clamp => ($"Clamp({exact})", "clamps it"),
            Policy.Wrap => ($"Wrap({exact})", "wraps it"),
            Policy.Fallback => (FromVerified($"{Service("Creation")}.Force(global::ValueTypes.ValuePolicy.Refuse, {exact})"), "throws if it breaks the rules"),
            _ => ($"new({exact})", "throws if it breaks the rules"),
        };
        return new(Static, Self, $"operator {symbol}", parameters, body) { Summary = $"Computes the exact result, then {outcome}." };
    }
}
