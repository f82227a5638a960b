using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ValueTypes.Reading.Fields;

/// <summary>Reaches the private <c>Validate</c> of a barricade that release 0.1.0 generated.</summary>
internal static class ReleasedHooks
{
    private const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>Null under Native AOT, where reflection cannot tell an absent method from a hidden one.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2090", Justification = "The generated reader calls the method.")]
    public static Func<T, string?>? Find<T>()
    {
        var method = typeof(T).GetMethod("Validate", Own, Type.EmptyTypes);
        if (method?.ReturnType == typeof(string))
        {
            return record => (string?)method.Invoke(record, BindingFlags.DoNotWrapExceptions, null, null, null);
        }

        return RuntimeFeature.IsDynamicCodeSupported ? static _ => null : null;
    }

    public static InvalidOperationException OutOfReach(Type type) =>
        new($"The Validate hook of {type.Name} cannot run here. Rebuild its project with this version of ValueTypes.");
}
