using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>A piece of a message, already escaped, with the constant that it shows if it shows one.</summary>
internal sealed record MessagePart(string Template, IFieldSymbol? Constant = null);

/// <summary>The reason given to <c>Validation.Invalid</c>, in the form that a rule's <c>Message</c> takes.</summary>
internal sealed class Message(List<MessagePart> parts, IFieldReferenceOperation? source)
{
    public string Template { get; } = string.Concat(parts.Select(part => part.Template));

    /// <summary>The constant that holds the whole message, if it can serve as a template unchanged.</summary>
    public IFieldReferenceOperation? Source => Equals(source?.Field.ConstantValue, Template) ? source : null;

    /// <summary>Null if the text needs code to work it out.</summary>
    public static Message? Read(IOperation reason, Operands operands)
    {
        var parts = Split(reason, operands).ToList();
        return parts.Contains(null) ? null : new(parts!, Constants.NamedBy(reason));
    }

    /// <summary>Shows the rule's own bounds as placeholders, so that the text follows a changed constant.</summary>
    public string WithPlaceholders(ISymbol? min, ISymbol? max) =>
        string.Concat(
            parts.Select(part =>
                part.Constant switch
                {
                    null => part.Template,
                    var constant when constant.SameAs(min) => "{min}",
                    var constant when constant.SameAs(max) => "{max}",
                    _ => part.Template,
                }
            )
        );

    private static IEnumerable<MessagePart?> Split(IOperation operation, Operands operands)
    {
        operation = operands.Resolve(operation);
        if (operation.ConstantValue.HasValue)
        {
            return [Show(operation)];
        }

        return operation switch
        {
            IConversionOperation { IsImplicit: true, OperatorMethod: null } boxing => Split(boxing.Operand, operands),
            IInterpolatedStringOperation text => text.Parts.SelectMany(part => Split(part, operands)),
            IInterpolatedStringTextOperation text => [ShowLiteralPart(text)],
            IInterpolationOperation { Alignment: null, FormatString: null } hole => Split(hole.Expression, operands),
            IBinaryOperation
            {
                OperatorKind: BinaryOperatorKind.Add,
                Type.SpecialType: SpecialType.System_String
            } sum => Split(sum.LeftOperand, operands).Concat(Split(sum.RightOperand, operands)),
            _ when operands.SubjectOf(operation) == Subject.Value => [new("{value}")],
            _ => [null],
        };
    }

    // The token keeps its braces doubled, as a template needs them. A raw string has nothing doubled.
    private static MessagePart? ShowLiteralPart(IInterpolatedStringTextOperation text)
    {
        var whole = (InterpolatedStringExpressionSyntax)text.Syntax.Parent!;
        var isRaw = whole.StringStartToken.Text.Contains("\"\"\"");
        return isRaw ? Show(text.Text) : new(text.Syntax.GetFirstToken().ValueText);
    }

    private static MessagePart? Show(IOperation constant)
    {
        if (constant.Type?.TypeKind == TypeKind.Enum)
        {
            return null;
        }

        var text = Convert.ToString(constant.ConstantValue.Value, CultureInfo.InvariantCulture) ?? "";
        return new(text.Replace("{", "{{").Replace("}", "}}"), Constants.NamedBy(constant)?.Field);
    }
}
