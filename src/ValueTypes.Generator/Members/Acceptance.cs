using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>
/// The straight-line code that takes in a valid <c>value</c>, with no help from the type's description.
/// </summary>
internal sealed class Acceptance
{
    public Acceptance(RuleModel rules, LegalValues legal)
    {
        Preparation = [.. PreparationOf(rules)];
        ChangesValue = Preparation.Length > 0 || (rules.IgnoreCase && rules.HasOneOf);

        var conditions = ConditionsOf(rules, legal).ToList();
        Condition = conditions.Count == 0 ? "true" : string.Join(" && ", conditions);
    }

    /// <summary>The statements that trim and normalize.</summary>
    public string[] Preparation { get; }

    /// <summary>Tells whether the prepared value is valid.</summary>
    public string Condition { get; }

    /// <summary>The body of a method that prepares a <c>ref</c> value, and tells whether it is valid.</summary>
    public string[] Body => Preparation is [] ? [Condition] : [.. Preparation, $"return {Condition};"];

    /// <summary>Whether the stored value can differ from the input, even if that is valid.</summary>
    public bool ChangesValue { get; }

    private static IEnumerable<string> PreparationOf(RuleModel rules)
    {
        var steps = rules.All.Select(rule => rule.Preparation).Append(rules.Normalizes ? "Normalize(value)" : null);
        var assignments = steps.OfType<string>().Select(step => $"value = {step};").ToList();
        var needsNullTest = assignments.Count > 0 && rules.IsReference;
        return needsNullTest ? assignments.Prepend("if (value is null) return false;") : assignments;
    }

    private static IEnumerable<string> ConditionsOf(RuleModel rules, LegalValues legal)
    {
        if (rules.IsReference)
        {
            yield return "value is not null";
        }

        foreach (var condition in DeclaredConditions(rules, legal))
        {
            yield return condition;
        }

        if (rules.Validates)
        {
            yield return $"Validate({WithoutNegativeZero(rules.Primitive)}) is null";
        }
    }

    private static IEnumerable<string> DeclaredConditions(RuleModel rules, LegalValues legal)
    {
        if (rules.All.FirstOrDefault(rule => rule.ImpliesOtherRules(rules)) is { } decisive)
        {
            return [decisive.Condition(rules, legal)!];
        }

        var own = rules.All.Select(rule => rule.Condition(rules, legal)).OfType<string>();
        return rules.Primitive.IsString || rules.Foreign is not null
            ? own
            : EndConditions(rules.Primitive, legal).Concat(own);
    }

    /// <summary>A hook sees the value that would be stored.</summary>
    private static string WithoutNegativeZero(Primitive type) =>
        type switch
        {
            { IsFloatingPoint: true } => "value + 0",
            { IsDecimal: true } => $"{Names.Services}.DecimalBits.Of(value).WithoutNegativeZero().ToDecimal()",
            _ => "value",
        };

    private static IEnumerable<string> EndConditions(Primitive type, LegalValues legal)
    {
        // Both ends of a float are always tested, and only for success, which keeps out NaN and the infinities.
        var testsLow = type.IsFloatingPoint || legal.Set.Low > type.Min;
        var testsHigh = type.IsFloatingPoint || legal.Set.High < type.Max;
        if (testsLow && testsHigh && type.IsInteger)
        {
            yield return BothEndsAtOnce(type, legal);
            yield break;
        }

        if (testsLow)
        {
            yield return type.CompareCode(">=", legal.Set.Low);
        }

        if (testsHigh)
        {
            yield return type.CompareCode("<=", legal.Set.High);
        }
    }

    // One comparison, which the JIT inlines into callers without a second branch.
    private static string BothEndsAtOnce(Primitive type, LegalValues legal)
    {
        var unsigned = type.Max > uint.MaxValue ? Primitive.ULong : Primitive.UInt;
        var width = Constant.At(unsigned, legal.Set.High - legal.Set.Low);
        return $"unchecked(({unsigned.Code})(value - {legal.Lowest.Code})) <= {width.Code}";
    }
}
