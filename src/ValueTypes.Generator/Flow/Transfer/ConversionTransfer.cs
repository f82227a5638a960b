using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Arithmetic;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Casts, implicit conversions and <c>default</c>.</summary>
internal sealed class ConversionTransfer(Frame frame, Interpreter interpreter)
{
    public AbstractValue Convert(IConversionOperation conversion)
    {
        var method = conversion.OperatorMethod;
        var operand = interpreter.Evaluate(conversion.Operand);
        if (OperatorTransfer.IsBuiltIn(method))
        {
            return ConvertBuiltIn(conversion, operand);
        }

        var known = frame.Types.Find(method!.ContainingType);
        var role = known?.Generated.RoleOf(method);
        if (role == MethodRole.CastFromUnderlying)
        {
            return interpreter.ValueTypes.Created(known!, Numeric.Convert(operand, known!.Primitive), conversion.Type);
        }

        // A lifted operator turns null into null, whatever it would make of a value.
        var mayGiveNull = conversion.Operand.Type.IsNullable() && conversion.Type is { IsReferenceType: true };
        if (role == MethodRole.CastToUnderlying && known!.IsUnderlying(conversion.Type) && !mayGiveNull)
        {
            return TypeFacts.Underlying(known, operand);
        }

        return frame.ResultOf(method, conversion.Type, operand.Sources | Sources.MayBeNarrower);
    }

    public AbstractValue Default(ITypeSymbol? type)
    {
        if (frame.Types.Find(type) is { Rules.Default: { } value } known)
        {
            return AbstractValue.Of(known.Primitive, value) with { Origin = known };
        }

        return type.AsPrimitive() is { IsString: false } primitive
            ? AbstractValue.Point(primitive, 0)
            : frame.Unknown(type, Sources.MayBeNarrower);
    }

    private AbstractValue ConvertBuiltIn(IConversionOperation conversion, AbstractValue operand)
    {
        var from = conversion.Operand.Type;
        if (from.SameAs(conversion.Type))
        {
            return operand;
        }

        if (Constants.PrimitiveOf(from) is not null && Constants.PrimitiveOf(conversion.Type) is { } to)
        {
            return Numeric.Convert(operand, to, conversion.IsChecked);
        }

        // Boxing hides what was known about the operand.
        return frame.Unknown(conversion.Type, operand.Sources.WithIf(operand.Type is not null, Sources.MayBeNarrower));
    }
}
