using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

internal static class Constants
{
    /// <summary>The primitive whose ordinals describe a type. Booleans and enums are small integers.</summary>
    public static Primitive? PrimitiveOf(ITypeSymbol? type) =>
        type?.SpecialType == SpecialType.System_Boolean ? Primitive.Byte : ((type as INamedTypeSymbol)?.EnumUnderlyingType ?? type).AsPrimitive();

    public static AbstractValue? Of(IOperation operation)
    {
        if (operation.ConstantValue.Value is not { } constant || PrimitiveOf(operation.Type) is not { } type)
        {
            return null;
        }

        return constant switch
        {
            string text => AbstractValue.Any(type) with { Text = text, Sources = Sources.Chosen },
            double.NaN or float.NaN => new(type, IntervalSet.Empty) { MayBeNaN = true },
            double real => AbstractValue.Point(type, Ordinals.Of(real)),
            float real => AbstractValue.Point(type, Ordinals.Of(real)),
            decimal money => AbstractValue.Point(type, Ordinals.Of(money)),
            char c => AbstractValue.Point(type, (int)c),
            IConvertible whole when type.IsInteger => AbstractValue.Point(type, new BigInteger(whole.ToDecimal(CultureInfo.InvariantCulture))),
            _ => null,
        };
    }
}
