using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Order.Paths;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Transfer;

/// <summary>Decides a condition on one path. If it can go either way, one is chosen, and noted as a fact.</summary>
internal sealed class ConditionEvaluator(Run run)
{
    private static readonly IntervalSet Zero = IntervalSet.Point(0);
    private static readonly IntervalSet Truths = IntervalSet.Range(0, 1);
    private static readonly IntervalSet Integers = IntervalSet.Range(long.MinValue, ulong.MaxValue);

    public static Value.Known? ConstantOf(IOperation operation) =>
        operation.ConstantValue switch
        {
            { HasValue: false } => null,
            { Value: null } => new(0),
            { Value: bool truth } => Value.Known.Of(truth),
            { Value: char letter } => new((int)letter),
            { Value: string or float or double or decimal } => null,
            var whole => new(new BigInteger(Convert.ToDecimal(whole.Value, CultureInfo.InvariantCulture))),
        };

    public static bool IsTest(IOperation operation) =>
        operation.Type?.SpecialType == SpecialType.System_Boolean
        && operation is IBinaryOperation or IUnaryOperation or IIsPatternOperation or IIsNullOperation;

    /// <summary>Whether it is a test that must not count as handing an object on.</summary>
    public static bool LooksAtObject(IOperation operation) =>
        operation is IIsPatternOperation or IIsNullOperation
        || (IsTest(operation) && operation.ChildOperations.Any(part => part.IsNullConstant()));

    public static bool IsHasValue(IPropertyReferenceOperation read) =>
        read is { Property.Name: "HasValue", Instance.Type: var type } && type.IsNullable();

    public bool Decide(IOperation condition) =>
        condition switch
        {
            _ when ConstantOf(condition) is { } constant => !constant.Number.IsZero,
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => !Decide(not.Operand),
            IIsNullOperation test when run.Scope.GuardsDisposal(test) => IsKnownNull(test.Operand),
            IIsNullOperation test => IsNull(test.Operand),
            IPropertyReferenceOperation read when IsHasValue(read) => !IsNull(read.Instance!),
            IIsPatternOperation test => Matches(run.Evaluator.Evaluate(test.Value), test.Pattern),
            IBinaryOperation { OperatorMethod: null } binary when binary.OperatorKind.IsComparison() => Compare(binary),
            IBinaryOperation binary => Guess(
                binary,
                run.Evaluator.Evaluate(binary.LeftOperand),
                run.Evaluator.Evaluate(binary.RightOperand)
            ),
            _ => IsTrue(run.Evaluator.Evaluate(condition)),
        };

    private static IntervalSet Passing(BinaryOperatorKind comparison, BigInteger limit) =>
        comparison switch
        {
            BinaryOperatorKind.Equals => IntervalSet.Point(limit),
            BinaryOperatorKind.LessThan => IntervalSet.Range(Integers.Low, limit - 1),
            BinaryOperatorKind.LessThanOrEqual => IntervalSet.Range(Integers.Low, limit),
            _ => Integers.Except(Passing(comparison.Negate(), limit)),
        };

    /// <summary>
    /// Null if the type's values are not whole numbers. A path that needs an undefined enum value is not real.
    /// </summary>
    private static IntervalSet? DomainOf(ITypeSymbol? type)
    {
        if (type?.TypeKind == TypeKind.Enum && !type.HasAttribute("FlagsAttribute"))
        {
            var members = OrderAttributes
                .MembersOf(type)
                .Select(member => new BigInteger(
                    Convert.ToDecimal(member.ConstantValue, CultureInfo.InvariantCulture)
                ));
            return IntervalSet.Of(members.Select(number => new Interval(number, number)));
        }

        if (type.AsPrimitive() is { IsIntegral: true } integral)
        {
            return IntervalSet.Range(integral.Min, integral.Max);
        }

        return type?.SpecialType == SpecialType.System_Boolean ? Truths : null;
    }

    private bool IsTrue(Value value) => !IsIn(value, Truths, Zero);

    private bool Compare(IBinaryOperation comparison)
    {
        var (left, right) = (comparison.LeftOperand, comparison.RightOperand);
        if (comparison.OperatorKind.IsEquality() && (left.IsNullConstant() || right.IsNullConstant()))
        {
            var isNull = IsNull(left.IsNullConstant() ? right : left);
            return isNull == (comparison.OperatorKind == BinaryOperatorKind.Equals);
        }

        var first = run.Evaluator.Evaluate(left);
        var second = run.Evaluator.Evaluate(right);
        return (first, second) switch
        {
            _ when DomainOf(left.Type) is null || DomainOf(right.Type) is null => Guess(comparison, first, second),
            (_, Value.Known limit) => IsIn(first, left.Type, Passing(comparison.OperatorKind, limit.Number)),
            (Value.Known limit, _) => IsIn(second, right.Type, Passing(comparison.OperatorKind.Mirror(), limit.Number)),
            _ => Guess(comparison, first, second),
        };
    }

    private bool Matches(Value value, IPatternOperation pattern) =>
        pattern switch
        {
            IDiscardPatternOperation => true,
            INegatedPatternOperation negated => !Matches(value, negated.Pattern),
            IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And } both => Matches(value, both.LeftPattern)
                && Matches(value, both.RightPattern),
            IBinaryPatternOperation either => Matches(value, either.LeftPattern) || Matches(value, either.RightPattern),
            IConstantPatternOperation constant when constant.Value.IsNullConstant() => IsNull(value, pattern.InputType),
            IConstantPatternOperation constant => MatchesLimit(
                value,
                pattern,
                BinaryOperatorKind.Equals,
                constant.Value
            ),
            IRelationalPatternOperation relation => MatchesLimit(value, pattern, relation.OperatorKind, relation.Value),
            IDeclarationPatternOperation declaration when pattern.InputType.SameAs(pattern.NarrowedType) => Declare(
                declaration.DeclaredSymbol,
                value,
                pattern
            ),
            IRecursivePatternOperation { ChildOperations.Count: 0 } empty
                when pattern.InputType.SameAs(pattern.NarrowedType) => Declare(empty.DeclaredSymbol, value, pattern),
            _ => MatchesOther(value, pattern),
        };

    private bool MatchesLimit(
        Value value,
        IPatternOperation pattern,
        BinaryOperatorKind comparison,
        IOperation limit
    ) =>
        DomainOf(pattern.InputType) is not null && ConstantOf(limit) is { } known
            ? IsIn(value, pattern.InputType, Passing(comparison, known.Number))
            : Guess(pattern, value);

    private bool Declare(ISymbol? variable, Value value, IPatternOperation pattern)
    {
        if (variable is not null)
        {
            run.Heap.Write(variable, value);
        }

        var takesNull = pattern is IDeclarationPatternOperation { MatchesNull: true };
        return takesNull || !IsNull(value, pattern.InputType);
    }

    private bool MatchesOther(Value value, IPatternOperation pattern)
    {
        var variables = pattern
            .DescendantsAndSelf()
            .Select(part =>
                (part as IDeclarationPatternOperation)?.DeclaredSymbol
                ?? (part as IRecursivePatternOperation)?.DeclaredSymbol
            )
            .OfType<object>()
            .ToList();
        if (variables.Count > 0)
        {
            run.Heap.Release(value);
            run.World.Forget(variables);
        }

        return Guess(pattern, value);
    }

    /// <summary>Decides a test that is not understood. It counts as a value of its own.</summary>
    private bool Guess(IOperation test, params Value[] inputs) =>
        IsTrue(run.Heap.Fresh(test, Evaluator.SourcesOf(inputs)));

    private bool IsIn(Value value, ITypeSymbol? type, IntervalSet passing) => IsIn(value, DomainOf(type)!, passing);

    /// <summary>Disposing what may be null does no harm, and a fork here would double the paths at each using.</summary>
    private bool IsKnownNull(IOperation resource) =>
        run.Evaluator.Evaluate(resource) is Value.Known { Number.IsZero: true };

    private bool IsNull(IOperation operand) => IsNull(run.Evaluator.Evaluate(operand), operand.Type);

    private bool IsNull(Value value, ITypeSymbol? type)
    {
        if (type is { IsValueType: true } && !type.IsNullable())
        {
            return false;
        }

        return value is Value.Instance instance ? IsNull(instance) : IsIn(value, Truths, Zero, isAboutNull: true);
    }

    private bool IsNull(Value.Instance instance)
    {
        var tracked = run.World.Objects[instance.Id];
        if (instance.Id is IObjectCreationOperation)
        {
            return false;
        }

        var sources = Heap.Sources(instance.Id is ISymbol variable ? variable : tracked.Type);
        var isNull = IsIn(new Value.Unknown(instance, sources), Truths, Zero, isAboutNull: true);
        run.World.Set(instance.Id, isNull ? tracked with { IsVoid = true } : tracked);
        return isNull;
    }

    private bool IsIn(Value value, IntervalSet domain, IntervalSet passing, bool isAboutNull = false)
    {
        if (value is not Value.Unknown subject)
        {
            return passing.Contains((value as Value.Known)?.Number ?? 1);
        }

        var known = run.World.Facts.Find(fact => fact.Subject == subject);
        var possible = known?.Possible ?? domain;
        if (!possible.Overlaps(passing) || possible.IsSubsetOf(passing))
        {
            return possible.Overlaps(passing);
        }

        var passes = run.ChooseTruth();
        var learned = new Fact(subject, passes ? possible.Intersect(passing) : possible.Except(passing), domain)
        {
            IsAboutNull = isAboutNull,
            IsRepeated = run.Heap.Retested.Contains(subject),
        };
        run.World.Facts = known is null ? run.World.Facts.Add(learned) : run.World.Facts.Replace(known, learned);
        return passes;
    }
}
