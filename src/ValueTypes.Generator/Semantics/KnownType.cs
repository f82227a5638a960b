using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Semantics;

/// <summary>A value type or a contract, as the analyzers see it.</summary>
/// <param name="rules">Its rules.</param>
/// <param name="symbol">Null for a contract.</param>
/// <param name="replaced">The generated members that the user has written instead.</param>
internal sealed class KnownType(RuleModel rules, INamedTypeSymbol? symbol = null, string[]? replaced = null)
{
    public const string SensitiveValue = "a sensitive value";

    private GeneratedMembers? _generated;

    public RuleModel Rules { get; } = rules;

    public LegalValues Legal { get; } = new(rules);

    public INamedTypeSymbol? Symbol { get; } = symbol;

    public GeneratedMembers Generated => _generated ??= new(Symbol!, Rules, replaced ?? []);

    public Unit? Unit { get; } = rules.Unit is null ? null : Unit.Parse(rules.Unit);

    public string Name => Rules.Name;

    public Primitive Primitive => Rules.Primitive;

    public bool IsContract => Symbol is null;

    public bool CanBeUnset => Rules.Default is null;

    /// <summary>The user's part of a type that is declared in source.</summary>
    public TypeDeclarationSyntax Declaration =>
        Symbol!.FindAttribute("ValueType")!.Syntax()!.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;

    public bool IsDeclaredIn(Compilation compilation) => compilation.Assembly.SameAs(Symbol?.ContainingAssembly);

    public bool Generates(string name) => Generated.IncludeAllNamed(name);

    public bool IsUnderlying(ITypeSymbol? type) =>
        Rules.Foreign is { } foreign ? type?.ToCode() == foreign.Code : type.AsPrimitive() == Primitive;

    /// <summary>Whether the method's only input is a value of the underlying type.</summary>
    public bool IsOnlyInputOf(IMethodSymbol method) =>
        IsUnderlying(method.Parameters.FirstOrDefault()?.Type)
        && method.Parameters.Skip(1).All(parameter => parameter.RefKind == RefKind.Out);

    /// <summary>Shows a value in a message, unless the type is sensitive.</summary>
    public string Show(Constant value) => Rules.IsSensitive ? SensitiveValue : Rules.Restate(value).Show(Primitive);
}
