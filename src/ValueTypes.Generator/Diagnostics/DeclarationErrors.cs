using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>The errors in declarations. An id never changes its meaning.</summary>
internal static class DeclarationErrors
{
    private const string Category = "ValueTypes.Declaration";

    public static readonly DiagnosticDescriptor NotPartial = new(
        "VT0001",
        "The type must be partial",
        "Add 'partial' to '{0}', so that the members of '{1}' can be generated",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor WrongKindOfType = new(
        "VT0002",
        "This kind of type cannot be generated",
        "'{0}' cannot be {1}. Declare it as {2}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnsupportedPrimitive = new(
        "VT0003",
        "The underlying type is not supported",
        "'{0}' cannot underlie a value type: {1}. Use a number, text, a date or time, bool, an enum, Uri, "
            + "or an immutable type that implements IParsable<T>.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor NoLegalValue = new(
        "VT0004",
        "No value meets the rules",
        "No value meets the rules of '{0}': {1}. Widen them.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadConstant = new(
        "VT0005",
        "A rule's argument is not usable",
        "{0} cannot be used here. Write {1}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor IllegalConstant = new(
        "VT0006",
        "A declared value breaks the rules",
        "The {0} value {1} is not legal: {2} allows {3}. Choose a legal value.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor RuleDoesNotApply = new(
        "VT0007",
        "The rule does not apply",
        "{0} does not apply to '{1}': it needs {2}. Remove it, or change the declaration.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor RuleWithoutValueType = new(
        "VT0008",
        "A rule needs ValueType<T>",
        "{0} has no effect on '{1}'. Add [ValueType<T>], or remove the rule.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ExtraState = new(
        "VT0009",
        "A value type holds only its value",
        "'{0}' adds state to '{1}', which holds only its value. Compute it from Value, or make it static.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BypassesRules = new(
        "VT0010",
        "A member would bypass the rules",
        "{0} would bypass the rules of '{1}'. {2}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor MemberConflict = new(
        "VT0011",
        "A member conflicts with a generated one",
        "'{0}' conflicts with a generated member. {1}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadPattern = new(
        "VT0012",
        "The pattern is not a regular expression",
        "Correct the pattern: {0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ConflictingRules = new(
        "VT0013",
        "Two rules conflict",
        "{0} conflicts with {1}: there can be only one {2}. Remove one of them.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadHook = new(
        "VT0014",
        "A hook has the wrong name or signature",
        "'{0}' will never be called as a hook. Declare it as '{1}', or give it an unrelated name.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnreadableMember = new(
        "VT0015",
        "A barricade cannot read this member",
        "'{0}' cannot be read at a barricade: {1}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadMember = new(
        "VT0016",
        "This cannot be a member of a value",
        "'{0}' cannot be a member of '{1}': {2}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
}
