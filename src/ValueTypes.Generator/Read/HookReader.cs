using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Read;

/// <summary>Finds a hook, and reports methods that were meant to be one but would never run.</summary>
internal static class HookReader
{
    public static bool Has(INamedTypeSymbol type, string name, string signature, Func<IMethodSymbol, bool> fits, Problems problems)
    {
        var methods = type.GetMembers().OfType<IMethodSymbol>().Where(method => method.MethodKind == MethodKind.Ordinary && !method.IsImplicitlyDeclared).ToList();
        if (methods.Exists(method => method.Name == name && !method.IsGenericMethod && fits(method)))
        {
            return true;
        }

        foreach (var method in methods.Where(method => !IsHalfTyped(method) && (method.Name == name ? !IsForOthers(method) : IsNearMiss(method, name, fits))))
        {
            problems.Add(method, Descriptors.BadHook, method.Name, signature);
        }

        return false;
    }

    private static bool IsHalfTyped(IMethodSymbol method) =>
        method.ReturnType.TypeKind == TypeKind.Error || method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Error);

    // Such as a public Normalize() that returns a new value, or IValidatableObject.Validate.
    private static bool IsForOthers(IMethodSymbol method) =>
        method is { DeclaredAccessibility: not Accessibility.Private, IsStatic: false }
        && (method.ReturnType.SameAs(method.ContainingType) || method.Parameters.Any(parameter => parameter.Type.Name == "ValidationContext"));

    private static bool IsNearMiss(IMethodSymbol method, string name, Func<IMethodSymbol, bool> fits)
    {
        var distance = EditDistance(method.Name.ToUpperInvariant(), name.ToUpperInvariant());
        var isPrivate = method.DeclaredAccessibility == Accessibility.Private;
        var isAlike = distance <= 1 || (isPrivate && (distance == 2 || method.Name.StartsWith(name.Substring(0, name.Length - 2), StringComparison.OrdinalIgnoreCase)));
        return isAlike && (isPrivate || fits(method)) && !IsCalled(method);
    }

    private static bool IsCalled(IMethodSymbol method) =>
        ShellReader.Declarations(method.ContainingType).SelectMany(part => part.DescendantTokens()).Count(token => token.ValueText == method.Name) > 1;

    private static int EditDistance(string a, string b)
    {
        var previous = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 0; i < a.Length; i++)
        {
            var row = new int[b.Length + 1];
            row[0] = i + 1;
            for (var j = 0; j < b.Length; j++)
            {
                row[j + 1] = Math.Min(Math.Min(row[j], previous[j + 1]) + 1, previous[j] + (a[i] == b[j] ? 0 : 1));
            }

            previous = row;
        }

        return previous[b.Length];
    }
}
