using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ValueTypes.Conversion;

/// <summary>
/// An instance is the way from a <see cref="Type"/> to its generic code, with no run-time code generation.
/// </summary>
internal static class BlankStruct
{
    private const string NoConstructor = "Boxing the default of a struct calls no constructor.";

    /// <summary>The <c>default</c> of a struct that has the interface, looking through nullable. Else null.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = NoConstructor)]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = NoConstructor)]
    public static TInterface? As<TInterface>(Type type)
        where TInterface : class
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var isClosedStruct = type is { IsValueType: true, ContainsGenericParameters: false };
        return isClosedStruct && type.IsAssignableTo(typeof(TInterface))
            ? (TInterface)RuntimeHelpers.GetUninitializedObject(type)
            : null;
    }
}
