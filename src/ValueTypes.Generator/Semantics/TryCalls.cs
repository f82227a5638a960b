using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>Calls to a value type's <c>TryParse</c>, <c>TryCreate</c> and <c>TryCreateAll</c>.</summary>
internal static class TryCalls
{
    /// <summary>
    /// Whether the call keeps the error, or the index of the first invalid value, which tell as much as the result.
    /// </summary>
    public static bool KeepsCause(IInvocationOperation call, KnownTypes types) =>
        Outputs(call).Any(output => types.Find(output.Parameter!.Type) is null);

    /// <summary>Whether the code asks the out value if it is set, which tells as much as the result too.</summary>
    public static bool IsOutputTested(IInvocationOperation call) =>
        Outputs(call).Any(output => UnsetTests.IsTestedIn(call.Root(), UnsetTests.HolderOf(output.Value)));

    private static IEnumerable<IArgumentOperation> Outputs(IInvocationOperation call) =>
        call.Arguments.Where(argument => argument.IsOut() && argument.Value is not IDiscardOperation);
}
