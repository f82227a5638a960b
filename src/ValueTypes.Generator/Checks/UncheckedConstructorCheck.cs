using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Checks;

/// <summary>The user's part of a value type can reach the private constructor, which checks nothing.</summary>
internal sealed class UncheckedConstructorCheck() : OperationCheck<IOperation>(DeclarationErrors.BypassesRules)
{
    protected override Diagnostic? Check(IOperation operation, KnownTypes types)
    {
        var called = operation switch
        {
            IObjectCreationOperation creation => creation.Constructor,
            IInvocationOperation { TargetMethod: { MethodKind: MethodKind.Constructor } chained } => chained,
            _ => null,
        };
        if (
            called is not { Parameters: [_, .., var marker] }
            || !marker.Type.Is("ValueTypes.CompilerServices", "Verified")
        )
        {
            return null;
        }

        var place = operation.Syntax.GetLocation();
        return Diagnostic.Create(
            DeclarationErrors.BypassesRules,
            place,
            "The unchecked constructor",
            called.ContainingType.Name,
            "Pass only the value"
        );
    }
}
