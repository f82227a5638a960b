using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Turns a pattern into a condition, and gives the variables that it declares their values.</summary>
internal sealed class PatternTransfer(Frame frame, Interpreter interpreter)
{
    private const int DeepestPattern = 12;

    public AbstractValue Match(IIsPatternOperation test)
    {
        var subject = interpreter.Evaluate(test.Value);

        // Those whose value is known get it below.
        foreach (var local in test.Pattern.DescendantsAndSelf().Select(DeclaredBy).OfType<ILocalSymbol>())
        {
            interpreter.Variables.Declare(
                local,
                frame.Unknown(local.Type, subject.Sources | frame.SourceOf(local) | Sources.MayBeNarrower)
            );
        }

        return Match(test.Pattern, subject, depth: 0);
    }

    private static ISymbol? DeclaredBy(IOperation pattern) =>
        pattern switch
        {
            IDeclarationPatternOperation declaration => declaration.DeclaredSymbol,
            IRecursivePatternOperation recursive => recursive.DeclaredSymbol,
            IListPatternOperation list => list.DeclaredSymbol,
            _ => null,
        };

    /// <summary>The pattern may look into the object.</summary>
    private static AbstractValue NotUnderstood(AbstractValue subject) =>
        AbstractValue.Condition(subject.Sources | Sources.Mutable);

    private static bool KeepsType(IPatternOperation pattern) =>
        pattern.InputType.WithoutNullable().SameAs(pattern.NarrowedType.WithoutNullable());

    /// <summary>
    /// A test of an object's members, which null fails too. Nothing can read the members of null, so what their own
    /// failure says about them holds either way.
    /// </summary>
    private static AbstractValue NotNullAnd(AbstractValue subject, AbstractValue members) =>
        AbstractValue.Condition(subject.Sources | members.Sources, (state, outcome) =>
        {
            if (outcome)
            {
                return state.Assume(Conditions.IsNull(subject), false) && state.Assume(members, true);
            }

            state.DropEvidence(subject.Sources, [.. state.MembersOf(subject)]);
            return state.Branch(members, false) is not { } failed || state.Learn(failed, members.Sources);
        });

    private AbstractValue Match(IPatternOperation pattern, AbstractValue subject, int depth)
    {
        var namesAPart =
            frame.Infers
            && pattern.Descendants().Any(inner => DeclaredBy(inner) is not null && !IsOfWholeSubject(inner, pattern));
        if (subject.IsOrdinal && !namesAPart && Patterns.Passing(pattern, subject.Type) is { } passing)
        {
            DeclareCopies(pattern, subject);
            return ConditionTransfer.Condition(
                pattern.InputType,
                subject.Sources,
                Refinements.Matching(subject, passing)
            );
        }

        return pattern switch
        {
            _ when depth > DeepestPattern => NotUnderstood(subject),
            IConstantPatternOperation constant when constant.Value.IsNullConstant() => Conditions.IsNull(subject),
            INegatedPatternOperation negated => Conditions.Not(Match(negated.Pattern, subject, depth + 1)),
            _ when !frame.Infers => Undecided(pattern, subject),
            IConstantPatternOperation { Value.ConstantValue.Value: string text }
                when pattern.InputType.SpecialType == SpecialType.System_String => Conditions.IsText(subject, text),
            IBinaryPatternOperation binary => MatchBoth(binary, subject, depth + 1),
            IDiscardPatternOperation => Conditions.Always,
            IDeclarationPatternOperation or ITypePatternOperation when KeepsType(pattern) => MatchType(
                pattern,
                subject
            ),
            IRecursivePatternOperation recursive => MatchParts(recursive, subject, depth + 1),
            _ => NotUnderstood(subject),
        };
    }

    private AbstractValue Undecided(IPatternOperation pattern, AbstractValue subject)
    {
        DeclareCopies(pattern, subject);
        return NotUnderstood(subject);
    }

    private AbstractValue MatchType(IPatternOperation pattern, AbstractValue subject)
    {
        DeclareCopies(pattern, subject);
        var takesNull = pattern is IDeclarationPatternOperation { MatchesNull: true } || !CanBeNull(pattern.InputType);
        return takesNull ? Conditions.Always : Conditions.Not(Conditions.IsNull(subject));
    }

    private static bool CanBeNull(ITypeSymbol type) => !type.IsValueType || type.IsNullable();

    private AbstractValue MatchBoth(IBinaryPatternOperation binary, AbstractValue subject, int depth)
    {
        var left = Match(binary.LeftPattern, subject, depth);
        if (binary.OperatorKind == BinaryOperatorKind.Or)
        {
            return Conditions.Or(left, Match(binary.RightPattern, subject, depth));
        }

        // After a test of its type, the right side looks at the value that the left has named.
        var narrowed = KeepsType(binary.LeftPattern) ? subject : Narrowed(binary.LeftPattern, subject);
        return Conditions.And(left, Match(binary.RightPattern, narrowed, depth));
    }

    private AbstractValue Narrowed(IPatternOperation pattern, AbstractValue subject)
    {
        var named = pattern;
        while (named is IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both)
        {
            named = both.LeftPattern;
        }

        var isNamed = DeclaredBy(named) is ILocalSymbol local && local.Type.SameAs(pattern.NarrowedType);
        return (isNamed ? frame.State.Values.GetValueOrNull(new(DeclaredBy(named)!)) : null)
            ?? frame.Unknown(pattern.NarrowedType, subject.Sources | Sources.MayBeNarrower);
    }

    private AbstractValue MatchParts(IRecursivePatternOperation pattern, AbstractValue subject, int depth)
    {
        var keepsType = KeepsType(pattern);
        var owner = keepsType ? subject : Narrowed(pattern, subject);
        DeclareCopies(pattern, subject);
        var positional = pattern.DeconstructionSubpatterns.Select(
            (part, index) =>
                (Member: Deconstruction.MemberAt(pattern.NarrowedType, pattern.DeconstructSymbol, index), Pattern: part)
        );
        var named = pattern.PropertySubpatterns.Select(part =>
            (Member: (part.Member as IMemberReferenceOperation)?.Member, part.Pattern)
        );
        var members = positional
            .Concat(named)
            .Select(part => MatchMember(part.Member, part.Pattern, owner, depth))
            .Aggregate(Conditions.Always, Conditions.And);
        if (!keepsType)
        {
            return Conditions.And(NotUnderstood(subject), members);
        }

        if (!CanBeNull(pattern.InputType))
        {
            return members;
        }

        // What lies in a nullable number or a tuple may be another variable's value too, which null says nothing about.
        var hasOwnMembers = !subject.IsOrdinal && subject.Parts.IsEmpty;
        return hasOwnMembers
            ? NotNullAnd(subject, members)
            : Conditions.And(Conditions.Not(Conditions.IsNull(subject)), members);
    }

    private AbstractValue MatchMember(ISymbol? member, IPatternOperation pattern, AbstractValue owner, int depth)
    {
        if (member is null)
        {
            return NotUnderstood(owner);
        }

        // The pattern may fail before it reads the value, and so does not show that there is one.
        var value = interpreter.Members.Read(member, owner);
        return Match(
            pattern,
            value.IsCopyOf(owner) ? value with { MayBeNull = owner.MayBeNull, MayBeUnset = owner.MayBeUnset } : value,
            depth
        );
    }

    /// <summary>A variable that names the whole subject, under its own type, is a copy of it.</summary>
    private void DeclareCopies(IPatternOperation pattern, AbstractValue subject)
    {
        var sides = pattern is IBinaryPatternOperation or INegatedPatternOperation;
        foreach (
            var part in sides
                ? pattern.DescendantsAndSelf().Where(inner => IsOfWholeSubject(inner, pattern))
                : [pattern]
        )
        {
            if (
                DeclaredBy(part) is ILocalSymbol local
                && KeepsType((IPatternOperation)part)
                && frame.Describes(subject, local.Type)
            )
            {
                interpreter.Variables.Declare(local, subject.Shared());
            }
        }
    }

    private static bool IsOfWholeSubject(IOperation inner, IPatternOperation whole) =>
        inner
            .Ancestors()
            .TakeWhile(parent => parent != whole.Parent)
            .All(parent => parent is IBinaryPatternOperation or INegatedPatternOperation);
}
