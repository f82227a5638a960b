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
        call
            .Arguments.Where(argument => argument.IsOut() && argument.Value is not IDiscardOperation)
            .Any(argument => types.Find(argument.Parameter!.Type) is null);
}
