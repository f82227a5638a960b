using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>What the methods and operators of <c>string</c> say about text.</summary>
internal static class StringFacts
{
    public static AbstractValue? Of(IMethodSymbol method, AbstractValue? receiver, AbstractValue[] arguments)
    {
        if (method.ContainingType.SpecialType != SpecialType.System_String)
        {
            return null;
        }

        var shape = receiver?.Texts?.Shape ?? TextShape.Any;
        return (method.Name, arguments) switch
        {
            ("IsNullOrEmpty", [var text]) => Conditions.Not(
                Conditions.HasShape(text, new(new Interval(1, int.MaxValue)))
            ),
            ("IsNullOrWhiteSpace", [var text]) => Conditions.Not(Conditions.HasShape(text, TextShape.NotBlank)),
            ("Trim", []) => Text(shape.Trimmed()),
            ("ToUpperInvariant" or "ToLowerInvariant", []) => Text(shape),
            ("Substring", [_, { IsFinite: true } length]) => Prefix(length),
            ("Substring" or "Trim" or "TrimStart" or "TrimEnd", _) => Text(new(new Interval(0, shape.Lengths.High))),
            _ => null,
        };
    }

    /// <summary>An interpolated string, or the start of a string as in <c>text[..length]</c>.</summary>
    public static AbstractValue? Of(IOperation operation, Trace trace)
    {
        if (operation is IInterpolatedStringOperation interpolated)
        {
            var literals = interpolated
                .Parts.OfType<IInterpolatedStringTextOperation>()
                .Select(part => part.Text.ConstantValue.Value as string);
            return Text(literals.All(string.IsNullOrWhiteSpace) ? TextShape.Any : TextShape.NotBlank);
        }

        var isPrefix =
            operation is IImplicitIndexerReferenceOperation
            {
                Instance.Type.SpecialType: SpecialType.System_String,
                Argument: IRangeOperation { LeftOperand: null }
            };
        var end = isPrefix
            ? operation.ChildOperations.Last().ChildOperations.FirstOrDefault() as IConversionOperation
            : null;
        return end is not null && trace.Values.GetValueOrNull(end.Operand) is { IsFinite: true } length
            ? Prefix(length)
            : null;
    }

    /// <summary>Null joins as nothing, so the result is never null.</summary>
    public static AbstractValue Concatenation(AbstractValue left, AbstractValue right)
    {
        var (a, b) = (left.Texts?.Shape ?? TextShape.Any, right.Texts?.Shape ?? TextShape.Any);
        var lengths = new Interval(a.Lengths.Low + b.Lengths.Low, a.Lengths.High + b.Lengths.High);
        return Text(TextShape.Any.And(new(lengths, a.CannotBeBlank || b.CannotBeBlank)));
    }

    private static AbstractValue Text(TextShape shape) =>
        AbstractValue.Any(Primitive.String) with
        {
            Texts = new(shape),
        };

    private static AbstractValue Prefix(AbstractValue length) =>
        Text(TextShape.Any.And(new(new Interval(length.Set.Low, length.Set.High))));
}
