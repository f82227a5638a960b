using ValueTypes.Generator.Model;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>What is decided once about a value type, and the pieces of code that its members share.</summary>
internal sealed class TypePlan
{
    public TypePlan(ValueTypeModel model)
    {
        Model = model;
        Legal = new(model.Rules);
        Storage = StorageLayouts.Choose(model.Rules, Legal);
        Acceptance = new(model.Rules, Legal);
    }

    public ValueTypeModel Model { get; }

    public RuleModel Rules => Model.Rules;

    public Primitive Primitive => Model.Rules.Primitive;

    public LegalValues Legal { get; }

    public Storage Storage { get; }

    public Acceptance Acceptance { get; }

    /// <summary>Tells whether <c>value</c> is valid, and leaves it as it would be stored.</summary>
    public string Accepts => Acceptance.ChangesValue ? $"{Names.Accept}(ref value)" : "IsValid(value)";

    /// <summary>The variable that still holds the caller's input after <see cref="Accepts"/>.</summary>
    public string Input => Acceptance.ChangesValue ? "input" : "value";

    /// <summary>The statement that declares <see cref="Input"/>, if one is needed.</summary>
    public string[] KeepInput => Acceptance.ChangesValue ? ["var input = value;"] : [];

    /// <summary>The value type, as code.</summary>
    public string Self => Model.Shell.Name;

    /// <summary>The underlying type, as code.</summary>
    public string Underlying => Rules.Code;

    public Parameter ValueParameter => new(Underlying, "value");

    public Parameter ResultParameter => Parameter.Out(Self, "result");

    public string Creation => Service("Creation");

    /// <summary>The JIT inlines a plain check by itself, and every attribute costs build time.</summary>
    public string? Inlining =>
        Rules is { Policy: Policy.Refuse, Primitive.IsInteger: true, HasHooks: false }
            ? null
            : Names.AggressiveInlining;

    /// <summary>An expression that makes a value from one that has been checked.</summary>
    public static string FromVerified(string value) => $"new({value}, default({Names.Services}.Verified))";

    /// <summary>One of the run-time library's generic helper classes, for this type.</summary>
    public string Service(string name) => $"{Names.Services}.{name}<{Self}, {Underlying}>";

    /// <summary>An expression that applies the rules with another policy than the type's own.</summary>
    public string Force(Policy policy, string value) => $"{Creation}.Force({Names.ValuePolicy}.{policy}, {value})";

    public bool IsReplaced(string signature) => Model.Replaced.Contains(signature);
}
