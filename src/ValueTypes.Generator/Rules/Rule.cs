using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Descriptions list rules in this order.</summary>
internal enum RuleTopic
{
    Number,
    Choice,
    Length,
    Content,
}

/// <summary>A property of the run-time <c>ValueRules&lt;T&gt;</c>, and the code that gives its value.</summary>
internal readonly record struct Setting(string Name, string Code);

/// <summary>
/// One declarative rule. Its file holds all that the generator and the analyzers know about it: how it is read, what it
/// allows, how it is worded and how it is checked. <see cref="RuleCatalog"/> lists the rules.
/// </summary>
internal abstract record Rule
{
    public abstract RuleTopic Topic { get; }

    /// <summary>
    /// C# for what <see cref="Prepare(string)"/> makes of <c>value</c>, or null if it leaves it alone.
    /// </summary>
    public virtual string? Preparation => null;

    /// <summary>Whether it refuses values by something that their ordinals and text do not show.</summary>
    public virtual bool IsOpaque => false;

    /// <summary>Divides every ordinal that the rule allows.</summary>
    public virtual BigInteger Stride => BigInteger.One;

    /// <summary>Whether a value that passes this rule's <see cref="Condition"/> needs no other.</summary>
    public virtual bool ImpliesOtherRules(RuleModel rules) => false;

    /// <summary>Removes the ordinals that the rule refuses, apart from those that its stride does.</summary>
    public virtual IntervalSet Restrict(IntervalSet ordinals) => ordinals;

    /// <summary>A constant in the form that the rule asks for, with the same ordinal.</summary>
    public virtual Constant Restate(Constant value, RuleModel rules) => value;

    /// <summary>Removes the lengths that no text which meets the rule has.</summary>
    public virtual Interval RestrictLength(Interval lengths) => lengths;

    /// <summary>What the rule makes of incoming text before anything is checked.</summary>
    public virtual string Prepare(string text) => text;

    /// <summary>The same, for text of which only the shape is known.</summary>
    public virtual TextShape Prepare(TextShape shape) => shape;

    /// <summary>What all text that meets the rule has in common.</summary>
    public virtual TextShape ShapeOfText(RuleModel rules) => new(RestrictLength(TextShape.Any.Lengths));

    /// <summary>Whether all prepared text of this shape meets the rule.</summary>
    public virtual bool IsMetBy(TextShape shape) => false;

    /// <summary>A test of stored text, which gives null when it cannot tell.</summary>
    public virtual Func<string, bool?> TextTest(RuleModel rules) => _ => true;

    /// <summary>Completes "Month allows …", or null if there is nothing to say.</summary>
    public abstract string? Describe(RuleModel rules);

    /// <summary>C# that tests <c>value</c>, or null if testing the lowest and highest legal values is enough.</summary>
    public virtual string? Condition(RuleModel rules, LegalValues legal) => null;

    /// <summary>How the run-time library is told about the rule.</summary>
    public abstract IEnumerable<Setting> Settings(RuleModel rules);
}
