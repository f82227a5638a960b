using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>
/// For a library that is no dependency, and whose types may be touched only if the application has it.
/// </summary>
internal static class OptionalLibrary
{
    public static bool IsPresent(string assembly, int majorVersion)
    {
        try
        {
            return Assembly.Load(assembly).GetName().Version?.Major == majorVersion;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
    }

    /// <summary>
    /// Implements one of its interfaces, which must have a single method. A class that did so would break every scan of
    /// this assembly's types where the library is absent.
    /// </summary>
    [UnconditionalSuppressMessage(
        "AOT",
        "IL3050",
        Justification = "It is reached only where dynamic code is supported."
    )]
    public static TInterface Implement<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TInterface>(
        Func<object[], object?> method
    )
        where TInterface : class
    {
        var proxy = DispatchProxy.Create<TInterface, Proxy>();
        ((Proxy)(object)proxy).Method = method;
        return proxy;
    }

    /// <summary>The same, for a method that returns nothing.</summary>
    public static TInterface Implement<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TInterface>(
        Action<object[]> method
    )
        where TInterface : class =>
        Implement<TInterface>(arguments =>
        {
            method(arguments);
            return null;
        });

    [SuppressMessage("Performance", "CA1852", Justification = "DispatchProxy derives from it at run time.")]
    internal class Proxy : DispatchProxy
    {
        public Func<object[], object?>? Method { get; set; }

        protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) => Method!(args!);
    }
}
