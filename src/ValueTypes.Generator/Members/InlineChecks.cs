using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>
/// The expression that tells whether <c>value</c> is valid, for types whose rules are cheap enough to inline.
/// </summary>
internal static class InlineChecks
{
    /// <summary>Null leaves the check to the run-time library.</summary>
    public static string? For(RuleModel rules, LegalValues legal)
    {
        if (rules.HasHooks || rules.Primitive.IsString || !rules.All.All(rule => rule.CanInline(rules)))
        {
            return null;
        }

        if (rules.All.FirstOrDefault(rule => rule.ImpliesOtherRules) is { } decisive)
        {
            return decisive.Condition(rules, legal);
        }

        var ownConditions = rules.All.Select(rule => rule.Condition(rules, legal)).OfType<string>();
        var conditions = EndConditions(rules.Primitive, legal).Concat(ownConditions).ToList();
        return conditions.Count == 0 ? "true" : string.Join(" && ", conditions);
    }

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
