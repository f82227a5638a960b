using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

// Operators, conversions and patterns.
internal sealed partial class Evaluator
{
    private static bool IsBuiltIn(IMethodSymbol? method) => method is null || method.ContainingType.AsPrimitive() is not null;

    private static AbstractValue Test(Sources sources, Implication? implies) => AbstractValue.Boolean() with { Sources = sources, Implies = implies };

    // It says nothing about what is inside the object, but it can tell which earlier path was taken.
    private static AbstractValue NullTest(Sources sources) => Test(sources, (state, _) =>
    {
        state.Doubt(sources, isLasting: false);
        return true;
    });

    private AbstractValue Binary(IBinaryOperation binary)
    {
        var method = binary.OperatorMethod;
        var left = Pass(binary.LeftOperand, types.Contract(method?.Parameters.FirstOrDefault()));
        var right = Pass(binary.RightOperand, types.Contract(method?.Parameters.LastOrDefault()));
        if (!PassingSet.IsComparison(binary.OperatorKind))
        {
            return Calculate(binary, binary.OperatorKind, method, left, right, binary.IsChecked);
        }

        var sources = left.Sources | right.Sources;
        if (binary.ChildOperations.Any(operand => operand.WithoutConversions().ConstantValue is { HasValue: true, Value: null }) && binary.Type?.SpecialType == SpecialType.System_Boolean)
        {
            return NullTest(sources);
        }

        if (binary.IsLifted || !left.IsOrdinal || left.Type != right.Type || !(IsBuiltIn(method) || ComparesValues(method!, left, right)))
        {
            return Unknown(binary.Type, sources);
        }

        var implies = Comparisons.Between(binary.OperatorKind, left, right);
        return Test(sources, binary.LeftOperand.Type?.TypeKind == TypeKind.Enum ? Unexplained(implies, sources) : implies);
    }

    // The cases of an enum may be all there are, though its underlying type has more.
    private static Implication Unexplained(Implication implies, Sources sources) => (state, outcome) =>
    {
        state.DoubtUnexplained(sources);
        return implies(state, outcome);
    };

    // An unset value sorts first, so a comparison is a fact only against a value that is certainly set.
    private bool ComparesValues(IMethodSymbol method, AbstractValue left, AbstractValue right) =>
        types.Find(method.ContainingType) is { } known && known.Generates("CompareTo") && known.Generates("Equals") && known.Generates(OperatorName(method))
        && method.Parameters.All(parameter => parameter.Type.SameAs(method.ContainingType))
        && (!known.CanBeUnset || (left.Exact is not null) != (right.Exact is not null));

    private static string OperatorName(IMethodSymbol method) =>
        "operator " + SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(method.Name));

    private AbstractValue Calculate(IOperation operation, BinaryOperatorKind kind, IMethodSymbol? method, AbstractValue left, AbstractValue right, bool isChecked)
    {
        var sources = left.Sources | right.Sources;
        if (types.Find(method?.ContainingType) is { Rules.Arithmetic: true } known && known.Generates(OperatorName(method!)) && IsGeneratedArithmetic(method!, kind, known))
        {
            var (a, b) = (Numeric.Convert(left, known.Primitive, false), Numeric.Convert(right, known.Primitive, false));
            var exact = Numeric.Exactly(kind, a, b) ?? AbstractValue.Any(known.Primitive) with { Set = PassingSet.Comparing(BinaryOperatorKind.NotEquals, null, null) };
            reporter.Arithmetic(new(known, operation, operation.Syntax), exact, a.IsFinite && b.IsFinite && !(kind == BinaryOperatorKind.Divide && b.Set.Contains(0)));
            return Created(known, exact with { Sources = sources }, operation.Type);
        }

        var type = operation.Type.AsPrimitive();
        if (!IsBuiltIn(method) || type is not ({ IsNumber: true } or { IsIntegral: true }))
        {
            return Promised(types.ReturnContract(method), operation.Type, sources | Sources.Chosen);
        }

        // In x *= 0.5f and byteValue += 1, the work is done in a wider type and converted back.
        var isShift = kind is BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift or BinaryOperatorKind.UnsignedRightShift;
        var wide = type.IsIntegral && type.Max < int.MaxValue ? Primitive.Int : type;
        return left.Type == type && (isShift || right.Type == wide || right.Type == type)
            ? Numeric.Convert(Numeric.Apply(kind, Numeric.Convert(left, wide, false), right, wide, isChecked), type, isChecked)
            : AbstractValue.Any(type) with { Sources = sources };
    }

    private static bool IsGeneratedArithmetic(IMethodSymbol method, BinaryOperatorKind kind, KnownType known) =>
        kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply or BinaryOperatorKind.Divide
        && method.ReturnType.SameAs(method.ContainingType)
        && method.Parameters.All(parameter => parameter.Type.AsPrimitive() == known.Primitive || parameter.Type.SameAs(method.ContainingType))
        && (kind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract || method.Parameters[1].Type.AsPrimitive() is not null
            || (kind == BinaryOperatorKind.Multiply && method.Parameters[0].Type.AsPrimitive() is not null));

    private AbstractValue Compound(ICompoundAssignmentOperation compound)
    {
        var before = Evaluate(compound.Target);
        var right = Pass(compound.Value, types.Contract(compound.OperatorMethod?.Parameters.LastOrDefault()));
        return Store(compound.Target, before.Sources, Calculate(compound, compound.OperatorKind, compound.OperatorMethod, before, right, compound.IsChecked));
    }

    private AbstractValue Step(IIncrementOrDecrementOperation step)
    {
        var before = Evaluate(step.Target);
        var type = types.Find(step.Type?.WithoutNullable())?.Primitive ?? before.Type;
        var one = Numeric.Convert(AbstractValue.Point(Primitive.Int, 1), type, false);
        var kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
        var after = Store(step.Target, before.Sources, Calculate(step, kind, step.OperatorMethod, before, one, step.IsChecked));
        return step.IsPostfix ? before : after;
    }

    private AbstractValue Store(IOperation target, Sources owner, AbstractValue after)
    {
        if (types.Contract((Resolve(target) as IPropertyReferenceOperation)?.Property.SetMethod?.Parameters.LastOrDefault()) is { } contract)
        {
            reporter.Value(new(contract, target, target.Syntax), Numeric.Convert(after, contract.Primitive, false));
        }

        Write(target, after, owner);
        return after;
    }

    private AbstractValue Unary(IUnaryOperation unary)
    {
        var operand = Evaluate(unary.Operand);
        var type = unary.Type.AsPrimitive();
        return unary.OperatorKind switch
        {
            _ when unary.IsLifted || !IsBuiltIn(unary.OperatorMethod) || !operand.IsOrdinal || operand.Set.IsEmpty => Unknown(unary.Type, operand.Sources | Sources.Chosen),
            UnaryOperatorKind.Not => Test(operand.Sources, (state, outcome) => state.Assume(operand, !outcome)),
            UnaryOperatorKind.Minus when type is { IsNumber: true } => Numeric.Negate(operand, type, unary.IsChecked),
            UnaryOperatorKind.Plus => Numeric.Convert(operand, type, false),
            UnaryOperatorKind.BitwiseNegation when type is { IsInteger: true } =>
                Numeric.Apply(BinaryOperatorKind.Subtract, AbstractValue.Point(type, type.Min.IsZero ? type.Max : -1), operand, type, false),
            _ => Unknown(unary.Type, operand.Sources | Sources.Chosen),
        };
    }

    private AbstractValue Convert(IConversionOperation conversion)
    {
        var method = conversion.OperatorMethod;
        var operand = Pass(conversion.Operand, types.Contract(method?.Parameters.FirstOrDefault()));
        if (method is not null && types.Find(method.ContainingType) is { } known)
        {
            if (method.Parameters[0].Type.AsPrimitive() == known.Primitive && known.Generates($"operator {known.Rules.Name}"))
            {
                return Construct(new(known, conversion.Operand, conversion.Syntax), operand, conversion.Type);
            }

            if (conversion.Type.AsPrimitive() == known.Primitive && method.ReturnType.AsPrimitive() == known.Primitive && known.Generates($"operator {known.Primitive.Code}"))
            {
                return Underlying(known, operand);
            }
        }

        if (!IsBuiltIn(method))
        {
            return Promised(types.ReturnContract(method), conversion.Type, operand.Sources | Sources.Chosen);
        }

        return conversion.Operand.Type.SameAs(conversion.Type) ? operand
            : Constants.PrimitiveOf(conversion.Operand.Type) is not null && Constants.PrimitiveOf(conversion.Type) is { } type ? Numeric.Convert(operand, type, conversion.IsChecked)
            : Unknown(conversion.Type, operand.Sources | (operand.Type is null ? default : Sources.Chosen));
    }

    private AbstractValue Match(IIsPatternOperation test)
    {
        var subject = Evaluate(test.Value);
        foreach (var pattern in test.Pattern.DescendantsAndSelf().OfType<IPatternOperation>())
        {
            var declared = (pattern as IDeclarationPatternOperation)?.DeclaredSymbol ?? (pattern as IRecursivePatternOperation)?.DeclaredSymbol ?? (pattern as IListPatternOperation)?.DeclaredSymbol;
            if (declared is ILocalSymbol local && variables.IsTracked(local, function))
            {
                var isWhole = pattern.Ancestors().TakeWhile(parent => parent != test).All(parent => parent is IBinaryPatternOperation or INegatedPatternOperation);
                _state.Values[new(local)] = isWhole && local.Type.SameAs(test.Value.Type) ? subject : Unknown(local.Type, subject.Sources | SourceOf(local) | Sources.Chosen);
            }
        }

        if (test.Pattern is IConstantPatternOperation or INegatedPatternOperation { Pattern: IConstantPatternOperation }
            && test.Pattern.Descendants().Any(part => part.ConstantValue is { HasValue: true, Value: null }))
        {
            return NullTest(subject.Sources);
        }

        var implies = subject.IsOrdinal && PassingSet.Of(test.Pattern, subject.Type) is { } matches ? Comparisons.Matching(subject, matches) : null;
        return Test(subject.Sources | (implies is null ? Sources.Changing : default), implies is not null && test.Value.Type?.TypeKind == TypeKind.Enum ? Unexplained(implies, subject.Sources) : implies);
    }
}
