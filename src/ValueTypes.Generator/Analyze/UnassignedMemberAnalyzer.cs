using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Read;

namespace ValueTypes.Generator.Analyze;

/// <summary>Finds fields and auto-properties that nothing sets while their owner is being made.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnassignedMemberAnalyzer() : ValueTypesAnalyzer(Descriptors.NeverAssigned)
{
    // Another generator may have written the constructor.
    protected override bool SeesGeneratedCode => true;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var usesEntityFramework = context.Compilation.ReferencedAssemblyNames.Any(name => name.Name == "Microsoft.EntityFrameworkCore");
        context.RegisterSymbolStartAction(start => Watch(start, types, usesEntityFramework), SymbolKind.NamedType);
    }

    private static void Watch(SymbolStartAnalysisContext context, KnownTypes types, bool usesEntityFramework)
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

        // What each member sets or calls. A constructor may leave the work to a helper or a setter.
        var uses = new ConcurrentBag<(ISymbol User, ISymbol Used)>();
        context.RegisterOperationAction(
            use =>
            {
                var isInitializer = use.Operation is IMemberReferenceOperation { Instance: IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver } };
                foreach (var used in Used(use.Operation))
                {
                    uses.Add((isInitializer ? type : use.ContainingSymbol, used.OriginalDefinition));
                }
            },
            OperationKind.FieldReference,
            OperationKind.PropertyReference,
            OperationKind.Invocation);
        context.RegisterSymbolEndAction(end =>
        {
            var reached = Reach(type, uses.ToLookup<(ISymbol User, ISymbol Used), ISymbol, ISymbol>(use => use.User, use => use.Used, SymbolEqualityComparer.Default));
            foreach (var (symbol, valueType) in members.Where(member => !reached.Contains(member.Symbol) && IsHandWritten(member.Symbol.Locations[0], end.IsGeneratedCode)))
            {
                end.ReportDiagnostic(Fix.Offer(Descriptors.NeverAssigned, symbol.Locations[0], Remedies(symbol), symbol.Name, valueType.Name));
            }
        });
    }

    private static IEnumerable<ISymbol> Used(IOperation operation) => operation switch
    {
        IInvocationOperation call => [call.TargetMethod],
        IPropertyReferenceOperation { Property: { SetMethod: { } setter } property } when operation.IsWritten() => [property, setter],
        IMemberReferenceOperation reference when operation.IsWritten() => [reference.Member],
        _ => [],
    };

    private static HashSet<ISymbol> Reach(INamedTypeSymbol type, ILookup<ISymbol, ISymbol> uses)
    {
        var requiredSetters = type.GetMembers().OfType<IPropertySymbol>().Where(property => property.IsRequired).Select(property => property.SetMethod).OfType<ISymbol>();
        var pending = new Stack<ISymbol>([type, .. type.Constructors, .. requiredSetters]);
        var reached = new HashSet<ISymbol>(pending, SymbolEqualityComparer.Default);
        while (pending.Count > 0)
        {
            foreach (var used in uses[pending.Pop()].Where(reached.Add))
            {
                pending.Push(used);
            }
        }

        return reached;
    }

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
