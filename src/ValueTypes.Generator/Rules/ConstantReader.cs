using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

/// <summary>Converts an attribute's argument to the underlying type, exactly or not at all.</summary>
internal static class ConstantReader
{
    // Enough places to write any double in full from its shortest text.
    private const int DoubleScale = 400;

    public static Constant? Convert(TypedConstant argument, Primitive type)
    {
        if (argument.Kind != TypedConstantKind.Primitive)
        {
            return null;
        }

        return argument.Value switch
        {
            null or bool => null,
            string text => FromText(text, type),
            char letter => type.Kind == PrimitiveKind.Char ? Constant.At(type, (int)letter) : null,
            float single => FromReal(single, Primitive.Float, type),
            double real => FromReal(real, Primitive.Double, type),
            var whole => FromWhole(OrdinalOf(whole), type),
        };
    }

    public static Constant? Convert(TypedConstant argument, ForeignType type, Primitive number) =>
        type.IsNumbered
        && argument is { Kind: not TypedConstantKind.Array, Value: { } value }
        && argument.Type?.ToCode() == type.Code
            ? Constant.At(number, OrdinalOf(value))
            : null;

    /// <summary>The ordinal of an integer, or of a bool.</summary>
    public static BigInteger OrdinalOf(object whole) =>
        new(System.Convert.ToDecimal(whole, CultureInfo.InvariantCulture));

    public static string Expected(RuleModel rules) =>
        rules.Foreign switch
        {
            null => Expected(rules.Primitive),
            { IsNumbered: true } numbered => $"a constant of type {numbered.Name}",
            var other => $"a Validate hook, since {other.Name} has no constants",
        };

    /// <summary>Completes "Write …".</summary>
    private static string Expected(Primitive type) =>
        type.Kind switch
        {
            PrimitiveKind.Integer =>
                $"a whole number that {type.Name} holds, from {Show(type, type.Min)} to {Show(type, type.Max)}",
            PrimitiveKind.Float or PrimitiveKind.Double => $"a finite number that {type.Name} holds",
            PrimitiveKind.Decimal => "a number that decimal holds exactly, or text such as \"0.01\"",
            PrimitiveKind.Char => "a character such as 'A'",
            PrimitiveKind.String => "a string",
            PrimitiveKind.Guid => "a GUID as text",
            PrimitiveKind.DateOnly => "a date such as \"2021-04-30\"",
            PrimitiveKind.TimeOnly => "a time such as \"14:30\"",
            PrimitiveKind.TimeSpan => "a duration such as \"01:30:00\" or \"PT90M\"",
            PrimitiveKind.DateTime => "a date and time with no offset, such as \"2021-04-30T14:30:00\"",
            _ => "a date and time such as \"2021-04-30T14:30:00+02:00\"",
        };

    private static string Show(Primitive type, BigInteger ordinal) => Constant.At(type, ordinal).Text;

    private static Constant? FromText(string text, Primitive type)
    {
        // These have literals that an attribute can hold.
        if (type.IsIntegral || type.IsFloatingPoint)
        {
            return null;
        }

        ConstantText.Parse(type, text, null, out var value);
        var wasRounded = type.IsDecimal && value?.Ordinal != ConstantText.Scaled(text, null, Ordinals.DecimalScale);
        return wasRounded ? null : value;
    }

    private static Constant? FromWhole(BigInteger whole, Primitive type)
    {
        if (type.IsFloatingPoint)
        {
            var nearest = Ordinals.OfReal(type, (double)whole);
            var isExact = new BigInteger(Ordinals.ToReal(type, nearest)) == whole;
            return isExact ? Constant.At(type, nearest) : null;
        }

        var ordinal = type.IsDecimal ? whole * Ordinals.DecimalOne : whole;
        return type.IsNumber && type.Holds(ordinal) ? Constant.At(type, ordinal) : null;
    }

    // For a float or decimal, the literal 0.1 means the digits as written, not the double nearest to them.
    private static Constant? FromReal(double real, Primitive writtenAs, Primitive type)
    {
        if (double.IsNaN(real) || double.IsInfinity(real))
        {
            return null;
        }

        var digits = Show(writtenAs, Ordinals.OfReal(writtenAs, real));
        if (type.IsDecimal)
        {
            return FromText(digits, type);
        }

        if (!type.IsFloatingPoint)
        {
            return Math.Floor(real) == real ? FromWhole(new BigInteger(real), type) : null;
        }

        var nearest = Constant.At(type, Ordinals.OfReal(type, real));
        var isSame = Ordinals.ToReal(type, nearest.Ordinal) == real || IsSameNumber(nearest.Text, digits);
        return isSame ? nearest : null;
    }

    private static bool IsSameNumber(string a, string b) =>
        ConstantText.Scaled(a, null, DoubleScale) == ConstantText.Scaled(b, null, DoubleScale);
}
