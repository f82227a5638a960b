using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>What the call-order analysis asks about the methods that are called.</summary>
internal static class Callees
{
    /// <summary>The name by which a user knows the method.</summary>
    public static string CallName(this IMethodSymbol method) =>
        method switch
        {
            { MethodKind: MethodKind.Constructor } => $"new {method.ContainingType.Name}",
            { AssociatedSymbol: IPropertySymbol { IsIndexer: true } } => "The indexer",
            _ => (method.AssociatedSymbol ?? method).Name.Split('.')[^1],
        };

    public static bool IsTask(this ITypeSymbol? type) =>
        type is { Name: "Task" or "ValueTask" } && type.IsIn("System.Threading.Tasks");

    /// <summary>The result of a task. Any other type stands for itself.</summary>
    public static ITypeSymbol Awaited(this ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeArguments: [var result] } && type.IsTask() ? result : type;

    /// <summary>The override or implementation that runs for an object of this type.</summary>
    public static IMethodSymbol RunOn(this IMethodSymbol method, ITypeSymbol type)
    {
        var called = method.ConstructedFrom;
        if (called.ContainingType.TypeKind == TypeKind.Interface)
        {
            called = type.FindImplementationForInterfaceMember(called) as IMethodSymbol ?? called;
        }

        var namesakes = type.WithBaseTypes().SelectMany(owner => owner.GetMembers(called.Name)).OfType<IMethodSymbol>();
        return namesakes.FirstOrDefault(candidate => Overrides(candidate, called)) ?? called;
    }

    /// <summary>Whether it only looks at what it is given, so that it can neither move nor keep an object.</summary>
    public static bool OnlyInspects(this IMethodSymbol method) =>
        method.ContainingType.Name is "ArgumentNullException" or "Monitor" or "GC" && method.IsFramework();

    /// <summary>Whether it is sure to run none of the user's code.</summary>
    public static bool IsHarmless(this IMethodSymbol method) =>
        method.OnlyInspects()
        || (method.ContainingType.Name is "Console" or "Math" or "String" or "Debug" && method.IsFramework());

    /// <summary>Whether it is a helper that ends in a throw, and has no other way out.</summary>
    public static bool AlwaysThrows(this IMethodSymbol method, SourceCode source)
    {
        var isHelper = method is { ReturnsVoid: true, IsAsync: false } && !method.MayBeLeftOut();
        if (!isHelper || source.BodyOf(method) is not IMethodBodyOperation body)
        {
            return false;
        }

        var last = (body.BlockBody ?? body.ExpressionBody)?.Operations.LastOrDefault();
        var ending = (last as IExpressionStatementOperation)?.Operation ?? last;
        return ending is IThrowOperation thrown
            && !IsStub(thrown)
            && !body.Descendants().OfType<IReturnOperation>().Any();
    }

    /// <summary>Whether the object that is passed here lives on in a field or collection.</summary>
    public static bool IsKept(this IParameterSymbol parameter, SourceCode source)
    {
        if (parameter.ContainingSymbol is not IMethodSymbol method)
        {
            return false;
        }

        var uses = source.BodyOf(method)?.Descendants().OfType<IParameterReferenceOperation>() ?? [];
        return method.MethodKind == MethodKind.Constructor
            || uses.Any(use => use.Parameter.SameAs(parameter.OriginalDefinition) && IsStored(use));
    }

    /// <summary>A stream or component can put its rule only on the <c>Dispose(bool)</c> that this calls.</summary>
    public static IMethodSymbol? DisposeCore(this IMethodSymbol method, ITypeSymbol type) =>
        method is { Name: "Dispose" or "DisposeAsync" or "Close", Parameters.IsEmpty: true }
            ? type.WithBaseTypes()
                .SelectMany(owner => owner.GetMembers("Dispose"))
                .OfType<IMethodSymbol>()
                .FirstOrDefault(core => core.Parameters is [{ Type.SpecialType: SpecialType.System_Boolean }])
            : null;

    private static bool IsStub(IThrowOperation thrown) =>
        thrown.Exception?.WithoutConversions().Type?.Name == nameof(NotImplementedException);

    private static bool IsStored(IOperation value) =>
        value.Parent switch
        {
            IConversionOperation conversion => IsStored(conversion),
            IAssignmentOperation assignment => assignment.Target
                is IMemberReferenceOperation
                    or IArrayElementReferenceOperation,
            IArgumentOperation { Parent: IInvocationOperation call } => call.TargetMethod.Name
                is "Add"
                    or "TryAdd"
                    or "Insert"
                    or "Push"
                    or "Enqueue",
            IArgumentOperation { Parent: IObjectCreationOperation } => true,
            _ => false,
        };

    private static bool Overrides(IMethodSymbol? method, IMethodSymbol other) =>
        method is not null
        && (method.OriginalDefinition.SameAs(other.OriginalDefinition) || Overrides(method.OverriddenMethod, other));
}
