using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Arithmetic;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Casts, implicit conversions and <c>default</c>.</summary>
internal sealed class ConversionTransfer(Frame frame, Interpreter interpreter)
{
    private static readonly object BoxedKey = new();

    /// <summary>The value in a nullable. Taking it out of null throws, so any value will do there.</summary>
    public static AbstractValue NotNull(AbstractValue nullable)
    {
        var isOnlyNull = nullable is { Set.IsEmpty: true, MayBeNaN: false, MayBeUnset: false };
        return isOnlyNull
            ? AbstractValue.Any(nullable.Type).DependingOn(nullable.Sources)
            : nullable with
            {
                MayBeNull = false,
            };
    }

    public static AbstractValue Boxed(AbstractValue item) =>
        AbstractValue.Opaque(item.Sources) with
        {
            Parts = ImmutableDictionary<object, AbstractValue>.Empty.Add(BoxedKey, item),
        };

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
            return interpreter.ValueTypes.Created(
                known!,
                Numeric.Convert(NotNull(operand), known!.Primitive),
                conversion.Type
            );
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
            return AbstractValue.Of(known.Primitive, value) with { Origin = known, Unit = known.Unit };
        }

        if (type.IsNullable() && frame.PrimitiveOf(type) is { } inner)
        {
            return new(inner, IntervalSet.Empty) { MayBeNull = true };
        }

        return type.AsPrimitive() is { IsString: false } primitive
            ? AbstractValue.Point(primitive, 0)
            : frame.Unknown(type, Sources.MayBeNarrower);
    }

    /// <summary><c>default</c> or <c>new()</c> of a struct that holds a value type.</summary>
    public AbstractValue Zeroed(AbstractValue value, IOperation operation)
    {
        var isPlainStruct = frame.Infers && value.Type is null && operation.Type is { IsTupleType: false };
        return
            isPlainStruct
            && UnsetParts.IsZeroedStruct(operation)
            && UnsetParts.In(operation.Type, frame.Types) is not null
            ? value with
            {
                IsZeroed = true,
            }
            : value;
    }

    private AbstractValue ConvertBuiltIn(IConversionOperation conversion, AbstractValue operand)
    {
        var from = conversion.Operand.Type;
        var to = conversion.Type;
        if (from.SameAs(to))
        {
            return operand;
        }

        if (Constants.PrimitiveOf(from) is not null && Constants.PrimitiveOf(to) is { } primitive)
        {
            var number = Numeric.Convert(operand, primitive, conversion.IsChecked);
            var isOfEnum = from!.TypeKind == TypeKind.Enum && number is { Evidence: not null, IsExact: false };
            return isOfEnum && !from.IsFramework() ? frame.Noted(number, conversion, $"'{from.Name}' has") : number;
        }

        // Boxing hides what was known about the operand.
        return (frame.Infers ? Inferred(conversion, operand) : null)
            ?? frame.Unknown(to, operand.Sources.WithIf(operand.Type is not null, Sources.MayBeNarrower));
    }

    private AbstractValue? Inferred(IConversionOperation conversion, AbstractValue operand)
    {
        var to = conversion.Type;
        if (operand.Parts.TryGetValue(BoxedKey, out var item))
        {
            return frame.Describes(item, to) && conversion.IsImplicit && HasItsOwnType(conversion) ? item : null;
        }

        if (to.IsNullable() && conversion.Operand.IsNullConstant())
        {
            return Default(to);
        }

        // The same object under another type, or a tuple under other names.
        var kind = conversion.Conversion;
        var isSameObject =
            kind.IsIdentity
            || kind is { IsReference: true, IsImplicit: true }
            || conversion.Operand.IsCollectionExpression();
        if (isSameObject && operand.Type is null && frame.PrimitiveOf(to) is null)
        {
            return operand;
        }

        return operand.IsOrdinal && frame.PrimitiveOf(to) is not null ? Lifted(conversion, operand) : null;
    }

    // An array of one integer type can be read as another of its size, and an item of an enum as its number.
    private bool HasItsOwnType(IConversionOperation unboxing) =>
        frame.Variables.Loops.ItemTypeAround(unboxing.Operand.Syntax).SameAs(unboxing.Type);

    /// <summary>A conversion into a nullable, out of one, or between two.</summary>
    private static AbstractValue? Lifted(IConversionOperation conversion, AbstractValue operand)
    {
        var from = conversion.Operand.Type?.WithoutNullable();
        var to = conversion.Type!.WithoutNullable();
        var mayBeNull = operand.MayBeNull && conversion.Type.IsNullable();
        if (from.SameAs(to))
        {
            return mayBeNull ? operand : NotNull(operand);
        }

        if (Constants.PrimitiveOf(from) is null || Constants.PrimitiveOf(to) is not { } primitive)
        {
            return null;
        }

        return Numeric.Convert(NotNull(operand), primitive, conversion.IsChecked) with
        {
            MayBeNull = mayBeNull,
        };
    }
}
