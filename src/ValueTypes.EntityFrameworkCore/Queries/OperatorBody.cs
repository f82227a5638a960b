using System.Linq.Expressions;
using System.Reflection;
using System.Reflection.Metadata;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>
/// Reads an operator that is one plain formula, such as <c>new(a.Value * b.Value)</c>, back into an expression.
/// Refusing them all would break the queries in which SQL's own operator was the right one.
/// </summary>
internal sealed class OperatorBody(Expression[] operands)
{
    private static readonly Dictionary<string, ExpressionType> NamedOperators = new()
    {
        ["op_Addition"] = ExpressionType.Add,
        ["op_Subtraction"] = ExpressionType.Subtract,
        ["op_Multiply"] = ExpressionType.Multiply,
        ["op_Division"] = ExpressionType.Divide,
        ["op_Modulus"] = ExpressionType.Modulo,
        ["op_Equality"] = ExpressionType.Equal,
        ["op_Inequality"] = ExpressionType.NotEqual,
        ["op_LessThan"] = ExpressionType.LessThan,
        ["op_LessThanOrEqual"] = ExpressionType.LessThanOrEqual,
        ["op_GreaterThan"] = ExpressionType.GreaterThan,
        ["op_GreaterThanOrEqual"] = ExpressionType.GreaterThanOrEqual,
    };

    private readonly Stack<Expression> _stack = [];
    private Expression? _local;

    /// <summary>Null for a body with a branch, or with any step that is not understood.</summary>
    public static Expression? Read(MethodInfo method, Expression[] operands)
    {
        var body = new OperatorBody(operands);
        foreach (var instruction in Instruction.AllOf(method))
        {
            if (instruction.Code == ILOpCode.Ret)
            {
                return As(method.ReturnType, body._stack.Pop());
            }

            if (!body.TryRun(instruction))
            {
                return null;
            }
        }

        return null;
    }

    // IL holds a small integer as an int, and marks no conversion.
    private static Expression Widen(Expression value) =>
        Type.GetTypeCode(value.Type) is >= TypeCode.SByte and <= TypeCode.UInt16 ? Casts.To(typeof(int), value) : value;

    private static Expression? As(Type type, Expression value)
    {
        var candidate = value.Type == type ? value : Widen(value);
        return candidate.Type == type ? candidate : null;
    }

    private static bool IsReal(Type type) => type == typeof(float) || type == typeof(double);

    // The unsigned types have instructions of their own.
    private static bool IsSignedNumber(Type type) => type == typeof(int) || type == typeof(long) || IsReal(type);

    private static Expression StaticCall(MethodInfo method, Expression[] arguments) =>
        method.Name switch
        {
            "op_Implicit" or "op_Explicit" => Expression.Convert(arguments[0], method.ReturnType, method),
            "op_UnaryNegation" => Expression.Negate(arguments[0], method),
            _ when NamedOperators.TryGetValue(method.Name, out var operation) => Expression.MakeBinary(
                operation,
                arguments[0],
                arguments[1],
                liftToNull: false,
                method
            ),
            _ => Expression.Call(method, arguments),
        };

    private bool TryRun(Instruction instruction)
    {
        switch (instruction)
        {
            // A debug build passes the result through a local, and jumps to the next instruction.
            case { Code: ILOpCode.Nop } or { Code: ILOpCode.Br_s, Operand: 0 }:
                return true;
            case { Code: ILOpCode.Stloc_0 }:
                _local = _stack.Pop();
                return true;

            // A guard, or a coverage tool's counter, adds nothing to the result.
            case { Operand: MethodInfo { IsStatic: true } call } when call.ReturnType == typeof(void):
                return PopArguments(call) is not null;
        }

        if (Evaluate(instruction) is not { } value)
        {
            return false;
        }

        _stack.Push(value);
        return true;
    }

    private Expression? Evaluate(Instruction instruction) =>
        instruction.Code switch
        {
            ILOpCode.Ldarg => operands[(int)instruction.Operand!],
            ILOpCode.Ldloc_0 => _local,
            ILOpCode.Ldc_i4 or ILOpCode.Ldc_i8 => Expression.Constant(instruction.Operand),
            ILOpCode.Ldc_r4 or ILOpCode.Ldc_r8 => Expression.Constant(instruction.Operand),
            ILOpCode.Add or ILOpCode.Add_ovf => Binary(ExpressionType.Add),
            ILOpCode.Sub or ILOpCode.Sub_ovf => Binary(ExpressionType.Subtract),
            ILOpCode.Mul or ILOpCode.Mul_ovf => Binary(ExpressionType.Multiply),
            ILOpCode.Div => Binary(ExpressionType.Divide),
            ILOpCode.Rem => Binary(ExpressionType.Modulo),
            ILOpCode.Neg => PopNumber() is { } number ? Expression.Negate(number) : null,
            ILOpCode.Ceq => Equality(),
            ILOpCode.Cgt => Binary(ExpressionType.GreaterThan),
            ILOpCode.Clt => Binary(ExpressionType.LessThan),
            ILOpCode.Cgt_un when IsReal(_stack.Peek().Type) => Binary(ExpressionType.GreaterThan),
            ILOpCode.Clt_un when IsReal(_stack.Peek().Type) => Binary(ExpressionType.LessThan),
            ILOpCode.Conv_i8 => Widening(typeof(long)),
            ILOpCode.Conv_r4 => Widening(typeof(float)),
            ILOpCode.Conv_r8 => Widening(typeof(double)),
            ILOpCode.Call or ILOpCode.Newobj => Call(instruction),
            _ => null,
        };

    private Expression? PopNumber() => Widen(_stack.Pop()) is var value && IsSignedNumber(value.Type) ? value : null;

    private BinaryExpression? Binary(ExpressionType operation)
    {
        var right = PopNumber();
        var left = PopNumber();
        return left is not null && left.Type == right?.Type ? Expression.MakeBinary(operation, left, right) : null;
    }

    // IL has no "not". It compares a truth value with zero.
    private Expression? Equality()
    {
        if (_stack.ElementAt(1).Type != typeof(bool))
        {
            return Binary(ExpressionType.Equal);
        }

        return _stack.Pop() is ConstantExpression { Value: 0 } ? Expression.Not(_stack.Pop()) : null;
    }

    // C# cuts a fraction off, and some databases round it.
    private Expression? Widening(Type type)
    {
        var value = PopNumber();
        return value is null || (IsReal(value.Type) && !IsReal(type)) ? null : Casts.To(type, value);
    }

    private Expression? Call(Instruction instruction)
    {
        var callee = (MethodBase)instruction.Operand!;
        var isOnValueType = ValueTypeAdapter.Find(callee.DeclaringType!)?.Rules.Type == callee.DeclaringType;
        if (PopArguments(callee) is not { } arguments)
        {
            return null;
        }

        return callee switch
        {
            MethodInfo { IsStatic: true } method => StaticCall(method, arguments),
            MethodInfo { Name: "get_Value" } when isOnValueType => Expression.Property(_stack.Pop(), "Value"),
            ConstructorInfo constructor when isOnValueType && instruction.Code == ILOpCode.Newobj => Expression.New(
                constructor,
                arguments
            ),
            _ => null,
        };
    }

    private Expression[]? PopArguments(MethodBase callee)
    {
        var parameters = callee.GetParameters();
        var arguments = new Expression[parameters.Length];
        for (var index = parameters.Length - 1; index >= 0; index--)
        {
            if (As(parameters[index].ParameterType, _stack.Pop()) is not { } argument)
            {
                return null;
            }

            arguments[index] = argument;
        }

        return arguments;
    }
}
