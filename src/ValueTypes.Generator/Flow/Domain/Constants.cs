using System.Globalization;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>The abstract values of the language's constants.</summary>
internal static class Constants
{
    /// <summary>The primitive whose ordinals describe a type. Booleans and enums are small integers.</summary>
    public static Primitive? PrimitiveOf(ITypeSymbol? type) =>
        type switch
        {
            { SpecialType: SpecialType.System_Boolean } => Primitive.Byte,
            INamedTypeSymbol { EnumUnderlyingType: { } underlying } => underlying.AsPrimitive(),
            _ => type.AsPrimitive(),
        };

    public static AbstractValue? Of(IOperation operation) => Of(operation.ConstantValue.Value, operation.Type);

    /// <summary>
    /// What a parameter gets when a call leaves it out. The compiler fills in a caller's line, for one.
    /// </summary>
    public static AbstractValue? DefaultOf(IParameterSymbol? parameter) =>
        parameter is { HasExplicitDefaultValue: true } && !parameter.HasAttribute("CallerLineNumberAttribute")
            ? Of(parameter.ExplicitDefaultValue, parameter.Type.WithoutNullable())
            : null;

    public static AbstractValue? Of(object? constant, ITypeSymbol? declared)
    {
        if (constant is null || PrimitiveOf(declared) is not { } type)
        {
            return null;
        }

        return constant switch
        {
            string text => AbstractValue.Any(type) with
            {
                Text = text,
                Texts = TextFacts.Of(text),
                Sources = Sources.MayBeNarrower,
            },
            bool truth => AbstractValue.Truth(truth),
            double.NaN or float.NaN => new(type, IntervalSet.Empty) { MayBeNaN = true },
            double real => AbstractValue.Point(type, Ordinals.Of(real)),
            float real => AbstractValue.Point(type, Ordinals.Of(real)),
            decimal exact => AbstractValue.Point(type, Ordinals.Of(exact)),
            char letter => AbstractValue.Point(type, (int)letter),
            IConvertible whole when type.IsInteger => AbstractValue.Point(
                type,
                new(whole.ToDecimal(CultureInfo.InvariantCulture))
            ),
            _ => null,
        };
    }
}
