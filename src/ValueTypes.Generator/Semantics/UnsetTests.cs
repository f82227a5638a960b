using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>
/// The ways of asking whether a value is unset: <c>IsInitialized</c>, and comparing it with <c>default</c>.
/// </summary>
internal static class UnsetTests
{
    private static readonly string[] ComparingMethods =
    [
        "Equals",
        "CompareTo",
        "Compare",
        "ThrowIfEqual",
        "ThrowIfNotEqual",
        "Equal",
        "NotEqual",
        "AreEqual",
        "AreNotEqual",
        "ShouldBe",
        "ShouldNotBe",
        "Be",
        "NotBe",
    ];

    /// <summary>Whether the expression is used only to be asked that.</summary>
    public static bool IsTested(IOperation value) =>
        IsAskedIsInitialized(value) || ComparedWith(value).Any(other => IsZeroed(other.WithoutConversions()));

    /// <summary>Whether the code of a member asks that anywhere of a variable, field or property.</summary>
    public static bool IsTestedIn(IOperation root, ISymbol? holder) =>
        holder is not null && root.Descendants().Any(use => HolderOf(use).SameAs(holder) && IsTested(use));

    public static ISymbol? HolderOf(IOperation place) =>
        place.Variable() ?? (place as IMemberReferenceOperation)?.Member;

    /// <summary>
    /// Whether the expression only takes part in a comparison, so that an unset value goes no further.
    /// </summary>
    public static bool IsOnlyCompared(IOperation value) => IsAskedIsInitialized(value) || ComparedWith(value).Any();

    private static bool IsZeroed(IOperation operation) =>
        operation is IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true, Initializer: null };

    private static bool IsAskedIsInitialized(IOperation value) =>
        value.Parent switch
        {
            IPropertyReferenceOperation read => read.Property.Name == "IsInitialized",
            IIsPatternOperation or ISwitchExpressionOperation or ISwitchOperation => value
                .Parent.Descendants()
                .OfType<IPropertySubpatternOperation>()
                .Any(part => part.Member is IPropertyReferenceOperation { Property.Name: "IsInitialized" }),
            IConversionOperation { OperatorMethod: null } or ICoalesceOperation or IConditionalOperation =>
                IsAskedIsInitialized(value.Parent),
            _ => false,
        };

    private static IEnumerable<IOperation> ComparedWith(IOperation value) =>
        value.Parent switch
        {
            IConversionOperation { OperatorMethod: null } or ITupleOperation or IArgumentOperation => ComparedWith(
                value.Parent
            ),
            IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } or ITupleBinaryOperation => Others(value),
            IInvocationOperation call when ComparingMethods.Contains(call.TargetMethod.Name) => Others(value),
            _ => [],
        };

    private static IEnumerable<IOperation> Others(IOperation operand) =>
        operand
            .Parent!.ChildOperations.Where(other => other != operand)
            .Select(other => (other as IArgumentOperation)?.Value ?? other);
}
