using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>The operators behind conversions, most of which have no operation of their own.</summary>
internal sealed class ConversionCalls(SemanticModel model)
{
    public IEnumerable<MadeCall> Of(IConversionOperation conversion)
    {
        var from = IsDynamicItem(conversion.Operand) ? model.Compilation.DynamicType : conversion.Operand.Type;
        if (conversion.OperatorMethod is not { } method)
        {
            return MayHideOperators(from) ? Between(from, conversion.Type, conversion.Syntax) : [];
        }

        MadeCall call = new(method, conversion.Syntax, [conversion.Operand], CallEvidence.Written);
        return [call, .. Around(method, from, conversion.Type, conversion.Syntax)];
    }

    /// <summary>A type with no <c>++</c> of its own is converted to one that has, and back.</summary>
    public IEnumerable<MadeCall> Of(IIncrementOrDecrementOperation step)
    {
        var type = step.Target.Type?.WithoutNullable();
        if (type is null || type.AsPrimitive() is not null)
        {
            return [];
        }

        if (step.OperatorMethod is not { } method)
        {
            return Operators(type, step.Syntax, WellKnownMemberNames.ImplicitConversionName);
        }

        return method.Parameters is [var operand]
            ? [.. Between(type, operand.Type, step.Syntax), .. Between(method.ReturnType, type, step.Syntax)]
            : [];
    }

    /// <summary>The compiler says that a <c>dynamic</c> collection holds objects, yet binds their conversion at run time.</summary>
    public ITypeSymbol? ItemTypeOf(CommonForEachStatementSyntax loop) =>
        model.GetTypeInfo(loop.Expression).Type as IDynamicTypeSymbol
        ?? model.GetForEachStatementInfo(loop).ElementType;

    public IEnumerable<MadeCall> Of(ITupleBinaryOperation test) =>
        Compared(test.LeftOperand.Type, test.RightOperand.Type, test.Syntax);

    public IEnumerable<MadeCall> Of(IDeconstructionAssignmentOperation assignment) =>
        OfDeconstruction(assignment.Target, assignment.Value.Type, assignment.Value);

    public IEnumerable<MadeCall> OfDeconstruction(IOperation target, ITypeSymbol? from, IOperation? value = null)
    {
        DeconstructionInfo? info = target.Syntax.Parent switch
        {
            AssignmentExpressionSyntax assignment => model.GetDeconstructionInfo(assignment),
            ForEachVariableStatementSyntax loop => model.GetDeconstructionInfo(loop),
            _ => null,
        };
        return info is null ? [] : Deconstruction(info.Value, target, from, value);
    }

    /// <summary>The operators that turn one type into another, element by element for tuples.</summary>
    public IEnumerable<MadeCall> Between(ITypeSymbol? from, ITypeSymbol? to, SyntaxNode at)
    {
        if (from is null || to is null || from.SameAs(to))
        {
            return [];
        }

        if (from.TypeKind == TypeKind.Dynamic)
        {
            return Operators(
                to.WithoutNullable(),
                at,
                WellKnownMemberNames.ImplicitConversionName,
                WellKnownMemberNames.ExplicitConversionName
            );
        }

        if (ElementsOf(from) is [_, ..] sources && ElementsOf(to) is [_, ..] targets)
        {
            return sources.Zip(targets, (source, target) => Between(source, target, at)).SelectMany(calls => calls);
        }

        if (model.Compilation.ClassifyConversion(from, to).MethodSymbol is not { } method)
        {
            return [];
        }

        // In a checked context, the compiler takes the checked twin of the operator.
        var twins = Operators(method.ContainingType, at, WellKnownMemberNames.CheckedExplicitConversionName)
            .Where(twin => twin.Method.ReturnType.SameAs(method.ReturnType));
        return
        [
            MadeCall.WithUnknownInputs(method, at, CallEvidence.Implied),
            .. twins,
            .. Around(method, from, to, at),
        ];
    }

    /// <summary>
    /// Each operator of a type that has one of these names, when the compiler does not say which it takes.
    /// </summary>
    public static IEnumerable<MadeCall> Operators(ITypeSymbol type, SyntaxNode at, params string[] names) =>
        type.WithBaseTypes()
            .SelectMany(owner => names.SelectMany(name => owner.GetMembers(name)))
            .OfType<IMethodSymbol>()
            .Select(method => MadeCall.WithUnknownInputs(method, at, CallEvidence.Possible));

    /// <summary>The operators that could turn a value of any type into this one, unasked.</summary>
    public static IEnumerable<MadeCall> ImplicitlyInto(ITypeSymbol? type, SyntaxNode at) =>
        type is null ? [] : Operators(type.WithoutNullable(), at, WellKnownMemberNames.ImplicitConversionName);

    /// <summary>The flow graph shows the item of a loop over <c>dynamic</c> values as an object.</summary>
    private bool IsDynamicItem(IOperation operand) =>
        operand
            is IPropertyReferenceOperation
            {
                IsImplicit: true,
                Property.Name: "Current",
                Type.SpecialType: SpecialType.System_Object
            }
        && operand.Syntax.FirstAncestorOrSelf<CommonForEachStatementSyntax>() is { } loop
        && ItemTypeOf(loop)?.TypeKind == TypeKind.Dynamic;

    private static bool MayHideOperators(ITypeSymbol? type) =>
        type?.TypeKind == TypeKind.Dynamic || type?.WithoutNullable().IsTupleType == true;

    private static List<ITypeSymbol> ElementsOf(ITypeSymbol? type) =>
        type?.WithoutNullable() is INamedTypeSymbol { IsTupleType: true } tuple
            ? [.. tuple.TupleElements.Select(element => element.Type)]
            : [];

    /// <summary>The tuple conversions that may come before and after an operator.</summary>
    private IEnumerable<MadeCall> Around(IMethodSymbol method, ITypeSymbol? from, ITypeSymbol? to, SyntaxNode at)
    {
        var taken = method.Parameters[0].Type;
        var before = ElementsOf(from).Count > 0 && ElementsOf(taken).Count > 0 ? Between(from, taken, at) : [];
        var after =
            ElementsOf(to).Count > 0 && ElementsOf(method.ReturnType).Count > 0
                ? Between(method.ReturnType, to, at)
                : [];
        return before.Concat(after);
    }

    private IEnumerable<MadeCall> Compared(ITypeSymbol? left, ITypeSymbol? right, SyntaxNode at)
    {
        if (ElementsOf(left) is [_, ..] lefts && ElementsOf(right) is [_, ..] rights)
        {
            return lefts.Zip(rights, (a, b) => Compared(a, b, at)).SelectMany(calls => calls);
        }

        if (left is null || right is null)
        {
            return [];
        }

        string[] names = [WellKnownMemberNames.EqualityOperatorName, WellKnownMemberNames.InequalityOperatorName];
        var operators = Operators(left.WithoutNullable(), at, names)
            .Concat(Operators(right.WithoutNullable(), at, names));
        return operators.SelectMany(call => IfApplicable(call, left.WithoutNullable(), right.WithoutNullable()));
    }

    private IEnumerable<MadeCall> IfApplicable(MadeCall comparison, ITypeSymbol left, ITypeSymbol right)
    {
        var first = comparison.Method.Parameters[0].Type;
        var second = comparison.Method.Parameters[1].Type;
        var applies =
            model.Compilation.HasImplicitConversion(left, first)
            && model.Compilation.HasImplicitConversion(right, second);
        return applies
            ? [comparison, .. Between(left, first, comparison.Syntax), .. Between(right, second, comparison.Syntax)]
            : [];
    }

    private IEnumerable<MadeCall> Deconstruction(
        DeconstructionInfo info,
        IOperation target,
        ITypeSymbol? from,
        IOperation? value
    )
    {
        var declared = (target as IDeclarationExpressionOperation)?.Expression ?? target;
        if (declared is not ITupleOperation tuple)
        {
            return Between(from, target.Type, target.Syntax);
        }

        var calls = new List<MadeCall>();
        var parts = ElementsOf(from);
        if (info.Method is { } method)
        {
            parts =
            [
                .. method
                    .Parameters.Where(parameter => parameter.RefKind == RefKind.Out)
                    .Select(parameter => parameter.Type),
            ];
            calls.Add(MadeCall.On(value, method, target.Syntax));
        }

        var count = Math.Min(parts.Count, Math.Min(tuple.Elements.Length, info.Nested.Length));
        for (var index = 0; index < count; index++)
        {
            calls.AddRange(Deconstruction(info.Nested[index], tuple.Elements[index], parts[index], value: null));
        }

        return calls;
    }
}
