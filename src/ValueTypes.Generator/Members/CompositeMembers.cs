using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>The members of a value with several members.</summary>
internal sealed class CompositeMembers
{
    private const string Composites = $"{Names.Services}.Composites";

    private readonly TypePlan _plan;
    private readonly List<Part> _parts;
    private readonly Parameter[] _inputs;
    private readonly Parameter _result;

    private CompositeMembers(TypePlan plan)
    {
        _plan = plan;
        _parts = [.. plan.Rules.Parts];
        _inputs = [.. _parts.Select(InputFor)];
        _result = Parameter.Out(plan.Self, FreeName("result"));
    }

    private string Arguments => string.Join(", ", _inputs.Select(input => input.Name));

    private string Boxed => $"new object?[] {{ {Arguments} }}";

    public static IEnumerable<Member> For(TypePlan plan)
    {
        var members = new CompositeMembers(plan);
        return [.. members.WaysIn(), .. members.WaysOut(), .. members.Equality()];
    }

    /// <summary>The class that holds a member's rules, and the check of them.</summary>
    public static string CheckerOf(RuleModel member) => $"__{member.Name.Split('.')[^1]}Rules";

    private static Parameter InputFor(Part part)
    {
        var name = Literal.Identifier(Part.ParameterName(part.Name));
        return new(part.IsNullable ? $"{part.Code}?" : part.Code, name)
        {
            IsNullableStruct = part is { IsNullable: true, IsStruct: true },
        };
    }

    private static string Own(Part part, string owner = "this") => $"{owner}.{Literal.Identifier(part.Name)}";

    private static string Accepts(Part part, Parameter input) =>
        part switch
        {
            { Rules: null } => $"{input.Name} is not {{ IsInitialized: false }}",
            { IsNullable: false } => $"{CheckerOf(part.Rules)}.Accept(ref {input.Name})",
            { IsStruct: false } => $"({input.Name} is null || {CheckerOf(part.Rules)}.Accept(ref {input.Name}))",
            _ =>
                $"({input.Name} is not {{ }} __{part.Name}Value || {CheckerOf(part.Rules)}.Accept(ref __{part.Name}Value))",
        };

    private string FreeName(string name) =>
        Array.Exists(_inputs, input => input.Name == Literal.Identifier(name)) ? FreeName(name + "_") : name;

    private IEnumerable<Member> WaysIn()
    {
        var self = _plan.Self;
        var constructor = _plan.Model.Shell.ConstructorName;
        var error = Parameter.Out(Names.ValueError, FreeName("error"));
        Member[] members =
        [
            new("public", null, constructor, _inputs)
            {
                Body =
                [
                    $"var __reason = {Names.Make}({Arguments}, out this);",
                    $"if (__reason is not null) {Composites}.Refuse<{self}>(__reason, {Boxed});",
                ],
                Summary = "Creates a value. One that breaks the rules throws InvalidValueException.",
            },
            new("private", null, constructor, [.. _inputs, new($"{Names.Services}.Verified", FreeName("_"))])
            {
                Body =
                [
                    .. _parts.Zip(_inputs, (part, input) => $"{Own(part)} = {input.Name};"),
                    $"{Names.FlagField} = true;",
                ],
            },
            Make(),
            Member
                .Static(
                    "bool",
                    "TryCreate",
                    [.. _inputs, _result],
                    $"{Names.Make}({Arguments}, out {_result.Name}) is null"
                )
                .Documented("Creates a value, and returns false if it breaks the rules."),
            Member
                .Static(
                    "bool",
                    "TryCreate",
                    [.. _inputs, _result, error],
                    $"var __reason = {Names.Make}({Arguments}, out {_result.Name});",
                    $"{error.Name} = __reason is null ? default : {Composites}.Explain<{self}>(__reason, {Boxed});",
                    "return __reason is null;"
                )
                .Documented("Creates a value, or gives the cause."),
        ];
        return members.Select(member => member.Irreplaceable());
    }

    /// <summary>
    /// Every way in ends here. It gives null, the hook's reason, or an empty one for a fault in a member.
    /// </summary>
    private Member Make() =>
        new("private static", "string?", Names.Make, [.. _inputs, _result])
        {
            Body =
            [
                $"{_result.Name} = default;",
                $"if (!({string.Join(" && ", _parts.Zip(_inputs, Accepts))})) return \"\";",
                $"var __made = new {_plan.Self}({Arguments}, default({Names.Services}.Verified));",
                .. _plan.Rules.Validates
                    ? ["if (__made.Validate() is { } __reason) return __reason;"]
                    : Array.Empty<string>(),
                $"{_result.Name} = __made;",
                "return null;",
            ],
            Attribute = Names.AggressiveInlining,
        };

    private IEnumerable<Member> WaysOut()
    {
        var contract = $"{Names.Services}.IComposite";
        var unboxed = string.Join(", ", _inputs.Select((input, index) => $"({input.Type})parts[{index}]"));
        Parameter[] outputs = [.. _inputs.Select(input => input with { Type = $"out {input.Type}" })];
        return
        [
            Member.Property("bool", "IsInitialized", Names.FlagField).Irreplaceable(),
            Member
                .Method(
                    "void",
                    "Deconstruct",
                    outputs,
                    [.. _parts.Zip(_inputs, (part, input) => $"{input.Name} = {Own(part)};")]
                )
                .Documented("Reads every member.")
                .Optional() with
            {
                // As on a record's, it tells the analysis that each position is a member.
                Attribute = "global::System.Runtime.CompilerServices.CompilerGenerated",
            },
            Member
                .Override("string", "ToString", [], $"{Composites}.Format(this)")
                .Documented("Writes the members in the invariant culture."),
            Member.Explicit(
                "object?[]",
                $"{contract}.GetParts",
                [],
                $"new object?[] {{ {string.Join(", ", _parts.Select(part => Own(part)))} }}"
            ),
            Member.Explicit(
                "static string?",
                $"{contract}<{_plan.Self}>.Make",
                [new("object?[]", "parts"), _plan.ResultParameter],
                $"{Names.Make}({unboxed}, out result)"
            ),
        ];
    }

    private IEnumerable<Member> Equality()
    {
        var sameParts = _parts.Zip(_inputs, (part, input) =>
            $"global::System.Collections.Generic.EqualityComparer<{input.Type}>.Default.Equals({Own(part)}, {Own(part, "other")})"
        );
        var equals = string.Join(" && ", sameParts.Prepend($"{Names.FlagField} == other.{Names.FlagField}"));
        var hash = _parts.Aggregate("0", (earlier, part) => $"global::System.HashCode.Combine({earlier}, {Own(part)})");
        return ComparisonMembers.Equality(_plan, equals, hash);
    }
}
