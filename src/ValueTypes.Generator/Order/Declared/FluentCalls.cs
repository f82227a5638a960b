using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>Which object a method returns.</summary>
internal enum Returned
{
    Unknown,
    Receiver,

    /// <summary>Its code cannot be read, but it looks like a link in a fluent chain.</summary>
    LikelyReceiver,
    Other,
}

/// <summary>Tells whether a method hands back the object that it was called on.</summary>
internal sealed class FluentCalls(ITypeSymbol receiver, Protocols protocols)
{
    private const int DeepestCall = 4;

    /// <summary>A method that returns its own type under one of these names gives another object.</summary>
    private static readonly string[] MakingVerbs =
    [
        "Clone",
        "Copy",
        "Create",
        "New",
        "Make",
        "Fork",
        "Spawn",
        "Get",
        "To",
    ];

    /// <summary>The parameter that stands for <c>this</c> in an extension member of either kind.</summary>
    public static IParameterSymbol? ExtendedBy(IMethodSymbol method) =>
        method.IsExtensionMethod ? method.Parameters.FirstOrDefault() : method.ExtensionReceiver();

    public Returned ResultOf(IMethodSymbol method, int depth = 0)
    {
        var result = method.ReturnType.Awaited();
        if (!Protocols.Lineage(receiver).Any(result.SameAs) || protocols.Find(result) is not { } protocol)
        {
            return result.SpecialType == SpecialType.System_Object ? Returned.Unknown : Returned.Other;
        }

        if (depth < DeepestCall && ValuesReturnedBy(method) is { } values)
        {
            var all = values.Select(value => Classify(value, depth)).Distinct().ToList();
            return all is [var only] ? only : Returned.Unknown;
        }

        var step = ExtendedBy(method) is { } self ? protocols.OfParameter(self) : Protocols.OfMember(method, protocol);
        return step.IsNone || MayGiveAnother(method) ? Returned.Unknown : Returned.LikelyReceiver;
    }

    private static bool IsNamed(IMethodSymbol method, string verb) =>
        method.Name.StartsWith(verb, StringComparison.Ordinal)
        && !char.IsLower(method.Name.ElementAtOrDefault(verb.Length));

    private static bool IsOutsideNestedFunctions(IOperation operation) =>
        !operation.Ancestors().Any(parent => parent is IAnonymousFunctionOperation or ILocalFunctionOperation);

    private static IOperation? ReceiverOf(IInvocationOperation call) =>
        call.TargetMethod.IsExtensionMethod ? call.Arguments.ArgumentAt(0) : call.Instance;

    private static bool StandsForThis(IParameterReferenceOperation read)
    {
        var isReceiver =
            read.Parameter.ContainingSymbol is not IMethodSymbol method || read.Parameter.SameAs(ExtendedBy(method));
        var uses = read.Root().Descendants().Where(use => read.Parameter.SameAs(use.Variable()));
        return isReceiver && !uses.Any(use => use.IsWritten());
    }

    private bool MayGiveAnother(IMethodSymbol method) =>
        method.AssociatedSymbol is not null
        || protocols.OfResult(method).Count > 0
        || Array.Exists(MakingVerbs, verb => IsNamed(method, verb));

    private Returned Classify(IOperation? value, int depth) =>
        value?.WithoutConversions() switch
        {
            IInstanceReferenceOperation => Returned.Receiver,
            IParameterReferenceOperation read when StandsForThis(read) => Returned.Receiver,
            IObjectCreationOperation => Returned.Other,
            IAwaitOperation awaited => Classify(awaited.Operation, depth),
            IInvocationOperation { TargetMethod.Name: "FromResult", Arguments: [var only] } => Classify(
                only.Value,
                depth
            ),
            IInvocationOperation call
                when Classify(ReceiverOf(call), depth) is Returned.Receiver or Returned.LikelyReceiver => ResultOf(
                call.TargetMethod,
                depth + 1
            ),
            _ => Returned.Unknown,
        };

    /// <summary>Null if its code cannot be read.</summary>
    private List<IOperation?>? ValuesReturnedBy(IMethodSymbol method)
    {
        var source = protocols.Types.Source;
        var code = source.Declares(method) ? SourceCode.DeclarationOf(method.OriginalDefinition) : null;
        var returns = code is null ? null : source.OperationOf(code)?.Descendants().OfType<IReturnOperation>();
        return returns?.Where(IsOutsideNestedFunctions).Select(exit => exit.ReturnedValue).ToList();
    }
}
