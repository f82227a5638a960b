using System.Linq.Expressions;
using System.Numerics;
using System.Reflection;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// A value type's own operators and casts. EF Core would take each for SQL's, and turn 20 °C into 20 K.
/// </summary>
internal static class HandWritten
{
    public static bool IsOperator(MethodInfo? method) =>
        method?.DeclaringType is { } type
        && ValueTypeAdapter.Find(type) is { } adapter
        && !HasGeneratedSignature(method, type, adapter.UnderlyingType);

    /// <summary>A call, which runs in the last projection and fails to translate anywhere else.</summary>
    public static Expression InCSharp(MethodInfo method, Expression[] operands) =>
        Markers.Refusal(
            $"The database cannot run this hand-written operator of {method.DeclaringType!.Name}",
            Expression.Call(method, operands)
        );

    private static bool HasGeneratedSignature(MethodInfo method, Type self, Type primitive)
    {
        var types = method.GetParameters().Select(parameter => parameter.ParameterType).ToList();
        if (types is [var source])
        {
            var isCast = method.Name is "op_Explicit" or "op_Implicit" or "op_CheckedExplicit";
            var ends = (source, method.ReturnType);
            return isCast && (ends == (self, primitive) || ends == (primitive, self));
        }

        var operands = (types[0], types[1]);
        if (method.ReturnType == typeof(bool))
        {
            return operands == (self, self);
        }

        var isOnPrimitives = types.TrueForAll(type => type == self || type == primitive);
        var isArithmetic = isOnPrimitives && method.ReturnType == self && HasArithmetic(self);
        return isArithmetic
            && method.Name switch
            {
                "op_Addition" or "op_Subtraction" => true,
                "op_Multiply" => operands != (self, self),
                "op_Division" => operands == (self, primitive),
                _ => false,
            };
    }

    // [Arithmetic] is the only rule that adds this interface.
    private static bool HasArithmetic(Type self) =>
        self.GetInterfaces()
            .Any(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IIncrementOperators<>));
}
