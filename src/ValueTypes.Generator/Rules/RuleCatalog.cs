namespace ValueTypes.Generator.Rules;

/// <summary>
/// Every declarative rule, in the order of reading. A rule must agree with those that were read before it.
/// </summary>
internal static class RuleCatalog
{
    private static readonly Entry[] Entries =
    [
        new(UtcRule.Read, UtcRule.Attribute),
        new(RangeRule.Read, RangeRule.Attributes),
        new(NonZeroRule.Read, NonZeroRule.Attribute),
        new(MultipleOfRule.Read, MultipleOfRule.Attribute),
        new(DecimalPlacesRule.Read, DecimalPlacesRule.Attribute),
        new(TrimRule.Read, TrimRule.Attribute),
        new(CaseRule.Read, CaseRule.Attributes),
        new(NotBlankRule.Read, NotBlankRule.Attribute),
        new(LengthRule.Read, LengthRule.Attribute),
        new(PatternRule.Read, PatternRule.Attribute),
        new(OneOfRule.Read, OneOfRule.Attribute),
    ];

    /// <summary>The names of the rules' attributes, as users write them.</summary>
    public static IEnumerable<string> Attributes => Entries.SelectMany(entry => entry.Attributes);

    public static void ReadAll(RuleDeclaration declaration)
    {
        foreach (var entry in Entries)
        {
            entry.Read(declaration);
        }

        RuleMessage.ReadAll(declaration);
    }

    private sealed record Entry(Action<RuleDeclaration> Read, params string[] Attributes);
}
