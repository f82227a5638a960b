using System.Diagnostics.CodeAnalysis;
using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>Limits the <see cref="string.Length"/> of a string.</summary>
/// <param name="min">The shortest length.</param>
/// <param name="max">The longest length.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class LengthInRangeAttribute(int min, int max) : Attribute
{
    /// <summary>The shortest length.</summary>
    public int Min { get; } = min;

    /// <summary>The longest length.</summary>
    public int Max { get; } = max;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Refuses a string that is empty or only white space.</summary>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class NotBlankAttribute : Attribute
{
    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Requires the whole string to match a regular expression.</summary>
/// <param name="pattern">The regular expression. It needs no anchors.</param>
[AttributeUsage(Targets.TypeOrContract, Inherited = false)]
public sealed class MatchesAttribute([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) : Attribute
{
    /// <summary>The regular expression.</summary>
    public string Pattern { get; } = pattern;

    /// <summary>
    /// Replaces the wording of a refusal. <c>{type}</c>, <c>{value}</c> and the rule's own arguments are filled in.
    /// </summary>
    public string? Message { get; set; }
}

/// <summary>Removes surrounding white space before any rule is checked.</summary>
[AttributeUsage(Targets.TypeOrMember, Inherited = false)]
public sealed class TrimAttribute : Attribute;

/// <summary>Turns text into upper case, by the invariant culture, after <see cref="TrimAttribute"/>.</summary>
[AttributeUsage(Targets.TypeOrMember, Inherited = false)]
public sealed class UpperCaseAttribute : Attribute;

/// <summary>Turns text into lower case, by the invariant culture, after <see cref="TrimAttribute"/>.</summary>
[AttributeUsage(Targets.TypeOrMember, Inherited = false)]
public sealed class LowerCaseAttribute : Attribute;
