using System.Reflection;
using System.Reflection.Emit;
using ValueTypes.CompilerServices;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>Tells the generated <c>ToString</c>, which writes the primitive, from a hand-written one.</summary>
internal static class PlainText<TSelf, T>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    /// <summary>False where it cannot be told, which leaves the call untranslated.</summary>
    public static readonly bool IsWrittenByToString = CallsFormatting();

    // Nothing marks a generated member, but only that one ends by handing over to Formatting.
    private static bool CallsFormatting()
    {
        const int callAndReturn = 6;
        var method = typeof(TSelf).GetMethod(nameof(ToString), BindingFlags.Public | BindingFlags.Instance, []);
        if (method?.GetMethodBody()?.GetILAsByteArray() is not { Length: > callAndReturn } code)
        {
            return false;
        }

        if (code[^callAndReturn] != OpCodes.Call.Value || code[^1] != OpCodes.Ret.Value)
        {
            return false;
        }

        try
        {
            var token = BitConverter.ToInt32(code, code.Length - callAndReturn + 1);
            var callee = method.Module.ResolveMethod(token, typeof(TSelf).GenericTypeArguments, null);
            return callee?.DeclaringType == typeof(Formatting<TSelf, T>);
        }
        catch (ArgumentException)
        {
            // The bytes were part of another instruction.
            return false;
        }
    }
}
