using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Order;

/// <summary>Turns what the paths showed at one place into a diagnostic.</summary>
internal sealed class OrderReporter(IOperation root, Protocols protocols)
{
    private static readonly string[] StateExceptions =
    [
        "System.InvalidOperationException",
        "System.ObjectDisposedException",
    ];

    private readonly Plausibility _plausibility = new(root, protocols);
    private readonly ExpectedFailures _failures = new(root.SemanticModel!, needsCertainty: false);

    public Diagnostic? Report(List<Observation> paths)
    {
        var wrong = paths.FindAll(path => path.IsWrong && !Plausibility.IsGuarded(path));
        var isAlways = wrong.Count == paths.Count;
        var example = isAlways ? wrong[0] : wrong.Find(path => _plausibility.IsReal(path, paths));
        if (example is null || IsExpected(example) || IsStub(paths))
        {
            return null;
        }

        var isCertain = isAlways && wrong.TrueForAll(path => path.Object.Holding != Holding.Shared);
        var descriptor = example.Demand.Kind switch
        {
            DemandKind.Drop or DemandKind.HandBack => OrderDiagnostics.WrongEnd,
            _ => isCertain ? OrderDiagnostics.WrongState : OrderDiagnostics.MayBeWrongState,
        };
        var states = Either(isAlways ? wrong.Select(path => path.Object.State!).Distinct() : [example.Object.State!]);
        var finding = $"{Describe(example, isAlways ? "is" : "can be")} {states}";
        return Diagnostic.Create(
            descriptor,
            example.Demand.Location,
            finding,
            $"{Remedy(example)}. {Explain(example.Object)}"
        );
    }

    /// <summary>A function that never moves its parameter may be a stub, or do the work by other means.</summary>
    private static bool IsStub(List<Observation> paths) =>
        paths.TrueForAll(path => path is { Demand.Kind: DemandKind.HandBack, Object.History.Cause: null });

    private static string Either(IEnumerable<string> states) => string.Join(" or ", states);

    private static string Describe(Observation path, string verb)
    {
        var (kind, _, name, states) = path.Demand;
        var type = path.Object.Type.Name;
        return kind switch
        {
            DemandKind.Call => $"{name} needs {Either(states)}, but this {type} {verb}",
            DemandKind.Result => $"{name} promises {Either(states)}, but this {type} {verb}",
            DemandKind.Drop => $"This {type} must end in {Either(states)}, but when it is dropped it {verb}",
            _ => $"Callers expect '{name}' to be left {Either(states)}, but it {verb}",
        };
    }

    private static string Explain(Tracked tracked)
    {
        var (cause, place) = tracked.History;
        var line = place is null
            ? ""
            : $" on line {place.GetLocation().GetMappedLineSpan().StartLinePosition.Line + 1}";
        if (cause is not null)
        {
            return $"It is {tracked.State} after {cause}{line}";
        }

        return place is BaseObjectCreationExpressionSyntax
            ? $"It was created{line}"
            : $"It was given as {tracked.State}{line}";
    }

    private string Remedy(Observation path)
    {
        var tracked = path.Object;
        if (tracked.Unawaited is { } unawaited)
        {
            return $"Await {unawaited} first";
        }

        var model = root.SemanticModel!;
        var transitions = Routes.TransitionsOf(tracked.Type, protocols, method =>
            method.MethodKind != MethodKind.Constructor && model.IsAccessible(path.Syntax.SpanStart, method)
        );
        var route = Routes
            .From([tracked.State!], transitions)
            .Find(reached => path.Demand.States.Contains(reached.State));
        return route.Calls is null
            ? $"No member leads from {tracked.State} to {Either(path.Demand.States)}"
            : $"Call {string.Join(" and then ", route.Calls)} first";
    }

    private bool IsExpected(Observation path)
    {
        var code = path.Syntax;
        var isCaught =
            path.Demand.Kind == DemandKind.Call
            && Array.Exists(StateExceptions, exception => _failures.IsCaughtOnPurpose(code, exception));
        return isCaught || _failures.IsAsserted(code) || ExpectedFailures.IsPlaceholder(code);
    }
}
