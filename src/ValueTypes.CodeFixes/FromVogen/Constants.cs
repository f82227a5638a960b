using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Reads the expressions whose value is fixed, which include some that C# does not call constant.</summary>
internal static class Constants
{
    public static string? TextOf(IOperation operation) =>
        operation.WithoutConversions() switch
        {
            { ConstantValue: { HasValue: true, Value: string text } } => text,
            IFieldReferenceOperation { Field.Name: "Empty" } empty when empty.Type.Is("System", "String") => "",
            _ => null,
        };

    /// <summary>The constant field that an expression names, if it does nothing more.</summary>
    public static IFieldReferenceOperation? NamedBy(IOperation operation)
    {
        while (operation is IConversionOperation { IsImplicit: true } conversion)
        {
            operation = conversion.Operand;
        }

        return operation is IFieldReferenceOperation { Field.IsConst: true } named ? named : null;
    }

    /// <summary>Null unless the value is fixed and falls exactly on the type's scale.</summary>
    public static BigInteger? OrdinalOf(IOperation operation, Primitive type)
    {
        if (operation.ConstantValue is { HasValue: true, Value: var constant })
        {
            return OrdinalOfConstant(constant, type);
        }

        if (operation.Type.AsPrimitive() != type)
        {
            return null;
        }

        return operation switch
        {
            IConversionOperation { OperatorMethod: null, Operand: var inner } => OrdinalOf(inner, type),
            IDefaultValueOperation or IObjectCreationOperation { Arguments.IsEmpty: true } => 0,
            IMemberReferenceOperation { Instance: null } member
                when member.Member.ContainingType.AsPrimitive() == type => OrdinalOfLandmark(member.Member.Name, type),
            IObjectCreationOperation creation => OrdinalOfDate(creation, type),
            IInvocationOperation call when call.TargetMethod.ContainingType.Is("System", "TimeSpan") => TicksOf(call),
            _ => null,
        };
    }

    public static BigInteger? OrdinalOfConstant(object? constant, Primitive type) =>
        constant switch
        {
            char letter when type.IsIntegral => (int)letter,
            ulong whole when type.IsIntegral => whole,
            _ when IsWhole(constant) && type.IsIntegral => Convert.ToInt64(constant, CultureInfo.InvariantCulture),
            decimal exact when type.IsDecimal => Ordinals.Of(exact),
            float real when type.IsFloatingPoint => OrdinalOfReal(real, type),
            double real when type.IsFloatingPoint => OrdinalOfReal(real, type),
            _ => null,
        };

    public static bool IsWhole(object? constant) =>
        constant is sbyte or byte or short or ushort or int or uint or long or ulong;

    // NaN equals nothing, and the double 0.1 lies between two floats.
    private static BigInteger? OrdinalOfReal(double real, Primitive type)
    {
        var ordinal = Ordinals.OfReal(type, real);
        return Ordinals.ToReal(type, ordinal) == real ? ordinal : null;
    }

    private static BigInteger? OrdinalOfLandmark(string name, Primitive type) =>
        name switch
        {
            "Empty" or "Zero" => 0,
            "MinValue" => type.Min,
            "MaxValue" => type.Max,
            _ => null,
        };

    private static BigInteger? OrdinalOfDate(IObjectCreationOperation creation, Primitive type)
    {
        if (type.Kind is not (PrimitiveKind.DateOnly or PrimitiveKind.DateTime) || creation.Arguments.Length != 3)
        {
            return null;
        }

        var parts = creation.Arguments.OrderBy(part => part.Parameter?.Ordinal).Select(part => part.Value);
        var text = string.Join("-", parts.Select(part => part.ConstantValue.Value as int?));
        if (!DateTime.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
        {
            return null;
        }

        return type.Kind == PrimitiveKind.DateOnly ? date.Ticks / TimeSpan.TicksPerDay : date.Ticks;
    }

    // Only small whole counts: frameworks differ in how they round the others.
    private static BigInteger? TicksOf(IInvocationOperation call)
    {
        var written = call.Arguments.Where(argument => argument.ArgumentKind == ArgumentKind.Explicit).ToList();
        if (written is not [{ Value: var amount }] || amount.WithoutConversions().ConstantValue.Value is not int count)
        {
            return null;
        }

        long? unit = call.TargetMethod.Name switch
        {
            "FromDays" => TimeSpan.TicksPerDay,
            "FromHours" => TimeSpan.TicksPerHour,
            "FromMinutes" => TimeSpan.TicksPerMinute,
            "FromSeconds" => TimeSpan.TicksPerSecond,
            "FromMilliseconds" => TimeSpan.TicksPerMillisecond,
            _ => null,
        };
        return count is > -100_000 and < 100_000 ? unit * count : null;
    }
}
