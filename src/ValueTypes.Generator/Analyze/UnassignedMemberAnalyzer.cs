using Microsoft.CodeAnalysis;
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
    private static readonly string[] SetByFrameworks =
    [
        "JsonRequiredAttribute",
        "BindRequiredAttribute",
        "EditorRequiredAttribute",
        "KeyAttribute",
        "ForeignKeyAttribute",
        "DatabaseGeneratedAttribute",
    ];

    // A Razor component's members are in a generated file.
    protected override bool SeesGeneratedCode => true;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var usesEntityFramework = context.Compilation.HasReferenceTo("Microsoft.EntityFrameworkCore");
        context.RegisterSymbolAction(symbol => Check(symbol, types, usesEntityFramework), SymbolKind.NamedType);
    }

    private static void Check(SymbolAnalysisContext context, KnownTypes types, bool usesEntityFramework)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var members = type.GetMembers()
            .OfType<IFieldSymbol>()
            .Where(field => field.RefKind == RefKind.None && types.Find(field.Type) is { CanBeUnset: true })
            .Select(field => field.AssociatedSymbol ?? field)
            .Where(NeedsSetting)
            .Where(member => !(usesEntityFramework && IsKey(member)))
            .ToList();
        if (members.Count == 0 || type.IsBarricade())
        {
            return;
        }

        var namesSet = ConstructorReach.NamesSetOrCalled(type);
        foreach (var member in members.Where(member => !namesSet.Contains(member.Name)))
        {
            var place = member.Locations[0];
            if (IsHandWritten(place, context.IsGeneratedCode))
            {
                context.ReportDiagnostic(
                    Fix.Offer(
                        UsageDiagnostics.NeverAssigned,
                        place,
                        Remedies(member),
                        member.Name,
                        member.DataType()!.Name
                    )
                );
            }
        }
    }

    private static bool NeedsSetting(ISymbol member)
    {
        var hasNoInitializer =
            member.FirstDeclaration()
            is VariableDeclaratorSyntax { Initializer: null }
                or PropertyDeclarationSyntax { Initializer: null };
        var isSetByOthers = member.IsRequired() || IsLeftToSubclasses(member) || member.HasAttribute(SetByFrameworks);
        return hasNoInitializer && !isSetByOthers;
    }

    private static bool IsLeftToSubclasses(ISymbol member)
    {
        var writeAccess = member switch
        {
            IPropertySymbol { SetMethod: { } setter } => setter.DeclaredAccessibility,
            IFieldSymbol { IsReadOnly: false } => member.DeclaredAccessibility,
            _ => Accessibility.Private,
        };
        return writeAccess is Accessibility.Protected or Accessibility.ProtectedAndInternal
            || (writeAccess != Accessibility.Private && member.ContainingType.IsAbstract);
    }

    // EF Core's naming convention for keys and foreign keys, which it fills in itself.
    private static bool IsKey(ISymbol member) => member.Name.EndsWith("Id", StringComparison.Ordinal);

    private static IEnumerable<Fix> Remedies(ISymbol member)
    {
        var type = member.FirstDeclaration() switch
        {
            PropertyDeclarationSyntax property => property.Type,
            { Parent: VariableDeclarationSyntax field } => field.Type,
            _ => null,
        };
        if (type is null)
        {
            yield break;
        }

        if (!member.IsStatic && member.IsPubliclySettable())
        {
            yield return Fix.Insert(
                "Required",
                $"Make '{member.Name}' required",
                type.SyntaxTree,
                type.SpanStart,
                "required "
            );
        }

        yield return Fix.Insert("Nullable", $"Make '{member.Name}' nullable", type.SyntaxTree, type.Span.End, "?");
    }
}
