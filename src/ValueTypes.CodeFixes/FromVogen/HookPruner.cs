using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Takes out of <c>Validate</c> the tests that no value can fail once it has passed the new rules.</summary>
internal sealed class HookPruner(Operands operands, ValueSpace space, IntervalSet passing, Edits edits)
{
    private readonly ConditionReader _conditions = new(operands, space);

    public void Prune(IOperation? operation)
    {
        switch (operation?.WithoutConversions())
        {
            case IBlockOperation block:
                block.Operations.ToList().ForEach(Prune);
                break;
            case IReturnOperation result:
                Prune(result.ReturnedValue);
                break;
            case IConditionalOperation branch:
                PruneBranch(branch);
                break;
            case ISwitchExpressionOperation choice:
                PruneArms(choice);
                break;
        }
    }

    // Without its last use, a local would draw a warning.
    private static bool UsesLocals(IOperation? operation) =>
        operation?.DescendantsAndSelf().Any(part => part is ILocalReferenceOperation) == true;

    private bool? Decide(Condition condition)
    {
        if (!condition.IsPlain)
        {
            return null;
        }

        if (passing.IsSubsetOf(condition.True))
        {
            return true;
        }

        return passing.IsSubsetOf(condition.False) ? false : null;
    }

    private bool? Decide(IOperation test) => UsesLocals(test) ? null : Decide(_conditions.Read(test));

    private void PruneBranch(IConditionalOperation branch)
    {
        var outcome = Decide(branch.Condition);
        var (live, dead) = outcome == true ? (branch.WhenTrue, branch.WhenFalse) : (branch.WhenFalse, branch.WhenTrue);
        if (outcome is { } holds && !UsesLocals(dead) && CanGiveWayTo(branch.Syntax, live?.Syntax, holds))
        {
            KeepOnly(branch.Syntax, live?.Syntax);
            Prune(live);
            return;
        }

        if (outcome is null)
        {
            PruneOperands(branch.Condition);
            Prune(branch.WhenTrue);
            Prune(branch.WhenFalse);
        }
    }

    // A bare block reads badly, and a bare return would make the code after it unreachable.
    private static bool CanGiveWayTo(SyntaxNode branch, SyntaxNode? live, bool holds)
    {
        if (branch is not IfStatementSyntax)
        {
            return true;
        }

        var isLast = (branch.Parent as BlockSyntax)?.Statements.Last() == branch;
        return live switch
        {
            null => branch.Parent is BlockSyntax { Statements.Count: > 1 } or ElseClauseSyntax,
            IfStatementSyntax => !holds,
            ReturnStatementSyntax => isLast,
            _ => false,
        };
    }

    private void KeepOnly(SyntaxNode branch, SyntaxNode? live)
    {
        if (live is not null)
        {
            edits.Unwrap(branch, live);
        }
        else if (branch.Parent is ElseClauseSyntax clause)
        {
            edits.Delete(branch.SyntaxTree, clause.GetFirstToken().GetPreviousToken().Span.End, branch.Span.End);
        }
        else
        {
            edits.RemoveWithComments(branch);
        }
    }

    private void PruneOperands(IOperation test)
    {
        const BinaryOperatorKind and = BinaryOperatorKind.ConditionalAnd;
        if (test is not IBinaryOperation { OperatorKind: and or BinaryOperatorKind.ConditionalOr } pair)
        {
            return;
        }

        var syntax = (BinaryExpressionSyntax)pair.Syntax;
        var neutral = pair.OperatorKind == and;
        if (Decide(pair.LeftOperand) == neutral)
        {
            edits.Unwrap(syntax, syntax.Right);
            PruneOperands(pair.RightOperand);
        }
        else if (Decide(pair.RightOperand) == neutral)
        {
            edits.Unwrap(syntax, syntax.Left);
            PruneOperands(pair.LeftOperand);
        }
        else
        {
            PruneOperands(pair.LeftOperand);
            PruneOperands(pair.RightOperand);
        }
    }

    private void PruneArms(ISwitchExpressionOperation choice)
    {
        // Without a last arm for everything else, the compiler would miss the ones that go.
        if (choice.Arms.LastOrDefault() is not { Pattern: IDiscardPatternOperation, Guard: null })
        {
            return;
        }

        var subject = operands.SubjectOf(choice.Value);
        foreach (var arm in choice.Arms.Take(choice.Arms.Length - 1).Where(arm => !UsesLocals(arm)))
        {
            if (Decide(_conditions.ReadCase(subject, arm.Pattern, arm.Guard)) == false)
            {
                var comma = arm.Syntax.GetLastToken().GetNextToken();
                edits.Remove(arm.Syntax.SyntaxTree, TextSpan.FromBounds(arm.Syntax.SpanStart, comma.Span.End));
            }
        }
    }
}
