using System.Globalization;
using System.Numerics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>The rule that every enum and <c>bool</c> has, with no attribute: only its members are values.</summary>
/// <param name="Members">Each with its name as its text.</param>
/// <param name="AreFlags">Whether their combinations are values too.</param>
internal sealed record MembersRule(EquatableArray<Constant> Members, bool AreFlags) : Rule
{
    private const int MostCombinations = 4096;
    private const int MostDescribed = 12;
    private const string Bits = "unchecked((ulong)value)";

    public override RuleTopic Topic => RuleTopic.Choice;

    public override bool IsOpaque => AreFlags && Combinations() is null;

    public override IntervalSet Restrict(IntervalSet ordinals)
    {
        var values = AreFlags ? Combinations() : Members.Select(member => member.Ordinal);
        return values is null
            ? ordinals
            : ordinals.Intersect(IntervalSet.Of(values.Select(value => new Interval(value, value))));
    }

    public override Constant Restate(Constant value, RuleModel rules) =>
        Members.FirstOrDefault(member => member.Ordinal == value.Ordinal)
        ?? value with
        {
            Code = rules.Foreign!.FromNumber(Constant.At(rules.Primitive, value.Ordinal).Code),
        };

    public override string? Describe(RuleModel rules)
    {
        var members =
            Members.Count > MostDescribed
                ? $"the members of {rules.Foreign!.Name}"
                : string.Join(", ", Members.Select(member => member.Text));
        var allowed = AreFlags ? $"combinations of {members}" : members;
        return rules.HasOneOf ? null : $"only {allowed}";
    }

    /// <summary>It stands for a <c>OneOf</c> list too.</summary>
    public override string? Condition(RuleModel rules, LegalValues legal)
    {
        if (AreFlags && !rules.HasOneOf)
        {
            return $"({string.Join(" | ", PartsOfBits())}) == {Bits}";
        }

        var number = $"({rules.Foreign!.ToNumber("value", rules.Primitive)})";

        var allowsEvery =
            legal.Set.Intervals is [var only] && only == new Interval(rules.Primitive.Min, rules.Primitive.Max);
        return allowsEvery ? null : $"{number} is {string.Join(" or ", legal.Set.Intervals.Select(PatternOf))}";
    }

    public override IEnumerable<Setting> Settings(RuleModel rules) =>
        AreFlags || rules.HasOneOf || rules.Foreign!.Kind == ForeignKind.Boolean
            ? []
            : new OneOfRule(Members).Settings(rules);

    private static string PatternOf(Interval part) =>
        part.Low == part.High ? Digits(part.Low) : $"(>= {Digits(part.Low)} and <= {Digits(part.High)})";

    private static string Digits(BigInteger number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>
    /// The bits of a number that the members account for. One with several bits counts only as a whole.
    /// </summary>
    private IEnumerable<string> PartsOfBits()
    {
        var masks = Members.Select(member => member.Ordinal & ulong.MaxValue).ToList();
        var singles = masks.Where(mask => mask.IsPowerOfTwo).Aggregate(BigInteger.Zero, (all, mask) => all | mask);
        yield return $"({Bits} & {Code(singles)})";
        foreach (var mask in masks.Where(mask => !(mask & ~singles).IsZero).Select(Code))
        {
            yield return $"(({Bits} & {mask}) == {mask} ? {mask} : {Code(0)})";
        }

        static string Code(BigInteger mask) => Constant.At(Primitive.ULong, mask).Code;
    }

    /// <summary>Null if there are too many to list.</summary>
    private HashSet<BigInteger>? Combinations()
    {
        HashSet<BigInteger> found = [0];
        foreach (var member in Members.TakeWhile(_ => found.Count <= MostCombinations))
        {
            found.UnionWith(found.Select(combination => combination | member.Ordinal).ToList());
        }

        return found.Count <= MostCombinations ? found : null;
    }
}
