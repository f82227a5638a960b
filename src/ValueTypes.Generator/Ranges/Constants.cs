using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Read;

namespace ValueTypes.Generator.Ranges;

internal static class Constants
{
    /// <summary>The primitive whose ordinals describe a type. Booleans and enums are small integers.</summary>
    public static Primitive? PrimitiveOf(ITypeSymbol? type) =>
        type?.SpecialType == SpecialType.System_Boolean ? Primitive.Byte : ((type as INamedTypeSymbol)?.EnumUnderlyingType ?? type).AsPrimitive();

    public static Value? Of(IOperation operation)
    {
        if (operation.ConstantValue.Value is not { } constant || PrimitiveOf(operation.Type) is not { } type)
        {
            return null;
        }

        return constant switch
        {
            string text => Value.Any(type) with { Text = text, Sources = Sources.Chosen },
            double.NaN or float.NaN => new(type, IntervalSet.Empty) { MayBeNaN = true },
            double real => Value.Point(type, Ordinals.Of(real)),
            float real => Value.Point(type, Ordinals.Of(real)),
            decimal money => Value.Point(type, Ordinals.Of(money)),
            char c => Value.Point(type, (int)c),
            IConvertible whole when type.IsInteger => Value.Point(type, new BigInteger(whole.ToDecimal(CultureInfo.InvariantCulture))),
            _ => null,
        };
    }
}
