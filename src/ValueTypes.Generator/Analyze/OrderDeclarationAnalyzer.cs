using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>Checks the call-order rules themselves.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class OrderDeclarationAnalyzer()
    : ValueTypesAnalyzer(OrderDiagnostics.BadRule, OrderDiagnostics.UnreachableState)
{
    protected override void Start(CompilationStartAnalysisContext context, KnownTypes types)
    {
        var protocols = Protocols.Of(types);
        context.RegisterSymbolAction(symbol => CheckType(symbol, protocols), SymbolKind.NamedType);
        context.RegisterSyntaxNodeAction(
            node => CheckLocalFunction(node, protocols),
            SyntaxKind.LocalFunctionStatement
        );
        context.RegisterOperationAction(lambda => CheckLambda(lambda, protocols), OperationKind.AnonymousFunction);
    }

    private static void CheckLocalFunction(SyntaxNodeAnalysisContext context, Protocols protocols)
    {
        var function = (LocalFunctionStatementSyntax)context.Node;
        var hasAttributes =
            function.AttributeLists.Count > 0
            || function.ParameterList.Parameters.Any(parameter => parameter.AttributeLists.Count > 0);
        if (hasAttributes && context.SemanticModel.GetDeclaredSymbol(function, context.CancellationToken) is { } symbol)
        {
            FaultsIn(RulesOn(symbol), protocols).ForEach(context.ReportDiagnostic);
        }
    }

    private static void CheckLambda(OperationAnalysisContext context, Protocols protocols)
    {
        var lambda = (IAnonymousFunctionOperation)context.Operation;
        FaultsIn(RulesOn(lambda.Symbol), protocols).ForEach(context.ReportDiagnostic);
    }

    private static void CheckType(SymbolAnalysisContext context, Protocols protocols)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var rules = RulesIn(type).ToList();
        var faults = FaultsIn(rules, protocols);
        if (faults.Count == 0 && new RuleFaults(protocols).InAncestors(type) is { } mixed)
        {
            faults.Add(Report(type.Locations.FirstOrDefault(), mixed));
        }

        if (faults.Count == 0 && (rules.Count > 0 || protocols.Find(type) is not null))
        {
            faults.AddRange(BrokenInheritance(type, protocols));
        }

        (faults.Count > 0 ? faults : Unreachable(type, protocols)).ForEach(context.ReportDiagnostic);
    }

    private static IEnumerable<WrittenRule> RulesIn(INamedTypeSymbol type)
    {
        var members = type.GetMembers()
            .Where(member => member is IMethodSymbol or IPropertySymbol && !member.IsImplicitlyDeclared)
            .ToList();
        ISymbol?[] owners =
        [
            type,
            type.DelegateInvokeMethod,
            members.FirstOrDefault()?.ExtensionReceiver(),
            .. members,
        ];
        return owners.OfType<ISymbol>().SelectMany(RulesOn);
    }

    private static IEnumerable<WrittenRule> RulesOn(ISymbol symbol)
    {
        var method = symbol as IMethodSymbol;
        var own = symbol.GetAttributes().Select(attribute => new WrittenRule(symbol, attribute, IsOnResult: false));
        var onResult = method
            ?.GetReturnTypeAttributes()
            .Select(attribute => new WrittenRule(symbol, attribute, IsOnResult: true));
        return own.Concat(onResult ?? [])
            .Where(rule => rule.Attribute.IsOrderRule())
            .Concat(method?.Parameters.SelectMany(RulesOn) ?? []);
    }

    /// <summary>Each declaration gets only its first fault.</summary>
    private static List<Diagnostic> FaultsIn(IEnumerable<WrittenRule> rules, Protocols protocols)
    {
        var finder = new RuleFaults(protocols);
        var faults = rules
            .Select(rule => (Rule: rule, Fault: finder.In(rule.Owner, rule.Attribute, rule.IsOnResult)))
            .Where(found => found.Fault is not null);
        return
        [
            .. faults
                .GroupBy(found => found.Rule.Owner, SymbolEqualityComparer.Default)
                .Select(same => same.First())
                .Select(found => Report(found.Rule.Attribute.Locate(), found.Fault!)),
        ];
    }

    private static IEnumerable<Diagnostic> BrokenInheritance(INamedTypeSymbol type, Protocols protocols)
    {
        var finder = new RuleFaults(protocols);
        var faults = type.GetMembers()
            .OfType<IMethodSymbol>()
            .SelectMany(method =>
                Protocols
                    .BasesOf(method)
                    .Select(inherited =>
                        (Member: method.AssociatedSymbol ?? method, Fault: finder.Between(inherited, method))
                    )
            );
        return faults
            .Where(found => found.Fault is not null)
            .GroupBy(found => found.Member, SymbolEqualityComparer.Default)
            .Select(same => Report(same.Key!.Locations.FirstOrDefault(), same.First().Fault!));
    }

    private static List<Diagnostic> Unreachable(INamedTypeSymbol type, Protocols protocols)
    {
        if (type.FindAttribute(OrderAttributes.StartsIn) is not { } start || protocols.Find(type) is not { } protocol)
        {
            return [];
        }

        // Other types may share the enum, so a state that only they use is no fault of this one.
        var all = protocols.Types.TypesThatCanHaveRules().SelectMany(RulesIn).ToList();
        var related = all.FindAll(rule => AreRelated(type, RuleFaults.SubjectOf(rule.Owner, rule.IsOnResult)));
        var usedByOthersOnly = Reached(all, protocol).Except(Mentioned(related, protocol));
        var states = OrderAttributes
            .MembersOf(protocol.States)
            .GroupBy(member => member.ConstantValue)
            .Select(same => same.First().Name);
        return
        [
            .. states
                .Except(Reached(related, protocol).Concat(usedByOthersOnly))
                .Select(state =>
                    Diagnostic.Create(
                        OrderDiagnostics.UnreachableState,
                        start.Locate(),
                        type.Name,
                        state,
                        protocol.States.Name
                    )
                ),
        ];
    }

    private static bool AreRelated(ITypeSymbol one, ITypeSymbol other)
    {
        return Inherits(one, other) || Inherits(other, one);

        static bool Inherits(ITypeSymbol type, ITypeSymbol ancestor) =>
            Protocols.Lineage(type).Any(known => known.OriginalDefinition.SameAs(ancestor.OriginalDefinition));
    }

    private static string[] Mentioned(List<WrittenRule> rules, Protocol protocol) =>
        OrderAttributes.NamesIn(
            rules.Select(rule => rule.Attribute),
            protocol.States,
            OrderAttributes.OnlyIn,
            OrderAttributes.MustEndIn
        );

    private static IEnumerable<string> Reached(List<WrittenRule> rules, Protocol protocol)
    {
        var steps = rules
            .GroupBy(rule => (rule.Owner, rule.IsOnResult), rule => rule.Attribute)
            .ToLookup(own => own.Key.IsOnResult, own => OrderAttributes.StepIn(own, protocol.States));
        var starts = steps[true].SelectMany(promise => promise.Needs).Append(protocol.Start);
        return Routes
            .From(starts, [.. steps[false].Select(step => new Transition("", step))])
            .Select(route => route.State);
    }

    private static Diagnostic Report(Location? location, RuleFault fault) =>
        Diagnostic.Create(OrderDiagnostics.BadRule, location, fault.Cause, fault.Remedy);

    private sealed record WrittenRule(ISymbol Owner, AttributeData Attribute, bool IsOnResult);
}
