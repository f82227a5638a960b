using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Analyze;

/// <summary>Finds the validation attributes that test for a primitive, on members that hold a value type.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class AnnotationTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.AnnotationTrap)
{
    private const string Annotations = "System.ComponentModel.DataAnnotations";

    private static readonly string[] ForPrimitives =
    [
        "AllowedValuesAttribute",
        "Base64StringAttribute",
        "CreditCardAttribute",
        "DeniedValuesAttribute",
        "EmailAddressAttribute",
        "EnumDataTypeAttribute",
        "FileExtensionsAttribute",
        "LengthAttribute",
        "MaxLengthAttribute",
        "MinLengthAttribute",
        "PhoneAttribute",
        "RangeAttribute",
        "StringLengthAttribute",
        "UrlAttribute",
    ];

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types) =>
        context.RegisterSymbolAction(
            member => Check(member, types),
            SymbolKind.Property,
            SymbolKind.Field,
            SymbolKind.Parameter,
            SymbolKind.NamedType
        );

    private static void Check(SymbolAnalysisContext context, KnownTypes types)
    {
        foreach (var member in MembersOf(context.Symbol).Where(member => !member.GetAttributes().IsEmpty))
        {
            if (
                member.DataType() is not { } type
                || types.Find(type.WithoutNullable()) is not { Rules.IsComposite: false } known
            )
            {
                continue;
            }

            foreach (var attribute in member.GetAttributes().Where(attribute => IsBlind(attribute, known)))
            {
                Report(context, member, attribute, known);
            }
        }
    }

    private static IEnumerable<ISymbol> MembersOf(ISymbol symbol) =>
        symbol switch
        {
            // A record's positional properties are reached through their type, in every compiler version alike.
            INamedTypeSymbol { IsRecord: true } record => record.GetMembers().Where(IsPositional),
            _ when IsPositional(symbol) => [],
            _ => [symbol],
        };

    private static bool IsPositional(ISymbol member) =>
        member is IPropertySymbol { ContainingType.IsRecord: true } && member.FirstDeclaration() is ParameterSyntax;

    private static bool IsBlind(AttributeData attribute, KnownType known)
    {
        var namesTheType = TypeGraph.NamedTypes(attribute).Any(type => type.SameAs(known.Symbol));
        return attribute.AttributeClass is { } kind
            && ForPrimitives.Contains(kind.Name)
            && kind.IsIn(Annotations)
            && !namesTheType;
    }

    private static void Report(SymbolAnalysisContext context, ISymbol member, AttributeData attribute, KnownType known)
    {
        if (attribute.Syntax() is not { } syntax || TypeSyntaxOf(member) is not { } declared)
        {
            return;
        }

        var bare = (declared as NullableTypeSyntax)?.ElementType ?? declared;
        var primitive = known.Symbol!.UnderlyingType()!.ToDisplayString();
        var name = attribute.AttributeClass!.Name.Replace("Attribute", "");
        Fix?[] fixes = [NameTheType(attribute, bare, known), Fix.Replace("Primitive", bare, primitive)];
        context.ReportDiagnostic(
            Fix.Offer(PlatformDiagnostics.AnnotationTrap, syntax.GetLocation(), fixes, name, known.Name, primitive)
        );
    }

    private static TypeSyntax? TypeSyntaxOf(ISymbol member) =>
        member.FirstDeclaration() switch
        {
            PropertyDeclarationSyntax property => property.Type,
            ParameterSyntax parameter => parameter.Type,
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax field } => field.Type,
            _ => null,
        };

    /// <summary>Range parses its bounds as the type that it names, so they must be legal values of it.</summary>
    private static Fix? NameTheType(AttributeData attribute, TypeSyntax type, KnownType known)
    {
        var isWholeRange = attribute.AttributeClass!.Name == "RangeAttribute" && known.Primitive.IsInteger;
        if (!isWholeRange || attribute.ConstructorArguments is not [{ Value: int low }, { Value: int high }])
        {
            return null;
        }

        if (!known.Legal.Contains(low) || !known.Legal.Contains(high))
        {
            return null;
        }

        var list = attribute.Syntax()!.ArgumentList!;
        var settings = list.Arguments.Skip(2).Select(argument => $", {argument}");
        var bounds = $"\"{Literal.Of(low)}\", \"{Literal.Of(high)}\"";
        return Fix.Replace("Range", list, $"(typeof({type}), {bounds}{string.Concat(settings)})");
    }
}
