using ValueTypes.Generator.Model;
using ValueTypes.Generator.Rules;

namespace ValueTypes.Generator.Members;

/// <summary>Lists the members of a value type. The emitter writes them, and the reader holds the user's own against them.</summary>
internal sealed partial class MemberTable
{
    public const string Services = "global::ValueTypes.CompilerServices";

    private const string Public = "public";
    private const string Static = "public static";
    private const string Inline = "global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)";

    private readonly ValueTypeModel _model;
    private readonly RuleModel _rules;
    private readonly LegalValues _legal;
    private readonly Storage _storage;
    private readonly string? _check;

    private MemberTable(ValueTypeModel model)
    {
        _model = model;
        _rules = model.Rules;
        _legal = new(_rules);
        _storage = Storage.For(_rules, _legal);
        _check = InlineCheck.For(_rules, _legal);
    }

    private string Self => _model.Shell.Name;

    private string T => _rules.Primitive.Code;

    public static List<Member> For(ValueTypeModel model)
    {
        var table = new MemberTable(model);
        return [.. table.Reading(), .. table.Creating(), .. table.Ranges(), .. table.Parsing(), .. table.Formatting(), .. table.Comparing(), .. table.Calculating()];
    }

    /// <summary>A quick test that spares most types the work of building the table twice.</summary>
    public static bool MayHaveName(string name) => name is "Value" or "IsInitialized" or "Rules" or "IsValid" or "TryCreate" or "TryCreateAll" or "Assume"
        or "MinValue" or "MaxValue" or "Clamp" or "Wrap" or "All" or "Parse" or "TryParse" or "ToString" or "TryFormat" or "Equals" or "GetHashCode" or "CompareTo";

    private string Service(string name) => $"{Services}.{name}<{Self}, {T}>";

    private bool IsReplaced(string signature) => _model.Replaced.Contains(signature);

    /// <summary>An expression that makes a value from one that has been checked.</summary>
    private static string FromVerified(string value) => $"new({value}, default({Services}.Verified))";

    private IEnumerable<Member> Reading()
    {
        var isSet = _storage.IsSet;
        var value = _storage.Decode(Storage.Field);
        yield return new(Public, T, "Value", null, isSet is null ? value : $"{isSet} ? {value} : {Service("Creation")}.Unset()")
        {
            IsGuard = true,
            Summary = $"The underlying value: {RuleWording.Allowed(_rules)}.",
            Attribute = _rules.IsSensitive ? Storage.HiddenFromDebugger : null,
        };
        yield return new(Public, "bool", "IsInitialized", null, isSet ?? "true") { IsGuard = true };
        yield return new(Static, $"global::ValueTypes.ValueRules<{T}>", "Rules", null, $"{RulesInitializer.Field} ??= {RulesInitializer.For(Self, _rules, _legal)}") { IsGuard = true };
        yield return new($"{Static} {(_rules.ImplicitToPrimitive ? "implicit" : "explicit")}", "", $"operator {T}", $"{Self} value", "value.Value") { Summary = "Reads the underlying value." };
    }
}
