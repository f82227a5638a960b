using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Semantics;

/// <summary>
/// Sorts every kind of operation by whether it can call a method. The kinds are named in text, so that those of newer
/// compilers can be listed. Proof mode refuses a kind that is in neither list.
/// </summary>
internal static class OperationKinds
{
    /// <summary>The kinds whose calls <see cref="Calls"/> lists.</summary>
    private const string Calling = """
        None Invocation ObjectCreation PropertyReference Conversion Binary Unary CompoundAssignment Increment Decrement
        TupleBinary Coalesce Loop Using UsingDeclaration Await DeconstructionAssignment CollectionExpression
        ImplicitIndexerReference RecursivePattern ListPattern SlicePattern DelegateCreation AddressOf
        DynamicInvocation DynamicObjectCreation DynamicIndexerAccess
        """;

    /// <summary>
    /// The kinds that call nothing themselves, or only members that can take no number and make no value type.
    /// </summary>
    private const string NotCalling = """
        Invalid Block VariableDeclarationGroup VariableDeclaration VariableDeclarator VariableInitializer Switch
        SwitchCase CaseClause Labeled Branch Empty Return YieldBreak YieldReturn Lock Try CatchClause Throw
        ExpressionStatement LocalFunction AnonymousFunction FlowAnonymousFunction MethodBody ConstructorBody
        FieldInitializer PropertyInitializer ParameterInitializer Attribute Literal Utf8String DefaultValue TypeOf SizeOf
        NameOf Discard LocalReference ParameterReference FieldReference MethodReference EventReference InstanceReference
        ArrayElementReference InlineArrayAccess DynamicMemberReference Conditional ConditionalAccess
        ConditionalAccessInstance Parenthesized IsType IsPattern ConstantPattern DeclarationPattern DiscardPattern
        TypePattern RelationalPattern BinaryPattern NegatedPattern PropertySubpattern SwitchExpression SwitchExpressionArm
        SimpleAssignment CoalesceAssignment EventAssignment DeclarationExpression Tuple Range With Argument
        OmittedArgument ArrayCreation ArrayInitializer AnonymousObjectCreation TypeParameterObjectCreation
        ObjectOrCollectionInitializer MemberInitializer CollectionElementInitializer Spread
        CollectionExpressionElementsPlaceholder TranslatedQuery FunctionPointerInvocation InterpolatedString
        InterpolatedStringText Interpolation InterpolatedStringAddition InterpolatedStringHandlerCreation
        InterpolatedStringAppendLiteral InterpolatedStringAppendFormatted InterpolatedStringAppendInvalid
        InterpolatedStringHandlerArgumentPlaceholder FlowCapture FlowCaptureReference IsNull CaughtException
        StaticLocalInitializationSemaphore Stop End RaiseEvent ReDim ReDimClause
        """;

    private static readonly HashSet<OperationKind> CallingKinds = Parse(Calling);
    private static readonly HashSet<OperationKind> OtherKinds = Parse(NotCalling);

    public static bool CanCall(OperationKind kind) => CallingKinds.Contains(kind);

    public static bool IsClassified(OperationKind kind) => OtherKinds.Contains(kind) || CanCall(kind);

    private static HashSet<OperationKind> Parse(string names) =>
        [
            .. names
                .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                .Where(name => Enum.IsDefined(typeof(OperationKind), name))
                .Select(name => (OperationKind)Enum.Parse(typeof(OperationKind), name)),
        ];
}
