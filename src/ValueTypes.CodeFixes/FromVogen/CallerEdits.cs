using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Changes the code that names a member which cannot keep its old form.</summary>
internal sealed class CallerEdits(VogenStruct source, Uses uses, Edits edits)
{
    public const string IgnoredPrefix = "Ignored";

    /// <summary>Helpers with these names would be taken for a hook, or collide with a generated check.</summary>
    private static readonly string[] ReservedNames = ["IsValid", "TryCreate", "Normalize", "Validate"];

    public static IEnumerable<string> ChangedMembers => [.. ReservedNames, "IsInitialized", "_value", "_isInitialized"];

    /// <summary>Renames a method and its callers, and returns the new name.</summary>
    public string MoveAside(IMethodSymbol method, string name)
    {
        while (!source.Symbol.GetMembers(name).IsEmpty)
        {
            name += "Core";
        }

        foreach (var declaration in method.DeclaringSyntaxReferences.Select(found => found.GetSyntax()))
        {
            edits.Replace(((MethodDeclarationSyntax)declaration).Identifier, name);
        }

        foreach (var use in uses.Of(method))
        {
            edits.Replace(use.Name.Identifier, name);
        }

        return name;
    }

    public void Apply()
    {
        var ignored = source.IgnoredHooks.ToList();
        ignored.ForEach(hook => MoveAside(hook, IgnoredPrefix + hook.Name));
        foreach (var helper in source.WrittenMembers.OfType<IMethodSymbol>().Except(ignored).Where(IsInTheWay))
        {
            MoveAside(helper, helper.Name + "Value");
        }

        foreach (var call in uses.Of("IsInitialized").Select(use => use.Call).OfType<InvocationExpressionSyntax>())
        {
            edits.Delete(call.SyntaxTree, call.Expression.Span.End, call.Span.End);
        }

        Rename("_value", "Value");
        Rename("_isInitialized", "IsInitialized");
    }

    private bool IsInTheWay(IMethodSymbol method)
    {
        if (!ReservedNames.Contains(method.Name) || method.SameAs(source.Validate?.Symbol))
        {
            return false;
        }

        return method.IsStatic
            && method.Parameters.FirstOrDefault()?.Type.SameAs(source.Options.UnderlyingType) == true;
    }

    private void Rename(string field, string property)
    {
        foreach (var use in uses.Of(field))
        {
            edits.Replace(use.Name, property);
        }
    }
}
