using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>A method that Vogen calls.</summary>
internal sealed record VogenHook(IMethodSymbol Symbol, MethodDeclarationSyntax Syntax, IBlockOperation Body);

/// <summary>The hand-written parts of a struct that is marked <c>[ValueObject]</c>.</summary>
internal sealed class VogenStruct
{
    private VogenStruct(INamedTypeSymbol symbol, AttributeSyntax marker, VogenOptions options, Compilation compilation)
    {
        Symbol = symbol;
        Marker = marker;
        Options = options;
        Compilation = compilation;
        Parts = [.. symbol.Declarations().Where(part => !IsGeneratedByVogen(part))];
        Validate = FindHook(IsValidate);
        NormalizeInput = FindHook(IsNormalizeInput);
    }

    public INamedTypeSymbol Symbol { get; }

    public AttributeSyntax Marker { get; }

    public VogenOptions Options { get; }

    public Compilation Compilation { get; }

    public List<TypeDeclarationSyntax> Parts { get; }

    public VogenHook? Validate { get; }

    public VogenHook? NormalizeInput { get; }

    public Primitive Primitive => Options.UnderlyingType.AsPrimitive() ?? Primitive.Opaque;

    /// <summary>The part that carries the attribute, and takes the new members.</summary>
    public TypeDeclarationSyntax MainPart => (TypeDeclarationSyntax)Marker.Parent!.Parent!;

    public IEnumerable<ISymbol> WrittenMembers =>
        Symbol.GetMembers().Where(member => !member.IsImplicitlyDeclared && IsWritten(member));

    /// <summary>Methods that look like hooks but never ran: Vogen searches only the part with the attribute.</summary>
    public IEnumerable<IMethodSymbol> IgnoredHooks =>
        WrittenMethods
            .Where(method => IsValidate(method) ? Validate is null : IsNormalizeInput(method) && NormalizeInput is null)
            .Where(method => !IsInMainPart(method));

    /// <summary>Whether Vogen calls a method that cannot be read as a function of the value alone.</summary>
    public bool HasOddHook => IsOdd(Validate, IsValidate) || IsOdd(NormalizeInput, IsNormalizeInput);

    /// <summary>How the main part names Vogen's namespace, which one of the user's can hide.</summary>
    public string VogenPrefix =>
        ModelOf(Marker)
            .LookupSymbols(MainPart.Span.End - 1, name: VogenNames.Namespace)
            .All(found => found.ToDisplayString() == VogenNames.Namespace)
            ? "Vogen."
            : "global::Vogen.";

    private IEnumerable<IMethodSymbol> WrittenMethods => WrittenMembers.OfType<IMethodSymbol>();

    /// <summary>Null for any other type, and for an underlying type that cannot be moved as it is.</summary>
    public static VogenStruct? Read(TypeDeclarationSyntax declaration, SemanticModel model)
    {
        if (model.GetDeclaredSymbol(declaration) is not { TypeKind: TypeKind.Struct } symbol)
        {
            return null;
        }

        var marker = symbol.GetAttributes().FirstOrDefault(attribute => attribute.IsVogen("ValueObjectAttribute"));
        if (marker?.AttributeConstructor is null || marker.Syntax() is not { } syntax)
        {
            return null;
        }

        var options = new VogenOptions(marker, model.Compilation);
        return KeepsItsValues(options.UnderlyingType) ? new(symbol, syntax, options, model.Compilation) : null;
    }

    public static bool IsGeneratedByVogen(TypeDeclarationSyntax part) =>
        part
            .AttributeLists.SelectMany(list => list.Attributes)
            .Where(attribute => attribute.Name.ToString().Contains("GeneratedCode"))
            .Any(attribute => attribute.ArgumentList?.Arguments.FirstOrDefault()?.ToString() == "\"Vogen\"");

    public SemanticModel ModelOf(SyntaxNode node) => Compilation.GetSemanticModel(node.SyntaxTree);

    /// <summary>The shortest name that a type has at the top of the main part.</summary>
    public string NameOf(ITypeSymbol type) =>
        type.ToMinimalDisplayString(ModelOf(Marker), MainPart.Identifier.SpanStart);

    /// <summary>The mark of a nullable reference, where the compiler allows one.</summary>
    public string NullableMarkAt(SyntaxNode node) =>
        ModelOf(node).GetNullableContext(node.Span.End - 1).AnnotationsEnabled() ? "?" : "";

    // An enum would lose its unnamed numbers, and the JSON of a parsable type would change.
    private static bool KeepsItsValues(ITypeSymbol type) =>
        type.AsPrimitive() is not null || type.SpecialType == SpecialType.System_Boolean || type.Is("System", "Uri");

    private static bool IsValidate(IMethodSymbol method) =>
        IsStaticNamed(method, "Validate") && VogenNames.IsValidation(method.ReturnType);

    private static bool IsNormalizeInput(IMethodSymbol method) => IsStaticNamed(method, "NormalizeInput");

    private static bool IsStaticNamed(IMethodSymbol method, string name) =>
        method.IsStatic && method.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private bool IsInMainPart(IMethodSymbol method) => method.FirstDeclaration()?.Parent == MainPart;

    private bool IsOdd(VogenHook? found, Func<IMethodSymbol, bool> isHook)
    {
        var candidates = WrittenMethods.Where(isHook).Where(IsInMainPart);
        return candidates.Any(method => method.Name != found?.Symbol.Name);
    }

    private bool IsWritten(ISymbol member) =>
        member.FirstDeclaration() is { } declaration && Parts.Exists(part => part.Contains(declaration));

    private VogenHook? FindHook(Func<IMethodSymbol, bool> isHook)
    {
        var method = WrittenMethods
            .Where(isHook)
            .Where(IsInMainPart)
            .FirstOrDefault(found => found.Parameters is [var only] && only.Type.SameAs(Options.UnderlyingType));
        if (method?.FirstDeclaration() is not MethodDeclarationSyntax syntax)
        {
            return null;
        }

        var operation = ModelOf(syntax).GetOperation(syntax) as IMethodBodyOperation;
        return (operation?.BlockBody ?? operation?.ExpressionBody) is { } body ? new(method, syntax, body) : null;
    }
}
