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
        InlineCheck = InlineChecks.For(model.Rules, Legal);
    }

    public ValueTypeModel Model { get; }

    public RuleModel Rules => Model.Rules;

    public Primitive Primitive => Model.Rules.Primitive;

    public LegalValues Legal { get; }

    public Storage Storage { get; }

    /// <summary>Tells whether <c>value</c> is valid. Null leaves that to the run-time library.</summary>
    public string? InlineCheck { get; }

    /// <summary>The value type, as code.</summary>
    public string Self => Model.Shell.Name;

    /// <summary>The underlying type, as code.</summary>
    public string Underlying => Primitive.Code;

    public Parameter ValueParameter => new(Underlying, "value");

    public Parameter ResultParameter => Parameter.Out(Self, "result");

    public string Creation => Service("Creation");

    /// <summary>Whether clamping is a plain minimum and maximum.</summary>
    public bool ClampsInline => Rules.IsRangeOnly && Primitive.IsNumber;

    /// <summary>The legal number that is nearest to <c>value</c>.</summary>
    public string Nearest
    {
        get
        {
            var method = Primitive.IsInteger ? "Whole" : "Real";
            return $"{Names.Services}.Clamping.{method}<{Underlying}>(value, {Legal.Lowest.Code}, {Legal.Highest.Code})";
        }
    }

    /// <summary>The JIT inlines a plain check by itself, and every attribute costs build time.</summary>
    public string? Inlining => Rules.Policy == Policy.Refuse && Primitive.IsInteger ? null : Names.AggressiveInlining;

    /// <summary>An expression that makes a value from one that has been checked.</summary>
    public static string FromVerified(string value) => $"new({value}, default({Names.Services}.Verified))";

    /// <summary>One of the run-time library's generic helper classes, for this type.</summary>
    public string Service(string name) => $"{Names.Services}.{name}<{Self}, {Underlying}>";

    /// <summary>An expression that applies the rules with another policy than the type's own.</summary>
    public string Force(Policy policy, string value) => $"{Creation}.Force({Names.ValuePolicy}.{policy}, {value})";

    public bool IsReplaced(string signature) => Model.Replaced.Contains(signature);
}
