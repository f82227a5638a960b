using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Rules;

/// <summary>
/// One declaration's attributes, and the model that they have given so far. A faulty rule is reported once and left
/// out, so that the type is still generated and the code that uses it still compiles.
/// </summary>
internal sealed class RuleDeclaration
{
    private readonly Dictionary<string, AttributeData> _attributes = [];
    private readonly Problems _problems;

    public RuleDeclaration(RuleModel seed, ImmutableArray<AttributeData> attributes, Problems problems)
    {
        Model = seed;
        _problems = problems;
        foreach (var attribute in attributes)
        {
            // The compiler reports repeated and half-typed attributes.
            if (attribute.OwnName() is { } ownName && !_attributes.ContainsKey(ownName))
            {
                IsIncomplete |= !attribute.IsComplete();
                _attributes[ownName] = attribute;
            }
        }
    }

    public RuleModel Model { get; set; }

    public Primitive Type => Model.Primitive;

    /// <summary>Whether a rule was left out, which makes complaints about what depends on it a cascade.</summary>
    public bool IsIncomplete { get; private set; }

    /// <summary>Our attributes, in the order written.</summary>
    public IEnumerable<AttributeData> Attributes => _attributes.Values;

    public bool Has(string name) => _attributes.ContainsKey(name);

    public AttributeData? Find(string name) =>
        _attributes.TryGetValue(name, out var attribute) && attribute.IsComplete() ? attribute : null;

    /// <summary>Finds an attribute that only some types can have. On any other it is reported, and not found.</summary>
    /// <param name="name">The attribute's name.</param>
    /// <param name="applies">Whether this type can have it.</param>
    /// <param name="needs">Completes "it needs …".</param>
    public AttributeData? Find(string name, bool applies, string needs)
    {
        var attribute = Find(name);
        // A bool or an enum is seen as a number, but takes no rule for numbers.
        var fitsForeignType =
            Model.Foreign is null || (Model.Foreign.IsNumbered && name is OneOfRule.Attribute or "Fallback");
        if (attribute is null || (applies && fitsForeignType))
        {
            return attribute;
        }

        Report(attribute.Locate(), DeclarationErrors.RuleDoesNotApply, name, Model.Name, needs);
        return null;
    }

    public AttributeData? FindOnString(string name) => Find(name, Type.IsString, "a string");

    public Constant? ReadConstant(RuleArgument argument)
    {
        var value = Model.Foreign is { } foreign
            ? ConstantReader.Convert(argument.Value, foreign, Type)
            : ConstantReader.Convert(argument.Value, Type);
        if (value is null)
        {
            var written = Echo.Plain(argument.Value.ToCSharpString().AsSpan());
            Report(argument.Locate(), DeclarationErrors.BadConstant, written, ConstantReader.Expected(Model));
        }

        return value is null ? null : Model.Restate(value);
    }

    /// <summary>Reads a constant that must itself meet the rules so far.</summary>
    /// <param name="role">What it is for, such as <c>Default</c>.</param>
    /// <param name="argument">The constant.</param>
    /// <param name="legal">What the rules so far allow.</param>
    public Constant? ReadLegalConstant(string role, RuleArgument argument, LegalValues legal)
    {
        if (ReadConstant(argument) is not { } value)
        {
            return null;
        }

        if (legal.Contains(value) == true)
        {
            return Model.Find<OneOfRule>()?.DeclaredSpelling(value, Model) ?? value;
        }

        var isUntrimmed = Model.Find<TrimRule>() is not null && value.Text.Trim() != value.Text;
        var allowed = isUntrimmed ? "no surrounding white space" : Model.Describe();
        Report(argument.Locate(), DeclarationErrors.IllegalConstant, role, value.Show(Type), Model.Name, allowed);
        return null;
    }

    /// <summary>Takes on a rule that cannot leave the type without a value.</summary>
    public void Add(Rule rule) => Model = Model.With(rule);

    /// <summary>Takes on a rule, unless it leaves no value at all.</summary>
    public void Narrow(AttributeData attribute, Rule rule)
    {
        var narrower = Model.With(rule);
        if (new LegalValues(narrower).IsEmpty)
        {
            Report(attribute.Locate(), DeclarationErrors.NoLegalValue, Model.Name, narrower.Describe());
            return;
        }

        Model = narrower;
    }

    public void Report(Location? location, DiagnosticDescriptor descriptor, params string[] arguments)
    {
        _problems.Add(location, descriptor, arguments);
        IsIncomplete = true;
    }
}
