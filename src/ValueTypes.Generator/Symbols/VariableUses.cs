using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ValueTypes.Generator.Symbols;

/// <summary>
/// Tells the uses of a variable that show every change to it from those that could hide one. It lists the safe uses, so
/// anything that it has not met counts as unsafe.
/// </summary>
internal static class VariableUses
{
    private static readonly HashSet<OperationKind> TakeAValue =
    [
        OperationKind.ArrayCreation,
        OperationKind.ArrayElementReference,
        OperationKind.ArrayInitializer,
        OperationKind.Binary,
        OperationKind.CaseClause,
        OperationKind.CatchClause,
        OperationKind.Coalesce,
        OperationKind.Conditional,
        OperationKind.ConditionalAccess,
        OperationKind.ConstantPattern,
        OperationKind.Conversion,
        OperationKind.DelegateCreation,
        OperationKind.EventAssignment,
        OperationKind.EventReference,
        OperationKind.FieldInitializer,
        OperationKind.FieldReference,
        OperationKind.Interpolation,
        OperationKind.IsType,
        OperationKind.Lock,
        OperationKind.NameOf,
        OperationKind.PropertyInitializer,
        OperationKind.Range,
        OperationKind.RelationalPattern,
        OperationKind.Return,
        OperationKind.SwitchExpressionArm,
        OperationKind.Throw,
        OperationKind.Tuple,
        OperationKind.TupleBinary,
        OperationKind.Unary,
        OperationKind.Using,
        OperationKind.VariableInitializer,
        OperationKind.With,
        OperationKind.YieldReturn,
    ];

    /// <summary>Whether a reference to the variable may be taken, through which it could change unseen.</summary>
    public static bool Escapes(this IOperation reference) => IsUnderRef(reference.Syntax) || !IsSafeUse(reference);

    private static bool IsUnderRef(SyntaxNode syntax) =>
        syntax.Parent switch
        {
            ParenthesizedExpressionSyntax or CheckedExpressionSyntax => IsUnderRef(syntax.Parent),
            PostfixUnaryExpressionSyntax { OperatorToken.Text: "!" } => IsUnderRef(syntax.Parent),
            var parent => parent is RefExpressionSyntax,
        };

    private static bool IsSafeUse(IOperation reference) =>
        reference.Parent switch
        {
            null => false,
            { Kind: var kind } when TakeAValue.Contains(kind) => true,
            IDeclarationExpressionOperation declaration => !declaration.Escapes(),
            IArgumentOperation argument => IsSafeArgument(argument),
            IInvocationOperation call => !TakesReceiverByReference(call.TargetMethod),
            IMemberReferenceOperation member => !TakesReceiverByReference(member.Member),
            IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation => !reference
                .Parent.Descendants()
                .Any(ReadsExtensionByReference),
            IInlineArrayAccessOperation access => access.Argument == reference,
            { Syntax: StackAllocArrayCreationExpressionSyntax or ImplicitStackAllocArrayCreationExpressionSyntax } =>
                true,
            IDeconstructionAssignmentOperation or IAwaitOperation or IForEachLoopOperation => HasOwnMembers(reference),
            IImplicitIndexerReferenceOperation indexer => indexer.Argument == reference || HasOwnMembers(reference),
            IAssignmentOperation or IIncrementOrDecrementOperation or ILoopOperation => true,
            var other when other.IsSpread() => HasOwnMembers(reference),
            var other => other.IsCollectionExpression(),
        };

    // Even an 'in' argument can be written through, with Unsafe.AsRef.
    private static bool IsSafeArgument(IArgumentOperation argument) =>
        argument.Parameter switch
        {
            { RefKind: RefKind.None } => true,
            { RefKind: RefKind.Out, ContainingSymbol: IMethodSymbol method } output => !output.HasAttribute(
                "UnscopedRefAttribute"
            ) && !CanReturnReference(method),
            { RefKind: not RefKind.Ref } readOnly => IsOnlyCopied(readOnly, argument.SemanticModel?.Compilation)
                && !IsWrittenByItsCall(argument),
            _ => false,
        };

    /// <summary>Whether the callee's source shows that it does nothing with a parameter but read its value.</summary>
    private static bool IsOnlyCopied(IParameterSymbol parameter, Compilation? compilation)
    {
        if (
            parameter.ContainingSymbol is not IMethodSymbol method
            || method.CanBeOverridden()
            || method.IsPartialDefinition
        )
        {
            return false;
        }

        var names = method.FirstDeclaration()?.DescendantNodes().OfType<IdentifierNameSyntax>();
        return method.MethodKind != MethodKind.DelegateInvoke
            && names?.Where(name => name.Identifier.ValueText == parameter.Name).All(IsOperand) == true;

        bool IsOperand(SyntaxNode name) =>
            name.Parent
                is BinaryExpressionSyntax
                    or ArrowExpressionClauseSyntax
                    or ReturnStatementSyntax
                    or EqualsValueClauseSyntax
                    or InterpolationSyntax
                    or IsPatternExpressionSyntax
                    or SwitchExpressionSyntax
                    or ConditionalExpressionSyntax
            || IsPassedByValue(name, compilation);
    }

    [System.Diagnostics.CodeAnalysis.SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "Only a callee that passes on an 'in' parameter is bound."
    )]
    private static bool IsPassedByValue(SyntaxNode name, Compilation? compilation) =>
        name.Parent is ArgumentSyntax argument
        && compilation?.ContainsSyntaxTree(name.SyntaxTree) == true
        && compilation.GetSemanticModel(name.SyntaxTree).GetOperation(argument)
            is IArgumentOperation { Parameter.RefKind: RefKind.None };

    /// <summary>As in <c>Use(in n, n = 13)</c>, where the callee sees the later value.</summary>
    private static bool IsWrittenByItsCall(IArgumentOperation argument)
    {
        var passed = argument.Descendants().Select(part => part.Variable()).OfType<ISymbol>().ToList();
        return argument.Parent!.Descendants().Any(other => other.IsWritten() && passed.Exists(other.Variable().SameAs));
    }

    // Before C# 11, any out parameter could be returned by reference.
    private static bool CanReturnReference(IMethodSymbol method) =>
        method.RefKind != RefKind.None || method.ReturnType.IsRefLikeType;

    private static bool TakesReceiverByReference(ISymbol member) =>
        member.ExtensionReceiver() is { RefKind: not RefKind.None };

    private static bool ReadsExtensionByReference(IOperation operation) =>
        operation is IPropertyReferenceOperation read && TakesReceiverByReference(read.Property);

    // A number can be awaited, enumerated or taken apart only by an extension, which may take it by reference.
    private static bool HasOwnMembers(IOperation reference) => reference.Type.AsPrimitive() is not { IsString: false };
}
