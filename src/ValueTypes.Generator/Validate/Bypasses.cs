using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Validate;

/// <summary>Reports the ways in which a declaration could hold something that no generated check has seen.</summary>
internal static class Bypasses
{
    public static bool ReportPrimaryConstructor(INamedTypeSymbol type, Problems problems)
    {
        var primary = ShellReader.Declarations(type).Select(part => part.ParameterList).FirstOrDefault(list => list is not null);
        if (primary is not null)
        {
            problems.Add(primary.GetLocation(), Descriptors.BypassesRules, "A primary constructor", type.Name, "Remove the parameter list: the constructor and Value are generated");
        }

        return primary is not null;
    }

    /// <summary>Returns the fields, auto-properties and events that it reported.</summary>
    public static List<ISymbol> ReportState(INamedTypeSymbol type, Problems problems)
    {
        var state = type.GetMembers()
            .Where(member => member is IFieldSymbol { IsStatic: false } or IEventSymbol { IsStatic: false, AddMethod.IsImplicitlyDeclared: true })
            .Select(member => (member as IFieldSymbol)?.AssociatedSymbol ?? member)
            .ToList();
        state.ForEach(member => problems.Add(member, Descriptors.ExtraState, member.Name, type.Name));
        return state;
    }

    public static void ReportUncheckedCode(INamedTypeSymbol type, Problems problems)
    {
        var underlying = RuleReader.UnderlyingType(type);
        foreach (var constructor in type.InstanceConstructors.Where(constructor => constructor.Parameters is not [var only] || !only.Type.SameAs(underlying)))
        {
            if (constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ConstructorDeclarationSyntax { Initializer: not { ArgumentList.Arguments.Count: > 0 } })
            {
                problems.Add(constructor, Descriptors.BypassesRules, "This constructor", type.Name, "Pass the value on with ': this(value)'");
            }
        }

        foreach (var name in ShellReader.Declarations(type).SelectMany(part => part.DescendantNodes().OfType<IdentifierNameSyntax>()))
        {
            if (name.Identifier.ValueText is Storage.Field or Storage.Flag)
            {
                problems.Add(name.GetLocation(), Descriptors.BypassesRules, "Using the generated field", type.Name, "Read Value instead");
            }
        }
    }
}
