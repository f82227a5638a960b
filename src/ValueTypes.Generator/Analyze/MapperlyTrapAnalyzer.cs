using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Finds where Mapperly loses a value. It reads the code that Mapperly wrote, so every option and every hand-written
/// conversion counts exactly as it does for Mapperly.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class MapperlyTrapAnalyzer() : ValueTypesAnalyzer(PlatformDiagnostics.OtherGeneratorTrap)
{
    // Mapperly marks its half of a partial method as generated, which marks the user's half too.
    protected override bool SeesGeneratedCode => true;

    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        if (context.Compilation.GetTypeByMetadataName("Riok.Mapperly.Abstractions.MapperAttribute") is not null)
        {
            context.RegisterSymbolAction(type => Check(type, types), SymbolKind.NamedType);
        }
    }

    private static void Check(SymbolAnalysisContext context, KnownTypes types)
    {
        var mapper = (INamedTypeSymbol)context.Symbol;
        if (mapper.FindAttribute("Riok.Mapperly.Abstractions", "MapperAttribute") is null)
        {
            return;
        }

        foreach (
            var declared in mapper.GetMembers().OfType<IMethodSymbol>().Where(method => method.IsPartialDefinition)
        )
        {
            var losses = WithHelpers(declared, types.Source).SelectMany(mapping => LossesIn(mapping, types));
            foreach (var loss in losses.Distinct())
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(
                        PlatformDiagnostics.OtherGeneratorTrap,
                        declared.Locations[0],
                        "Mapperly",
                        loss.Effect,
                        loss.Remedy
                    )
                );
            }
        }
    }

    /// <summary>A mapping method, and the private ones that Mapperly wrote for it to call.</summary>
    private static List<Mapping> WithHelpers(IMethodSymbol declared, SourceCode source)
    {
        var methods = new List<IMethodSymbol> { declared };
        var mappings = new List<Mapping>();
        for (var index = 0; index < methods.Count; index++)
        {
            var method = methods[index];
            if (!IsByMapperly(method) || SourceCode.DeclarationOf(method) is not { } code)
            {
                continue;
            }

            var operations = source.OperationOf(code)?.Descendants().ToList() ?? [];
            mappings.Add(new(method, operations));
            var called = operations.OfType<IInvocationOperation>().Select(call => call.TargetMethod.OriginalDefinition);
            var helpers = called.Where(callee =>
                callee.ContainingType.SameAs(declared.ContainingType) && !callee.IsPartialDefinition
            );
            methods.AddRange(helpers.Except<IMethodSymbol>(methods, SymbolEqualityComparer.Default).ToList());
        }

        return mappings;
    }

    private static bool IsByMapperly(IMethodSymbol method) =>
        method.FindAttribute("System.CodeDom.Compiler", "GeneratedCodeAttribute")?.ConstructorArguments
            is [{ Value: "Riok.Mapperly" }, ..];

    private static IEnumerable<Loss> LossesIn(Mapping mapping, KnownTypes types)
    {
        var made = MadeEmpty(mapping, types).ToList();
        return made.Count > 0 ? made : Unread(mapping, types).Concat(LeftOut(mapping, types));
    }

    private static IEnumerable<Loss> MadeEmpty(Mapping mapping, KnownTypes types)
    {
        foreach (var creation in mapping.Operations.OfType<IObjectCreationOperation>())
        {
            if (creation.Arguments.IsEmpty && types.Find(creation.Type) is { } known)
            {
                // The exact types matter: for nullable items, Mapperly passes over a method between the plain ones.
                var isResult = mapping.Method.ReturnType.WithoutNullable().SameAs(creation.Type);
                var purpose = isResult
                    ? $"from {Show(mapping.Source)} to {Show(mapping.Target)}"
                    : $"that makes a {known.Name}";
                yield return new($"make an empty {known.Name}, and drop the value", AddMethod(purpose));
            }
        }
    }

    /// <summary>To Mapperly a value type of this project has no members, so it maps none of them.</summary>
    private static IEnumerable<Loss> Unread(Mapping mapping, KnownTypes types)
    {
        var isRead = mapping.Operations.OfType<IParameterReferenceOperation>().Any(use => use.Parameter.Ordinal == 0);
        if (!isRead && Hidden(mapping.Source, types) is { } known)
        {
            var remedy = AddMethod($"from {Show(mapping.Source)} to {Show(mapping.Target)}");
            yield return new($"drop the value of {known.Name}", remedy);
        }
    }

    /// <summary>The members that Mapperly skips because it cannot see how to unwrap them.</summary>
    private static IEnumerable<Loss> LeftOut(Mapping mapping, KnownTypes types)
    {
        if (!MapsMemberByMember(mapping))
        {
            yield break;
        }

        var sources = MembersOf(mapping.Source).Where(member => !IsMentioned(member, mapping));
        var targets = MembersOf(mapping.Target)
            .Where(member => member.IsPubliclySettable() && !IsMentioned(member, mapping))
            .ToList();
        foreach (var source in sources)
        {
            var reached = TypeGraph.ValueTypesIn([source.DataType()!], types, type => TypeGraph.Contents(type) ?? []);
            if (reached.FirstOrDefault(known => known.IsDeclaredIn(types.Source.Compilation)) is not { } known)
            {
                continue;
            }

            var effect = $"leave out the {known.Name} in '{source.Name}'";
            if (targets.Exists(target => target.Name == source.Name))
            {
                yield return new(effect, AddMethod($"that unwraps {known.Name}"));
            }
            else if (targets.Exists(target => target.Name == source.Name + "Value"))
            {
                yield return new(effect, $"Name it in a [MapProperty], and add a method that unwraps {known.Name}");
            }
        }
    }

    private static IEnumerable<ISymbol> MembersOf(ITypeSymbol? type) =>
        (type?.WithBaseTypes() ?? [])
            .SelectMany(TypeGraph.DataMembers)
            .Where(member => member.IsPublic() && !member.HasAttribute("MapperIgnoreAttribute", "ObsoleteAttribute"));

    private static bool MapsMemberByMember(Mapping mapping)
    {
        // A creation is invalid where Mapperly has no argument for the target's constructor.
        var creations = mapping.Operations.Where(operation =>
            operation is IObjectCreationOperation or IInvalidOperation
        );
        var fillsTarget = mapping.Method.ReturnsVoid || creations.Any(creation => creation.Type.SameAs(mapping.Target));

        // A member may be ignored in the settings of the other method.
        return fillsTarget && !mapping.Method.HasAttribute("IncludeMappingConfigurationAttribute");
    }

    /// <summary>Whether it is mapped, or is named in an attribute that configures or ignores it.</summary>
    private static bool IsMentioned(ISymbol member, Mapping mapping)
    {
        var declaration = mapping.Method.FirstDeclaration() as MethodDeclarationSyntax;
        var settings = declaration?.AttributeLists.SelectMany(list => list.DescendantTokens()) ?? [];
        var uses = mapping.Operations.OfType<IMemberReferenceOperation>();
        return uses.Any(use => use.Member.Name == member.Name) || settings.Any(token => token.ValueText == member.Name);
    }

    private static KnownType? Hidden(ITypeSymbol? type, KnownTypes types) =>
        types.Find(type?.WithoutNullable()) is { } known && known.IsDeclaredIn(types.Source.Compilation) ? known : null;

    private static string AddMethod(string purpose) => $"Add a method {purpose} to the mapper";

    private static string? Show(ITypeSymbol? type) =>
        type?.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    private sealed record Loss(string Effect, string Remedy);

    private sealed record Mapping(IMethodSymbol Method, List<IOperation> Operations)
    {
        public ITypeSymbol? Source => Method.Parameters.FirstOrDefault()?.Type;

        public ITypeSymbol? Target =>
            Method.ReturnsVoid ? Method.Parameters.ElementAtOrDefault(1)?.Type : Method.ReturnType;
    }
}
