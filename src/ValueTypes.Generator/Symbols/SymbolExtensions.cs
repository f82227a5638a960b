using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Symbols;

/// <summary>Recognises symbols by name, which is quick and needs no compilation.</summary>
internal static class SymbolExtensions
{
    public static bool IsIn(this ISymbol symbol, string dottedNamespace)
    {
        // Compares from the innermost name outwards, so that nothing is allocated.
        var end = dottedNamespace.Length;
        var space = symbol.ContainingNamespace;
        while (space is { IsGlobalNamespace: false } && end > 0)
        {
            var start = dottedNamespace.LastIndexOf('.', end - 1) + 1;
            if (!dottedNamespace.AsSpan(start, end - start).SequenceEqual(space.Name.AsSpan()))
            {
                return false;
            }

            end = start - 1;
            space = space.ContainingNamespace;
        }

        return end < 0 && space is { IsGlobalNamespace: true };
    }

    public static bool Is(this ISymbol? symbol, string dottedNamespace, string name) =>
        symbol?.Name == name && symbol.IsIn(dottedNamespace);

    /// <summary>Whether it is in <c>System</c> or a namespace under it, and comes with .NET.</summary>
    public static bool IsFramework(this ISymbol symbol)
    {
        var space = symbol.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
        {
            space = space.ContainingNamespace;
        }

        return space?.Name == "System" && IsFrameworkAssembly(symbol.ContainingAssembly?.Name ?? "");
    }

    public static bool SameAs(this ISymbol? symbol, ISymbol? other) =>
        SymbolEqualityComparer.Default.Equals(symbol, other);

    public static bool HasReferenceTo(this Compilation compilation, string assemblyName) =>
        compilation.ReferencedAssemblyNames.Any(identity => identity.Name == assemblyName);

    public static bool IsPublic(this ISymbol? symbol) => symbol?.DeclaredAccessibility == Accessibility.Public;

    public static bool IsRequired(this ISymbol member) =>
        member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    /// <summary>Whether code anywhere can set the property or field.</summary>
    public static bool IsPubliclySettable(this ISymbol member) =>
        member switch
        {
            IPropertySymbol property => property.SetMethod.IsPublic(),
            IFieldSymbol field => field.IsPublic() && !field.IsReadOnly,
            _ => false,
        };

    public static bool IsPrimaryConstructor(this IMethodSymbol method) =>
        method.MethodKind == MethodKind.Constructor
        && method.DeclaringSyntaxReferences.Any(reference => reference.GetSyntax() is TypeDeclarationSyntax);

    /// <summary>The type of a parameter, property or field.</summary>
    public static ITypeSymbol? DataType(this ISymbol symbol) =>
        symbol switch
        {
            IParameterSymbol parameter => parameter.Type,
            IPropertySymbol property => property.Type,
            IFieldSymbol field => field.Type,
            _ => null,
        };

    public static SyntaxNode? FirstDeclaration(this ISymbol symbol) =>
        symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    /// <summary>Every part of a type that is declared in source.</summary>
    public static IEnumerable<TypeDeclarationSyntax> Declarations(this INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();

    public static Primitive? AsPrimitive(this ITypeSymbol? type)
    {
        if (type is not { ContainingType: null, TypeKind: not TypeKind.Error })
        {
            return null;
        }

        var primitive = Primitive.FromClrName(type.Name);
        return primitive is not null && type.IsIn("System") ? primitive : null;
    }

    /// <summary>The underlying type of a value type, or null for any other type.</summary>
    public static ITypeSymbol? UnderlyingType(this ITypeSymbol type) =>
        type.FindAttribute("ValueType")?.AttributeClass!.TypeArguments.FirstOrDefault();

    /// <summary>Whether it is a value with several members.</summary>
    public static bool IsComposite(this ITypeSymbol type) =>
        type.FindAttribute("ValueType") is { AttributeClass.Arity: 0 };

    public static bool IsBarricade(this ITypeSymbol type) => type.FindAttribute("Barricade") is not null;

    public static bool IsNullable(this ITypeSymbol? type) =>
        type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol WithoutNullable(this ITypeSymbol type) =>
        type.IsNullable() ? ((INamedTypeSymbol)type).TypeArguments[0] : type;

    public static string ToCode(this ITypeSymbol type) =>
        type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    /// <summary>The shortest name for a type that is right at this place.</summary>
    public static string NameAt(this ITypeSymbol type, SyntaxNode place, SemanticModel model) =>
        type.ToMinimalDisplayString(model, place.SpanStart);

    /// <summary>Such as <c>operator +</c>.</summary>
    public static string OperatorName(this IMethodSymbol method) =>
        "operator " + SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(method.Name));

    /// <summary>The type, and then each of its base types.</summary>
    public static IEnumerable<ITypeSymbol> WithBaseTypes(this ITypeSymbol type)
    {
        for (ITypeSymbol? current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    /// <summary>The <c>T</c> of an array or an <c>IEnumerable&lt;T&gt;</c>.</summary>
    public static ITypeSymbol? SequenceItemType(this ITypeSymbol type)
    {
        var sequence = type
            .AllInterfaces.Prepend(type as INamedTypeSymbol)
            .FirstOrDefault(candidate =>
                candidate?.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
            );
        return (type as IArrayTypeSymbol)?.ElementType ?? sequence?.TypeArguments[0];
    }

    /// <summary>An override may declare only one accessor, and inherits the other.</summary>
    public static IMethodSymbol? OwnOrInherited(
        this IPropertySymbol property,
        Func<IPropertySymbol, IMethodSymbol?> accessor
    ) => accessor(property) ?? property.OverriddenProperty?.OwnOrInherited(accessor);

    /// <summary>Whether the compiler may drop calls to the method, arguments and all.</summary>
    public static bool MayBeLeftOut(this IMethodSymbol method) =>
        method.IsConditional || method is { IsPartialDefinition: true, PartialImplementationPart: null };

    public static bool CanBeOverridden(this IMethodSymbol method) =>
        method is { IsVirtual: true } or { IsAbstract: true } or { IsOverride: true }
        && !method.IsSealed
        && !method.ContainingType.IsSealed;

    public static bool ContainsTypeParameter(this ITypeSymbol type) =>
        type switch
        {
            IArrayTypeSymbol array => array.ElementType.ContainsTypeParameter(),
            INamedTypeSymbol named => named.TypeArguments.Any(ContainsTypeParameter),
            _ => type is ITypeParameterSymbol,
        };

    /// <summary>
    /// The <c>Invoke</c> method of a delegate, or of the delegate that an expression tree stands for.
    /// </summary>
    public static IMethodSymbol? InvokeMethod(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { Name: "Expression", TypeArguments: [var inner] }
            ? inner.InvokeMethod()
            : (type as INamedTypeSymbol)?.DelegateInvokeMethod;

    public static bool NeedsNoArgumentAfter(this IMethodSymbol method, int count) =>
        method.Parameters.Skip(count).All(parameter => parameter.IsOptional || parameter.IsParams);

    /// <summary>
    /// Whether the compiler writes the body of the accessor, so that it only reads or writes a field.
    /// </summary>
    public static bool IsAutoAccessor(this IMethodSymbol accessor)
    {
        if (accessor is not { AssociatedSymbol: IPropertySymbol property, IsAbstract: false, IsExtern: false })
        {
            return false;
        }

        var written = accessor.PartialImplementationPart ?? accessor;
        var isImplementation = written.PartialDefinitionPart is not null;
        return (written.FirstDeclaration() ?? property.FirstDeclaration()) switch
        {
            null => accessor.HasAttribute("CompilerGeneratedAttribute"),
            AccessorDeclarationSyntax
            {
                Body: null,
                ExpressionBody: null,
                Parent.Parent: BasePropertyDeclarationSyntax owner
            } => isImplementation || !owner.Modifiers.Any(SyntaxKind.PartialKeyword),
            var other => other is ParameterSyntax,
        };
    }

    private static bool IsFrameworkAssembly(string name) =>
        name.StartsWith("System", StringComparison.Ordinal) || name is "mscorlib" or "netstandard";
}
