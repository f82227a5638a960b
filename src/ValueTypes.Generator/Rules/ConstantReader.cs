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

    public static Constant? Convert(TypedConstant argument, Primitive type) => argument is not { Kind: TypedConstantKind.Primitive, Value: { } value } ? null : value switch
    {
        string text => FromText(text, type),
        char c => type.Kind == PrimitiveKind.Char ? Constant.At(type, (int)c) : null,
        float single => FromReal(single, Constant.At(argument.Type.AsPrimitive()!, Ordinals.Of(single)).Text, type),
        double real => FromReal(real, Constant.At(Primitive.Double, Ordinals.Of(real)).Text, type),
        bool => null,
        _ => FromWhole(new BigInteger(System.Convert.ToDecimal(value, CultureInfo.InvariantCulture)), type),
    };

    /// <summary>Completes "Write …".</summary>
    public static string Expected(Primitive type) => type.Kind switch
    {
        PrimitiveKind.Integer => $"a whole number that {type.Name} holds, from {Constant.At(type, type.Min).Text} to {Constant.At(type, type.Max).Text}",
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

    private static Constant? FromText(string text, Primitive type)
    {
        if (type.IsIntegral || type.IsFloatingPoint)
        {
            return null;
        }

        ConstantText.Parse(type, text, null, out var value);
        return type.IsDecimal && value?.Ordinal != ConstantText.Scaled(text, null, Ordinals.DecimalScale) ? null : value;
    }

    private static Constant? FromWhole(BigInteger whole, Primitive type)
    {
        if (type.IsFloatingPoint)
        {
            var ordinal = Ordinals.OfReal(type, (double)whole);
            return new BigInteger(Ordinals.ToReal(type, ordinal)) == whole ? Constant.At(type, ordinal) : null;
        }

        var scaled = type.IsDecimal ? whole * Ordinals.DecimalOne : whole;
        return type.IsNumber && scaled >= type.Min && scaled <= type.Max ? Constant.At(type, scaled) : null;
    }

    // For a float or decimal, the literal 0.1 means the digits as written, not the double nearest to them.
    private static Constant? FromReal(double real, string digits, Primitive type)
    {
        if (double.IsNaN(real) || double.IsInfinity(real))
        {
            return null;
        }

        if (!type.IsFloatingPoint)
        {
            return type.IsDecimal ? FromText(digits, type) : Math.Floor(real) == real ? FromWhole(new BigInteger(real), type) : null;
        }

        var nearest = Constant.At(type, Ordinals.OfReal(type, real));
        var isSame = Ordinals.ToReal(type, nearest.Ordinal) == real
            || ConstantText.Scaled(nearest.Text, null, DoubleScale) == ConstantText.Scaled(digits, null, DoubleScale);
        return isSame ? nearest : null;
    }
}
