using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>The findings in code that uses value types. An id never changes its meaning.</summary>
internal static class UsageDiagnostics
{
    private const string Category = "ValueTypes.Usage";

    public static readonly DiagnosticDescriptor AlwaysInvalid = new(
        "VT1001",
        "The value is always invalid",
        "This is {0}, but {1} allows {2}. Use a legal value.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor CanBeInvalid = new(
        "VT1002",
        "The value can be invalid",
        "This can be {0}, but {1} allows {2}. Correct it, or check it first.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor NotProven = new(
        "VT1003",
        "The value is not proven valid",
        "This is not proven valid: {0}. {1}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ConstantIsCorrected = new(
        "VT1004",
        "The policy would change this constant",
        "This is {0}, which {1} changes to {2}. Write the value that you mean.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ImpossibleComparison = new(
        "VT1005",
        "The range decides this comparison",
        "This {0}, because {1} allows {2}. Correct or remove it.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor SwitchMissesValue = new(
        "VT1006",
        "The switch misses a legal value",
        "This switch does not handle {0}, which {1} allows. Add an arm for it.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnsetValue = new(
        "VT1007",
        "This makes an unset value",
        "This makes an unset {0}. Create one from a value, or use {0}? where it can be absent.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor MayGiveUnsetValue = new(
        "VT1008",
        "This can give an unset value",
        "'{0}' can give an unset {1}. Pass the value to use instead, or work with {1}?.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor NeverAssigned = new(
        "VT1009",
        "A member starts unset",
        "'{0}' starts as an unset {1}. Make it required or nullable, or set it in a constructor or initializer.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor IgnoredResult = new(
        "VT1010",
        "The result of a Try method is ignored",
        "Test the result of '{0}': when it is false, there is no {1}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ReadAfterFailure = new(
        "VT1011",
        "The out value is read after a failure",
        "'{0}' is unset when the Try method that sets it returns false. Read it only on success.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ParsedText = new(
        "VT1012",
        "Parsed text goes straight into a value type",
        "Text can hold any value, but {0} allows {1}. Use {0}.TryParse.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor WrongUnit = new(
        "VT1013",
        "The value is in another unit",
        "This is in {0}, but {1} is in {2}. Convert it.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor MixedTypes = new(
        "VT1014",
        "Different types are compared",
        "This compares {0} with {1}. Compare values of one type, or their underlying values.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BrokenInheritance = new(
        "VT1015",
        "An implementation does not keep its base's contract",
        "The contracts do not agree: {0}. {1}.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor MixedUnits = new(
        "VT1016",
        "Units are mixed in a calculation",
        "This is in {0}, but {1} is in {2}. Convert it.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnsetRead = new(
        "VT1017",
        "An unset value is used",
        "This uses an unset value: {0}. Set it first, or test it.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly SuppressionDescriptor EnumSwitchIsCovered = new(
        "VT9002",
        "CS8524",
        "The value type allows no number that its enum does not name."
    );

    public static readonly SuppressionDescriptor SwitchIsCovered = new(
        "VT9001",
        "CS8509",
        "Only the values that the rules allow need an arm, and VT1006 names any that lack one."
    );
}
