using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Semantics;

/// <summary>A value type or a contract, as the analyzers see it.</summary>
/// <param name="rules">Its rules.</param>
/// <param name="symbol">Null for a contract.</param>
/// <param name="replaced">The names of generated members that the user has written instead.</param>
internal sealed class KnownType(RuleModel rules, INamedTypeSymbol? symbol = null, string[]? replaced = null)
{
    public RuleModel Rules { get; } = rules;

    public LegalValues Legal { get; } = new(rules);

    public INamedTypeSymbol? Symbol { get; } = symbol;

    public Primitive Primitive => Rules.Primitive;

    public bool CanBeUnset => Rules.Default is null;

    /// <summary>The user's part of a type that is declared in source.</summary>
    public TypeDeclarationSyntax Declaration => Symbol!.FindAttribute("ValueType")!.ApplicationSyntaxReference!.GetSyntax().FirstAncestorOrSelf<TypeDeclarationSyntax>()!;

    public bool IsDeclaredIn(Compilation compilation) => Symbol?.ContainingAssembly.SameAs(compilation.Assembly) == true;

    /// <summary>Whether the members of this name, such as <c>Parse</c> or <c>operator +</c>, do what generated ones do.</summary>
    public bool Generates(string name) => replaced?.Contains(name) != true;

    /// <summary>Shows a value in a message, unless the type is sensitive.</summary>
    public string Show(Constant value) => Rules.IsSensitive ? "a sensitive value" : value.Show(Primitive);
}
