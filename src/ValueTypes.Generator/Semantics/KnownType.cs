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
    public const string SensitiveValue = "a sensitive value";

    public RuleModel Rules { get; } = rules;

    public LegalValues Legal { get; } = new(rules);

    public INamedTypeSymbol? Symbol { get; } = symbol;

    public string Name => Rules.Name;

    public Primitive Primitive => Rules.Primitive;

    public bool IsContract => Symbol is null;

    public bool CanBeUnset => Rules.Default is null;

    /// <summary>The user's part of a type that is declared in source.</summary>
    public TypeDeclarationSyntax Declaration =>
        Symbol!.FindAttribute("ValueType")!.Syntax()!.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;

    public bool IsDeclaredIn(Compilation compilation) => compilation.Assembly.SameAs(Symbol?.ContainingAssembly);

    /// <summary>
    /// Whether the members of this name, such as <c>Parse</c> or <c>operator +</c>, do what generated ones do.
    /// </summary>
    public bool Generates(string name) => replaced is null || !replaced.Contains(name);

    public bool IsUnderlying(ITypeSymbol? type) => type.AsPrimitive() == Primitive;

    /// <summary>Shows a value in a message, unless the type is sensitive.</summary>
    public string Show(Constant value) => Rules.IsSensitive ? SensitiveValue : value.Show(Primitive);
}
