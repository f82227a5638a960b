using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// Callers rely on the contract of the member that they see, and a body on its own. This holds the two together, at
/// the type that joins them.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class InheritedContractAnalyzer()
    : ValueTypesAnalyzer(UsageDiagnostics.BrokenInheritance, UsageDiagnostics.NotProven)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var mode = ProofMode.Of(context.Options.AnalyzerConfigOptionsProvider);
        var descriptor = mode.RequireProof ? UsageDiagnostics.NotProven : UsageDiagnostics.BrokenInheritance;
        context.RegisterSymbolAction(symbol => Check(symbol, types, descriptor), SymbolKind.NamedType);
    }

    private static void Check(SymbolAnalysisContext context, KnownTypes types, DiagnosticDescriptor descriptor)
    {
        var contracts = types.Contracts;
        var type = (INamedTypeSymbol)context.Symbol;
        if (!type.WithBaseTypes().Concat(type.AllInterfaces).Any(contracts.AreDeclaredIn))
        {
            return;
        }

        foreach (var pair in Overrides(type).Concat(Implementations(type)))
        {
            var isOwn = pair.Derived.ContainingType.SameAs(type);
            var member = pair.Derived.AssociatedSymbol ?? pair.Derived;
            var place = (isOwn && !IsGenerated(pair.Derived, types) ? member.Locations.FirstOrDefault() : null)
                ?? type.Locations[0];
            if ((AsksForMore(pair, contracts) ?? PromisesLess(pair, types)) is { } fault)
            {
                context.ReportDiagnostic(Diagnostic.Create(descriptor, place, fault.Cause, fault.Remedy));
            }
        }
    }

    private static IEnumerable<Pair> Overrides(INamedTypeSymbol type) =>
        type.GetMembers()
            .OfType<IMethodSymbol>()
            .Where(method => method.OverriddenMethod is not null)
            .Select(method => new Pair(method.OverriddenMethod!, method));

    private static IEnumerable<Pair> Implementations(INamedTypeSymbol type)
    {
        foreach (var member in type.AllInterfaces.SelectMany(contract => contract.GetMembers().OfType<IMethodSymbol>()))
        {
            var implementation = type.FindImplementationForInterfaceMember(member) as IMethodSymbol;
            var isJoinedEarlier =
                type.BaseType?.FindImplementationForInterfaceMember(member).SameAs(implementation) == true;
            if (implementation is not null && !isJoinedEarlier && !implementation.SameAs(member))
            {
                yield return new(member, implementation);
            }
        }
    }

    private static Fault? AsksForMore(Pair pair, Contracts contracts)
    {
        foreach (var parameter in pair.Derived.Parameters)
        {
            var given = contracts.OfParameter(pair.Base.Parameters.ElementAtOrDefault(parameter.Ordinal));
            if (contracts.OfParameter(parameter) is { } asked && !IsWithin(given, asked))
            {
                var passed = given?.Rules.Describe() ?? "any value";
                return new(
                    $"{NameOf(pair.Derived)} needs {asked.Rules.Describe()} for '{parameter.Name}', but callers of {NameOf(pair.Base)} may pass {passed}",
                    "Give both the same contract"
                );
            }
        }

        return null;
    }

    private static Fault? PromisesLess(Pair pair, KnownTypes types)
    {
        if (types.Contracts.OfResult(pair.Base) is not { } promised || AlwaysKeeps(pair.Derived, promised, types))
        {
            return null;
        }

        var promise = $"{NameOf(pair.Base)} promises {promised.Rules.Describe()}";
        if (pair.Derived.IsAutoAccessor())
        {
            return new(
                $"{promise}, but nothing checks what the auto-property {NameOf(pair.Derived)} holds",
                "Give it a getter with a body, or a value type"
            );
        }

        if (pair.Derived is { IsImplicitlyDeclared: true, AssociatedSymbol: null } || IsGenerated(pair.Derived, types))
        {
            return new(
                $"{promise}, but nothing checks what the generated {NameOf(pair.Derived)} returns",
                "Implement the member explicitly"
            );
        }

        var kept = types.Contracts.OfResult(pair.Derived);
        return IsWithin(kept, promised)
            ? null
            : new(
                $"{promise}, but {NameOf(pair.Derived)} may return {kept?.Rules.Describe() ?? "any value"}",
                "Give both the same contract"
            );
    }

    /// <summary>
    /// Whether it is the value of a value type, or a constant that never changes, and so needs no check.
    /// </summary>
    private static bool AlwaysKeeps(IMethodSymbol getter, KnownType promised, KnownTypes types)
    {
        if (getter.AssociatedSymbol is not { } property)
        {
            return false;
        }

        if (property.Name == "Value" && IsGenerated(getter, types))
        {
            return IsWithin(types.Find(getter.ContainingType), promised);
        }

        var initializer = getter.IsAutoAccessor()
            ? types.FixedMembers.InitializerOf(property, getter) as ISymbolInitializerOperation
            : null;
        return initializer is not null
            && Constants.Of(initializer.Value) is { } constant
            && Verdicts.IsLegal(promised, constant);
    }

    private static bool IsGenerated(IMethodSymbol method, KnownTypes types) =>
        types.Find(method.ContainingType)?.Generated.Include(method.AssociatedSymbol ?? method) == true;

    private static bool IsWithin(KnownType? inner, KnownType outer) =>
        Verdicts.IsLegal(outer, inner is null ? AbstractValue.Any(outer.Primitive) : AbstractValue.Of(inner));

    private static string NameOf(IMethodSymbol method) =>
        $"'{method.ContainingType.Name}.{(method.AssociatedSymbol ?? method).Name}'";

    private sealed record Pair(IMethodSymbol Base, IMethodSymbol Derived);

    private sealed record Fault(string Cause, string Remedy);
}
