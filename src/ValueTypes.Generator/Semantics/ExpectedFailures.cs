using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>Finds code that is meant to fail: a test of the failure, or a <c>try</c> that handles it.</summary>
/// <param name="model">The model of the code.</param>
/// <param name="needsCertainty">Whether only a handler that certainly ends the exception counts, as in a proof.</param>
internal sealed class ExpectedFailures(SemanticModel model, bool needsCertainty)
{
    public const string InvalidValue = "ValueTypes.InvalidValueException";
    public const string BadFormat = "ValueTypes.ValueFormatException";
    public const string OutOfRange = "System.ArgumentOutOfRangeException";
    public const string DivisionByZero = "System.DivideByZeroException";

    private const string UnsetRead = "System.InvalidOperationException";

    private readonly TestCode _tests = new(model, trustsOwnNames: !needsCertainty);

    public bool IsInTest(SyntaxNode node) => _tests.IsInTest(node);

    /// <summary>Whether the code is handed to something that expects it to throw.</summary>
    public bool IsAsserted(SyntaxNode node) => _tests.IsAssertedToFail(node);

    /// <summary>Whether the code is an argument of a call on a mock that is only being checked or set up.</summary>
    public static bool IsPlaceholder(SyntaxNode node) => TestCode.IsArgumentOfMock(node);

    /// <summary>Whether a <c>try</c> around the code handles an exception, given by its full name.</summary>
    public bool IsCaught(SyntaxNode node, string exception) => Handlers(node, exception).Any();

    /// <summary>Whether a handler expects this exception in particular, as any in a test does.</summary>
    public bool IsCaughtOnPurpose(SyntaxNode node, string exception) =>
        Handlers(node, exception).Any(clause => CaughtType(clause)?.ToDisplayString() == exception || IsInTest(node));

    /// <summary>Whether the code may make an unset value on purpose.</summary>
    public bool AllowsUnset(SyntaxNode node) =>
        IsInTest(node) || IsAsserted(node) || IsPlaceholder(node) || IsCaughtOnPurpose(node, UnsetRead);

    private static bool RunsLater(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryBodySyntax;

    private IEnumerable<CatchClauseSyntax> Handlers(SyntaxNode node, string exception)
    {
        if (model.Compilation.GetTypeByMetadataName(exception) is not { } thrown)
        {
            yield break;
        }

        foreach (var block in node.Ancestors().TakeWhile(parent => !needsCertainty || !RunsLater(parent)))
        {
            if (block.Parent is not TryStatementSyntax statement || statement.Block != block)
            {
                continue;
            }

            // A handler that keeps the exception can throw it again anywhere, beyond the reach of those further out.
            if (needsCertainty && statement.Catches.Any(clause => Takes(clause, thrown) != false && MayKeepIt(clause)))
            {
                yield break;
            }

            if (HandlerIn(statement, thrown) is { } handler)
            {
                yield return handler;
            }
        }
    }

    private CatchClauseSyntax? HandlerIn(TryStatementSyntax statement, ITypeSymbol thrown)
    {
        foreach (var clause in statement.Catches)
        {
            var takesIt = Takes(clause, thrown);
            if (takesIt == false)
            {
                continue;
            }

            if (MayThrowItAgain(clause))
            {
                return null;
            }

            if (takesIt == true || !needsCertainty)
            {
                return clause;
            }
        }

        return null;
    }

    private ITypeSymbol? CaughtType(CatchClauseSyntax clause) =>
        clause.Declaration is null ? null : model.GetTypeInfo(clause.Declaration.Type).Type;

    /// <summary>Null if that depends on something other than the type of the exception.</summary>
    private bool? Takes(CatchClauseSyntax clause, ITypeSymbol thrown)
    {
        var variable = clause.Declaration is null ? null : model.GetDeclaredSymbol(clause.Declaration);
        var filter = clause.Filter is null ? null : model.GetOperation(clause.Filter.FilterExpression);
        bool? passesFilter = clause.Filter is null ? true : Test(filter);
        return clause.Declaration is null ? passesFilter : IsA(CaughtType(clause)) & passesFilter;

        bool? IsA(ITypeSymbol? type) => type is ITypeParameterSymbol ? null : thrown.WithBaseTypes().Any(type.SameAs);

        bool? Test(IOperation? test) =>
            test switch
            {
                IIsTypeOperation check when IsException(check.ValueOperand) => IsA(check.TypeOperand),
                IIsPatternOperation check when IsException(check.Value) => Test(check.Pattern),
                ITypePatternOperation pattern => IsA(pattern.MatchedType),
                IDeclarationPatternOperation pattern => IsA(pattern.NarrowedType),
                INegatedPatternOperation negated => !Test(negated.Pattern),
                IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } negated => !Test(negated.Operand),
                IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.Or } either => Test(either.LeftPattern)
                    | Test(either.RightPattern),
                IBinaryPatternOperation both => Test(both.LeftPattern) & Test(both.RightPattern),
                IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either => InOrder(
                    Test(either.LeftOperand),
                    Test(either.RightOperand)
                ),
                IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both => Test(both.LeftOperand)
                    & Test(both.RightOperand),
                _ => null,
            };

        bool IsException(IOperation operand) => variable is not null && operand.Variable().SameAs(variable);
    }

    // A filter that throws counts as false, so an unknown test may hide the one after it.
    private static bool? InOrder(bool? first, bool? second) => first is null ? null : first | second;

    private bool MayThrowItAgain(CatchClauseSyntax clause) =>
        clause
            .Block.DescendantNodes(node => node is not CatchClauseSyntax)
            .Any(node => node is ThrowStatementSyntax { Expression: null })
        || UsesOfException(clause).Any(use => UserOf(use) is IThrowOperation);

    private bool MayKeepIt(CatchClauseSyntax clause) => !UsesOfException(clause).All(OnlyLooksAt);

    private IEnumerable<IOperation> UsesOfException(CatchClauseSyntax clause)
    {
        var variable = clause.Declaration is null ? null : model.GetDeclaredSymbol(clause.Declaration);
        return variable is null
            ? []
            : model.GetOperation(clause).DescendantsAndSelf().Where(use => use.Variable().SameAs(variable));
    }

    private static IOperation? UserOf(IOperation value) =>
        value.Ancestors().FirstOrDefault(parent => parent is not IConversionOperation);

    /// <summary>Whether a use of an exception cannot lead to its being thrown again.</summary>
    private static bool OnlyLooksAt(IOperation use) =>
        UserOf(use) switch
        {
            IPropertyReferenceOperation or IInterpolationOperation or IIsTypeOperation => true,
            IIsPatternOperation test => !test.Descendants()
                .Any(part => part is IDeclarationPatternOperation or IRecursivePatternOperation),
            IInvocationOperation call => call.TargetMethod.Name is nameof(ToString) or nameof(GetType),
            IArgumentOperation { Parent: IObjectCreationOperation wrapper } => wrapper
                .Type!.WithBaseTypes()
                .Any(type => type.Is("System", "Exception")),
            IArgumentOperation { Parent: IInvocationOperation call } => IsLogging(call.TargetMethod),
            _ => false,
        };

    private static bool IsLogging(IMethodSymbol method) =>
        method.ContainingType.Is("System", "Console") || method.ContainingType.IsIn("Microsoft.Extensions.Logging");
}
