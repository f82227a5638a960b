using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>The last value that is allowed at one end, and the message for those beyond it.</summary>
internal sealed record Bound(BigInteger Limit, Message Message);

/// <summary>Writes rule attributes, with the bounds and constants as the author wrote them.</summary>
internal sealed class RuleText(Primitive type, Operands operands, VogenStruct source)
{
    public string Simple(string rule, Message message) => Attribute(rule, [], message);

    public string Length(BigInteger shortest, BigInteger longest, Message message)
    {
        var min = ArgumentAt(shortest, Primitive.Int);
        var max = longest == int.MaxValue ? new("int.MaxValue") : ArgumentAt(longest, Primitive.Int);
        return Attribute("LengthInRange", [min.Code, max.Code], message, min.Constant, max.Constant);
    }

    public IEnumerable<string> Range(Bound? lower, Bound? upper)
    {
        if (lower is not null && lower.Message.Template == upper?.Message.Template)
        {
            yield return InRange(lower, upper);
            yield break;
        }

        if (lower is not null)
        {
            var min = End(lower.Limit, outwards: -1);
            var rule = min.IsExclusive ? "GreaterThan" : "AtLeast";
            yield return Attribute(rule, [min.Code], lower.Message, min: min.Constant);
        }

        if (upper is not null)
        {
            var max = End(upper.Limit, outwards: 1);
            var rule = max.IsExclusive ? "LessThan" : "AtMost";
            yield return Attribute(rule, [max.Code], upper.Message, max: max.Constant);
        }
    }

    private static string LiteralAt(BigInteger ordinal, Primitive scale)
    {
        var constant = Constant.At(scale, ordinal);
        var isSmallWhole = int.TryParse(constant.Text, NumberStyles.Integer, CultureInfo.InvariantCulture, out _);
        return scale.Kind switch
        {
            PrimitiveKind.Char => constant.Code,
            PrimitiveKind.Integer => constant.Text,
            _ when scale.IsNumber && isSmallWhole => constant.Text,
            PrimitiveKind.Double when constant.Text.Contains(".") => constant.Text,
            PrimitiveKind.Float or PrimitiveKind.Double => constant.Code,
            _ => Literal.Of(constant.Text),
        };
    }

    private string InRange(Bound lower, Bound upper)
    {
        var min = RangeEnd(lower.Limit, outwards: -1);
        var max = RangeEnd(upper.Limit, outwards: 1);
        string?[] arguments =
        [
            min.Code,
            max.Code,
            min.IsExclusive ? "MinExclusive = true" : null,
            max.IsExclusive ? "MaxExclusive = true" : null,
        ];
        return Attribute("InRange", arguments, lower.Message, min.Constant, max.Constant);
    }

    // "1 to 9" reads better than "0 to 10, without the ends".
    private Argument RangeEnd(BigInteger limit, int outwards)
    {
        var end = End(limit, outwards);
        return type.IsIntegral && end.Constant is null ? ArgumentAt(limit, type) : end;
    }

    private Argument End(BigInteger limit, int outwards)
    {
        var written = operands.WrittenBounds;
        var isExclusive = !written.ContainsKey(limit) && written.ContainsKey(limit + outwards);
        return isExclusive ? ArgumentAt(limit + outwards, type) with { IsExclusive = true } : ArgumentAt(limit, type);
    }

    private Argument ArgumentAt(BigInteger ordinal, Primitive scale)
    {
        operands.WrittenBounds.TryGetValue(ordinal, out var named);
        return named is not null && CanStandFor(named.Field, scale) && NameOf(named) is { } name
            ? new(name, named.Field)
            : new(LiteralAt(ordinal, scale));
    }

    // An attribute cannot take a decimal, and reads a real number of another type by its digits.
    private static bool CanStandFor(IFieldSymbol constant, Primitive scale) =>
        constant.Type.AsPrimitive() switch
        {
            { IsInteger: true } => scale.IsInteger || constant.ConstantValue is > -1_000_000 and < 1_000_000,
            var own => own == scale && !scale.IsDecimal,
        };

    // Another file has other using directives.
    private string? NameOf(IFieldReferenceOperation constant)
    {
        if (constant.Field.ContainingType.SameAs(source.Symbol))
        {
            return Literal.Identifier(constant.Field.Name);
        }

        return constant.Syntax.SyntaxTree == source.Marker.SyntaxTree ? constant.Syntax.ToString() : null;
    }

    private string Attribute(
        string rule,
        string?[] arguments,
        Message message,
        ISymbol? min = null,
        ISymbol? max = null
    )
    {
        var name = message.Source is { } constant ? NameOf(constant) : null;
        var wording = name ?? Literal.Of(message.WithPlaceholders(min, max));
        var isWorded = !string.IsNullOrWhiteSpace(message.Template);
        var all = arguments.Append(isWorded ? $"Message = {wording}" : null).OfType<string>().ToList();
        return all.Count == 0 ? rule : $"{rule}({string.Join(", ", all)})";
    }

    private sealed record Argument(string Code, IFieldSymbol? Constant = null, bool IsExclusive = false);
}
