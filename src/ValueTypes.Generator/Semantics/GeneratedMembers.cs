using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>The generated methods that the analysis understands.</summary>
internal enum MethodRole
{
    None,
    Constructor,
    Assume,
    Clamp,
    Wrap,
    Parse,
    IsValid,
    Try,
}

/// <summary>Tells a value type's generated members from those that the user has added.</summary>
internal static class GeneratedMembers
{
    public static MethodRole RoleOf(KnownType known, IMethodSymbol method)
    {
        if (IsConstructor(known, method))
        {
            return MethodRole.Constructor;
        }

        if (!method.IsStatic || !known.Generates(method.Name))
        {
            return MethodRole.None;
        }

        var takesOnlyValue = method.Parameters.Length == 1 && TakesValue(known, method);
        return method.Name switch
        {
            "Assume" when takesOnlyValue && known.Rules.AllowAssume => MethodRole.Assume,
            "Clamp" when takesOnlyValue && known.Rules.CanClamp => MethodRole.Clamp,
            "Wrap" when takesOnlyValue && known.Legal.CanWrap => MethodRole.Wrap,
            "IsValid" when takesOnlyValue => MethodRole.IsValid,
            "Parse" when method.Parameters is [_] or [_, { Type.Name: "IFormatProvider" }] => MethodRole.Parse,
            "TryCreate" or "TryParse" when !method.Parameters.IsEmpty => MethodRole.Try,
            _ => MethodRole.None,
        };
    }

    /// <summary>Whether its only input is a value of the underlying type.</summary>
    public static bool TakesValue(KnownType known, IMethodSymbol method) =>
        known.IsUnderlying(method.Parameters.FirstOrDefault()?.Type)
        && method.Parameters.Skip(1).All(parameter => parameter.RefKind == RefKind.Out);

    public static bool IsConstructor(KnownType known, IMethodSymbol? method) =>
        method is { MethodKind: MethodKind.Constructor, Parameters: [var only] } && known.IsUnderlying(only.Type);

    public static bool IsCastFromUnderlying(KnownType known, IMethodSymbol method) =>
        known.IsUnderlying(method.Parameters[0].Type) && known.Generates($"operator {known.Name}");

    public static bool IsCastToUnderlying(KnownType known, IMethodSymbol method) =>
        known.IsUnderlying(method.ReturnType) && known.Generates($"operator {known.Primitive.Code}");

    /// <summary>A generated comparison, with generated equality and order behind it.</summary>
    public static bool IsComparison(KnownType known, IMethodSymbol method)
    {
        string[] involved = ["CompareTo", "Equals", method.OperatorName()];
        return Array.TrueForAll(involved, known.Generates)
            && method.Parameters.All(parameter => IsOwnType(method, parameter.Type));
    }

    public static bool IsArithmetic(KnownType known, IMethodSymbol method, BinaryOperatorKind kind)
    {
        var isOffered = known.Rules.Arithmetic && known.Generates(method.OperatorName());
        var hasOurOperands = method.Parameters.All(parameter =>
            known.IsUnderlying(parameter.Type) || IsOwnType(method, parameter.Type)
        );
        if (!isOffered || !hasOurOperands || !IsOwnType(method, method.ReturnType))
        {
            return false;
        }

        return kind switch
        {
            BinaryOperatorKind.Add or BinaryOperatorKind.Subtract => true,
            BinaryOperatorKind.Multiply => method.Parameters.Any(parameter => known.IsUnderlying(parameter.Type)),
            BinaryOperatorKind.Divide => known.IsUnderlying(method.Parameters[1].Type),
            _ => false,
        };
    }

    private static bool IsOwnType(IMethodSymbol method, ITypeSymbol type) => type.SameAs(method.ContainingType);
}
