using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>Which calls test their arguments.</summary>
internal static class GuardFacts
{
    private static readonly string[] HarmlessVerbs = ["Log", "Write", "Print", "Add", "Append"];
    private static readonly string[] FatalWords = ["Exit", "Throw", "Fail", "Fatal", "Abort", "Die", "Quit"];

    /// <summary>The comparison that makes an <c>ArgumentOutOfRangeException.ThrowIf…</c> helper throw.</summary>
    public static BinaryOperatorKind? ThrowsWhen(IMethodSymbol method)
    {
        if (method.ContainingType.Name != "ArgumentOutOfRangeException" || !method.IsFramework())
        {
            return null;
        }

        return method.Name switch
        {
            "ThrowIfNegative" or "ThrowIfLessThan" => BinaryOperatorKind.LessThan,
            "ThrowIfNegativeOrZero" or "ThrowIfLessThanOrEqual" => BinaryOperatorKind.LessThanOrEqual,
            "ThrowIfGreaterThan" => BinaryOperatorKind.GreaterThan,
            "ThrowIfGreaterThanOrEqual" => BinaryOperatorKind.GreaterThanOrEqual,
            "ThrowIfZero" or "ThrowIfEqual" => BinaryOperatorKind.Equals,
            "ThrowIfNotEqual" => BinaryOperatorKind.NotEquals,
            _ => null,
        };
    }

    /// <summary>The values for which a method such as <c>double.IsFinite</c> is true.</summary>
    public static PassingSet? Classifies(IMethodSymbol method)
    {
        if (method.ContainingType.AsPrimitive() is not { IsFloatingPoint: true } type)
        {
            return null;
        }

        var finite = IntervalSet.Range(type.Min, type.Max);
        return method.Name switch
        {
            "IsNaN" => new(IntervalSet.Empty, NaN: true),
            "IsFinite" => new(finite),
            "IsInfinity" => new PassingSet(finite, NaN: true).Inverse(),
            _ => null,
        };
    }

    /// <summary>A call that is left out, or that keeps its exception in a task, returns after all.</summary>
    public static bool NeverReturns(IMethodSymbol method) =>
        !method.MayBeLeftOut() && !method.IsAsync && method.HasAttribute("DoesNotReturnAttribute");

    /// <summary>The value of an argument for which the method does not return, by <c>[DoesNotReturnIf]</c>.</summary>
    public static bool? FatalValueOf(IParameterSymbol parameter) =>
        parameter.Type.SpecialType == SpecialType.System_Boolean
        && parameter.ContainingSymbol is IMethodSymbol { IsAsync: false }
            ? parameter
                .FindAttribute("System.Diagnostics.CodeAnalysis", "DoesNotReturnIfAttribute")
                ?.ConstructorArguments.FirstOrDefault()
                .Value as bool?
            : null;

    /// <summary>A guess from the name. It can only withhold a warning, never give a proof.</summary>
    public static bool MayBeGuard(IMethodSymbol method)
    {
        var name = method.Name;
        if (method.IsFramework())
        {
            var isThrowHelper = name.StartsWith("Throw", StringComparison.Ordinal) && name != "ThrowIfNull";
            return isThrowHelper || name is "Assert" or "Fail" or "Requires" or "Assume";
        }

        var soundsHarmless = Array.Exists(HarmlessVerbs, verb => name.StartsWith(verb, StringComparison.Ordinal));
        return !soundsHarmless || Array.Exists(FatalWords, name.Contains);
    }
}
