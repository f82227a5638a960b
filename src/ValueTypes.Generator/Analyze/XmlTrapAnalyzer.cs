using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// A value type has no generated XML form if an earlier release compiled it, or if it seems to have one of its own.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class XmlTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.XmlTrap)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types) =>
        context.RegisterOperationAction(creation => Check(creation, types), OperationKind.ObjectCreation);

    private static void Check(OperationAnalysisContext context, KnownTypes types)
    {
        var creation = (IObjectCreationOperation)context.Operation;
        var usesContracts = creation.Type.Is("System.Runtime.Serialization", "DataContractSerializer");
        if (!usesContracts && !creation.Type.Is("System.Xml.Serialization", "XmlSerializer"))
        {
            return;
        }

        if (usesContracts ? HasSurrogates(types) : HasOverrides(creation))
        {
            return;
        }

        var roots = creation.Descendants().OfType<ITypeOfOperation>().Select(named => named.TypeOperand);
        var reached = TypeGraph.ValueTypesIn(roots, types, type => PartsOf(type, usesContracts)).Distinct();
        foreach (var known in reached.Where(known => !HasForm(known.Symbol!, usesContracts)))
        {
            var remedy = known.Symbol is INamedTypeSymbol { IsSerializable: true }
                ? "Remove its [Serializable]"
                : "Rebuild its project with this version of ValueTypes, and give it no XML methods of its own";
            context.ReportDiagnostic(
                Diagnostic.Create(
                    PlatformDiagnostics.XmlTrap,
                    creation.Syntax.GetLocation(),
                    creation.Type!.Name,
                    known.Name,
                    remedy
                )
            );
        }
    }

    // Both change what is serialized in ways that only show at run time.
    private static bool HasSurrogates(KnownTypes types) =>
        types.TypesThatCanHaveRules().Any(type => Implements(type, "ISerializationSurrogateProvider"));

    private static bool HasOverrides(IObjectCreationOperation creation) =>
        creation.Arguments.Any(argument => argument.Parameter?.Type.Name == "XmlAttributeOverrides");

    private static bool HasForm(ITypeSymbol type, bool usesContracts) =>
        WritesItself(type, usesContracts) || StoredMembers(type, usesContracts).Any();

    private static bool WritesItself(ITypeSymbol type, bool usesContracts) =>
        Implements(type, "IXmlSerializable") || (usesContracts && Implements(type, "ISerializable"));

    private static bool Implements(ITypeSymbol type, string name) => type.AllInterfaces.Any(face => face.Name == name);

    private static IEnumerable<ITypeSymbol> PartsOf(ITypeSymbol type, bool usesContracts)
    {
        if (TypeGraph.Contents(type) is { } contents)
        {
            return contents;
        }

        if (WritesItself(type, usesContracts))
        {
            return [];
        }

        var subtypes = type.GetAttributes()
            .Where(attribute =>
                attribute.AttributeClass?.Name == (usesContracts ? "KnownTypeAttribute" : "XmlIncludeAttribute")
            )
            .SelectMany(TypeGraph.NamedTypes);
        var members = StoredMembers(type, usesContracts).Select(member => member.DataType());
        return members.Append(type.BaseType).OfType<ITypeSymbol>().Concat(subtypes);
    }

    private static IEnumerable<ISymbol> StoredMembers(ITypeSymbol type, bool usesContracts)
    {
        var members = TypeGraph.DataMembers(type);
        if (usesContracts && type.HasAttribute("DataContractAttribute"))
        {
            return members.Where(member => member.HasAttribute("DataMemberAttribute"));
        }

        var ignoring = usesContracts ? "IgnoreDataMemberAttribute" : "XmlIgnoreAttribute";
        return members.Where(member => member.IsPublic() && !member.HasAttribute(ignoring) && IsReadBack(member));
    }

    private static bool IsReadBack(ISymbol member) =>
        member.IsPubliclySettable() || Implements(member.DataType()!, "IList");
}
