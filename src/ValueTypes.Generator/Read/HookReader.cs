using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Read;

/// <summary>A method that generated code calls if the user has written it.</summary>
/// <param name="Name">The method's name.</param>
/// <param name="Declaration">How to declare it, for a message.</param>
/// <param name="Fits">Whether a method has the right signature.</param>
internal sealed record Hook(string Name, string Declaration, Func<IMethodSymbol, bool> Fits);

/// <summary>Finds a hook, and reports methods that were meant to be one but would never run.</summary>
internal static class HookReader
{
    public static IMethodSymbol? Find(INamedTypeSymbol type, Hook hook, Problems problems)
    {
        var methods = type.GetMembers().OfType<IMethodSymbol>().Where(IsWrittenMethod).ToList();
        var found = methods.Find(method => method.Name == hook.Name && !method.IsGenericMethod && hook.Fits(method));
        if (found is not null)
        {
            return found;
        }

        foreach (var method in methods.Where(method => IsMeantAs(hook, method)))
        {
            problems.Add(method, DeclarationErrors.BadHook, method.Name, hook.Declaration);
        }

        return null;
    }

    private static bool IsWrittenMethod(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, IsImplicitlyDeclared: false };

    private static bool IsMeantAs(Hook hook, IMethodSymbol method)
    {
        if (IsHalfTyped(method))
        {
            return false;
        }

        return method.Name == hook.Name ? !ServesOtherCallers(method) : IsNearMiss(hook, method);
    }

    private static bool IsHalfTyped(IMethodSymbol method) =>
        method.ReturnType.TypeKind == TypeKind.Error
        || method.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.Error);

    // Such as a public Normalize() that returns a new value, or IValidatableObject.Validate.
    private static bool ServesOtherCallers(IMethodSymbol method)
    {
        if (method.IsStatic || method.DeclaredAccessibility == Accessibility.Private)
        {
            return false;
        }

        return method.ReturnType.SameAs(method.ContainingType)
            || method.Parameters.Any(parameter => parameter.Type.Name == "ValidationContext");
    }

    private static bool IsNearMiss(Hook hook, IMethodSymbol method)
    {
        var distance = EditDistance(method.Name.ToUpperInvariant(), hook.Name.ToUpperInvariant());
        var sharesStem = method.Name.StartsWith(hook.Name[..^2], StringComparison.OrdinalIgnoreCase);

        // Nothing outside can call a private method, so a looser likeness is enough to suspect it.
        var isAlike =
            method.DeclaredAccessibility == Accessibility.Private
                ? distance <= 2 || sharesStem
                : distance <= 1 && hook.Fits(method);
        return isAlike && !IsCalled(method);
    }

    private static bool IsCalled(IMethodSymbol method)
    {
        var tokens = method.ContainingType.Declarations().SelectMany(part => part.DescendantTokens());
        return tokens.Count(token => token.ValueText == method.Name) > 1;
    }

    private static int EditDistance(string a, string b)
    {
        var previous = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 0; i < a.Length; i++)
        {
            var row = new int[b.Length + 1];
            row[0] = i + 1;
            for (var j = 0; j < b.Length; j++)
            {
                var byInsertingOrDeleting = Math.Min(row[j], previous[j + 1]) + 1;
                var byReplacing = previous[j] + (a[i] == b[j] ? 0 : 1);
                row[j + 1] = Math.Min(byInsertingOrDeleting, byReplacing);
            }

            previous = row;
        }

        return previous[b.Length];
    }
}
