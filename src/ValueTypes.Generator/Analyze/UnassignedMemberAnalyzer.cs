using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Finds fields and auto-properties that nothing sets while their owner is being made.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnassignedMemberAnalyzer() : ValueTypesAnalyzer(UsageDiagnostics.NeverAssigned)
{
    // A Razor component's members are in a generated file.
    protected override bool SeesGeneratedCode => true;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var usesEntityFramework = context.Compilation.ReferencedAssemblyNames.Any(name => name.Name == "Microsoft.EntityFrameworkCore");
        context.RegisterSymbolAction(symbol => Check(symbol, types, usesEntityFramework), SymbolKind.NamedType);
    }

    private static void Check(SymbolAnalysisContext context, KnownTypes types, bool usesEntityFramework)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var members = type.GetMembers().OfType<IFieldSymbol>()
            .Where(field => types.Find(field.Type) is { CanBeUnset: true } && field.RefKind == RefKind.None)
            .Select(field => (Symbol: field.AssociatedSymbol ?? field, field.Type))
            .Where(member => NeedsSetting(member.Symbol) && !(usesEntityFramework && IsKey(member.Symbol)))
            .ToList();
        if (members.Count == 0 || type.FindAttribute("Barricade") is not null)
        {
            return;
        }

        var set = NamesSetDuringConstruction(type);
        foreach (var (symbol, valueType) in members.Where(member => !set.Contains(member.Symbol.Name) && IsHandWritten(member.Symbol.Locations[0], context.IsGeneratedCode)))
        {
            context.ReportDiagnostic(Fix.Offer(UsageDiagnostics.NeverAssigned, symbol.Locations[0], Remedies(symbol), symbol.Name, valueType.Name));
        }
    }

    /// <summary>A constructor may leave the work to a helper or a setter. Names are enough here, and far cheaper than binding every type's members.</summary>
    private static HashSet<string> NamesSetDuringConstruction(INamedTypeSymbol type)
    {
        var parts = type.Declarations().SelectMany(part => part.Members).Where(member => member is not BaseTypeDeclarationSyntax).ToList();
        var byName = parts.ToLookup(member => (member as MethodDeclarationSyntax)?.Identifier.ValueText ?? (member as PropertyDeclarationSyntax)?.Identifier.ValueText);
        var pending = new Stack<SyntaxNode>(parts
            .Where(member => member is ConstructorDeclarationSyntax || member.Modifiers.Any(SyntaxKind.RequiredKeyword))
            .Concat<SyntaxNode>(parts.SelectMany(member => member.DescendantNodes()).Where(node => node.IsKind(SyntaxKind.ObjectInitializerExpression))));
        var names = new HashSet<string>();
        while (pending.Count > 0)
        {
            var used = pending.Pop().DescendantNodes().OfType<SimpleNameSyntax>().Where(IsSetOrCalled).Select(name => name.Identifier.ValueText);
            used.Where(names.Add).SelectMany(name => byName[name]).ToList().ForEach(pending.Push);
        }

        return names;
    }

    private static bool IsSetOrCalled(ExpressionSyntax expression) => expression.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == expression && IsSetOrCalled(access),
        AssignmentExpressionSyntax assignment => assignment.Left == expression,
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None) || (argument.Parent is TupleExpressionSyntax tuple && IsSetOrCalled(tuple)),
        _ => expression.Parent is InvocationExpressionSyntax,
    };

    private static bool NeedsSetting(ISymbol member) =>
        Declaration(member) is VariableDeclaratorSyntax { Initializer: null } or PropertyDeclarationSyntax { Initializer: null }
        && member is not (IFieldSymbol { IsRequired: true } or IPropertySymbol { IsRequired: true })
        && !IsLeftToSubclasses(member)
        && !member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name
            is "JsonRequiredAttribute" or "BindRequiredAttribute" or "EditorRequiredAttribute" or "KeyAttribute" or "ForeignKeyAttribute" or "DatabaseGeneratedAttribute");

    private static bool IsLeftToSubclasses(ISymbol member) =>
        (member is IPropertySymbol property ? property.SetMethod : member is IFieldSymbol { IsReadOnly: false } ? member : null) is { DeclaredAccessibility: not Accessibility.Private } writer
        && (member.ContainingType.IsAbstract || writer.DeclaredAccessibility is Accessibility.Protected or Accessibility.ProtectedAndInternal);

    // EF Core's naming convention for keys and foreign keys, which it fills in itself.
    private static bool IsKey(ISymbol member) => member.Name.EndsWith("Id", StringComparison.Ordinal);

    private static SyntaxNode? Declaration(ISymbol member) => member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    private static IEnumerable<Fix> Remedies(ISymbol member)
    {
        var declaration = Declaration(member);
        if (((declaration as PropertyDeclarationSyntax)?.Type ?? (declaration?.Parent as VariableDeclarationSyntax)?.Type) is not { } type)
        {
            yield break;
        }

        if (member is IPropertySymbol { IsStatic: false, SetMethod.DeclaredAccessibility: Accessibility.Public } or IFieldSymbol { IsStatic: false, IsReadOnly: false, DeclaredAccessibility: Accessibility.Public })
        {
            yield return Fix.Insert("Required", $"Make '{member.Name}' required", type.SyntaxTree, type.SpanStart, "required ");
        }

        yield return Fix.Insert("Nullable", $"Make '{member.Name}' nullable", type.SyntaxTree, type.Span.End, "?");
    }
}
