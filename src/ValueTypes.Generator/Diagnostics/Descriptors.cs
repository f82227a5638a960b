using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>Every diagnostic. An id never changes its meaning, and each has a section in docs/diagnostics.md.</summary>
internal static class Descriptors
{
    private const string Declaration = "ValueTypes.Declaration";
    private const string Usage = "ValueTypes.Usage";
    private const string Platform = "ValueTypes.Platform";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;

    public static readonly DiagnosticDescriptor NotPartial = new(
        "VT0001", "The type must be partial", "Add 'partial' to '{0}', so that the members of '{1}' can be generated", Declaration, Error, true);

    public static readonly DiagnosticDescriptor WrongKindOfType = new(
        "VT0002", "This kind of type cannot be generated", "'{0}' cannot be {1}. Declare it as {2}.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor UnsupportedPrimitive = new(
        "VT0003", "The underlying type is not supported", "'{0}' cannot underlie a value type. Use an integer type, float, double, decimal, string, char, Guid, DateOnly, TimeOnly, TimeSpan, DateTime or DateTimeOffset.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor NoLegalValue = new(
        "VT0004", "No value meets the rules", "No value meets the rules of '{0}': {1}. Widen them.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor BadConstant = new(
        "VT0005", "A rule's argument is not usable", "{0} cannot be used here. Write {1}.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor IllegalConstant = new(
        "VT0006", "A declared value breaks the rules", "The {0} value {1} is not legal: {2} allows {3}. Choose a legal value.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor RuleDoesNotApply = new(
        "VT0007", "The rule does not apply", "{0} does not apply to '{1}': it needs {2}. Remove it, or change the declaration.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor RuleWithoutValueType = new(
        "VT0008", "A rule needs ValueType<T>", "{0} has no effect on '{1}'. Add [ValueType<T>], or remove the rule.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor ExtraState = new(
        "VT0009", "A value type holds only its value", "'{0}' adds state to '{1}', which holds only its value. Compute it from Value, or make it static.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor BypassesRules = new(
        "VT0010", "A member would bypass the rules", "{0} would bypass the rules of '{1}'. {2}.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor MemberConflict = new(
        "VT0011", "A member conflicts with a generated one", "'{0}' conflicts with a generated member. {1}.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor BadPattern = new(
        "VT0012", "The pattern is not a regular expression", "Correct the pattern: {0}", Declaration, Error, true);

    public static readonly DiagnosticDescriptor ConflictingRules = new(
        "VT0013", "Two rules conflict", "{0} conflicts with {1}: there can be only one {2}. Remove one of them.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor BadHook = new(
        "VT0014", "A hook has the wrong name or signature", "'{0}' will never be called as a hook. Declare it as '{1}', or give it an unrelated name.", Declaration, Error, true);

    public static readonly DiagnosticDescriptor UnreadableMember = new(
        "VT0015", "A barricade cannot read this member", "'{0}' cannot be read at a barricade: {1}", Declaration, Error, true);

    public static readonly DiagnosticDescriptor AlwaysInvalid = new(
        "VT1001", "The value is always invalid", "This is {0}, but {1} allows {2}. Use a legal value.", Usage, Error, true);

    public static readonly DiagnosticDescriptor CanBeInvalid = new(
        "VT1002", "The value can be invalid", "This can be {0}, but {1} allows {2}. Correct it, or check it first.", Usage, Warning, true);

    public static readonly DiagnosticDescriptor NotProven = new(
        "VT1003", "The value is not proven valid", "This is not proven valid: {0}. {1}.", Usage, Error, true);

    public static readonly DiagnosticDescriptor ConstantIsCorrected = new(
        "VT1004", "The policy would change this constant", "This is {0}, which {1} changes to {2}. Write the value that you mean.", Usage, Warning, true);

    public static readonly DiagnosticDescriptor ImpossibleComparison = new(
        "VT1005", "The range decides this comparison", "This {0}, because {1} allows {2}. Correct or remove it.", Usage, Warning, true);

    public static readonly DiagnosticDescriptor SwitchMissesValue = new(
        "VT1006", "The switch misses a legal value", "This switch does not handle {0}, which {1} allows. Add an arm for it.", Usage, Warning, true);

    public static readonly DiagnosticDescriptor UnsetValue = new(
        "VT1007", "This makes an unset value", "This makes an unset {0}. Create one from a value, or use {0}? where it can be absent.", Usage, Error, true);

    public static readonly DiagnosticDescriptor MayGiveUnsetValue = new(
        "VT1008", "This can give an unset value", "'{0}' can give an unset {1}. Pass the value to use instead, or work with {1}?.", Usage, Warning, true);

    public static readonly DiagnosticDescriptor NeverAssigned = new(
        "VT1009", "A member starts unset", "'{0}' starts as an unset {1}. Make it required or nullable, or set it in a constructor or initializer.", Usage, Warning, true);

    public static readonly DiagnosticDescriptor IgnoredResult = new(
        "VT1010", "The result of a Try method is ignored", "Test the result of '{0}': when it is false, there is no {1}", Usage, Error, true);

    public static readonly DiagnosticDescriptor ReadAfterFailure = new(
        "VT1011", "The out value is read after a failure", "'{0}' is unset when the Try method that sets it returns false. Read it only on success.", Usage, Error, true);

    public static readonly DiagnosticDescriptor ParsedText = new(
        "VT1012", "Parsed text goes straight into a value type", "Text can hold any value, but {0} allows {1}. Use {0}.TryParse.", Usage, Warning, true);

    public static readonly DiagnosticDescriptor WrongUnit = new(
        "VT1013", "The value is in another unit", "This is in {0}, but {1} is in {2}. Convert it.", Usage, Error, true);

    public static readonly DiagnosticDescriptor MixedTypes = new(
        "VT1014", "Different types are compared", "This compares {0} with {1}. Compare values of one type, or their underlying values.", Usage, Error, true);

    public static readonly DiagnosticDescriptor JsonContextTrap = new(
        "VT2001", "The JSON source generator cannot see the value type", "'{0}' would write {1} as an empty object. Add ValueTypeJsonConverterFactory to the Converters of {2}.", Platform, Error, true);

    public static readonly DiagnosticDescriptor RouteTrap = new(
        "VT2002", "The request delegate generator cannot see TryParse", "This endpoint would refuse every {0}. Add ': IParsable<{0}>' to the declaration of {0}.", Platform, Error, true);

    public static readonly DiagnosticDescriptor ConfigurationTrap = new(
        "VT2003", "The configuration binding generator cannot bind a value type", "This would leave {0} unset. Mark the options type [Barricade], and read it with BindBarricade or Barricade.Read.", Platform, Error, true);

    public static readonly SuppressionDescriptor SwitchIsCovered = new(
        "VT9001", "CS8509", "Only the values that the rules allow need an arm, and VT1006 names any that lack one.");
}
