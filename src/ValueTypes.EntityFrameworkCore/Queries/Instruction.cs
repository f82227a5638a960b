using System.Reflection;
using System.Reflection.Metadata;

namespace ValueTypes.EntityFrameworkCore.Queries;

/// <summary>One step of a method's IL.</summary>
/// <param name="Code">The operation. Short forms are given as the general one.</param>
/// <param name="Operand">A constant, the position of an argument, a method, or the length of a jump.</param>
internal sealed record Instruction(ILOpCode Code, object? Operand = null)
{
    private const byte TwoBytePrefix = 0xFE;

    /// <summary>Empty if the body is not there. The caller must stop at the first code that it does not know.</summary>
    public static IEnumerable<Instruction> AllOf(MethodInfo method)
    {
        var body = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        using var reader = new BinaryReader(new MemoryStream(body));
        while (reader.BaseStream.Position < body.Length)
        {
            var first = reader.ReadByte();
            var code = (ILOpCode)(first == TwoBytePrefix ? (first << 8) | reader.ReadByte() : first);
            yield return Read(code, reader, method);
        }
    }

    private static Instruction Read(ILOpCode code, BinaryReader reader, MethodInfo method) =>
        code switch
        {
            ILOpCode.Ldarg_0 or ILOpCode.Ldarg_1 => new(ILOpCode.Ldarg, (int)code - (int)ILOpCode.Ldarg_0),
            ILOpCode.Ldarga_s => new(ILOpCode.Ldarg, (int)reader.ReadByte()),
            >= ILOpCode.Ldc_i4_m1 and <= ILOpCode.Ldc_i4_8 => new(ILOpCode.Ldc_i4, (int)code - (int)ILOpCode.Ldc_i4_0),
            ILOpCode.Ldc_i4_s => new(ILOpCode.Ldc_i4, (int)reader.ReadSByte()),
            ILOpCode.Ldc_i4 => new(code, reader.ReadInt32()),
            ILOpCode.Ldc_i8 => new(code, reader.ReadInt64()),
            ILOpCode.Ldc_r4 => new(code, reader.ReadSingle()),
            ILOpCode.Ldc_r8 => new(code, reader.ReadDouble()),
            ILOpCode.Br_s => new(code, (int)reader.ReadSByte()),
            ILOpCode.Call or ILOpCode.Newobj => new(code, Callee(reader.ReadInt32(), method)),
            _ => new(code),
        };

    private static MethodBase? Callee(int token, MethodInfo caller) =>
        caller.Module.ResolveMethod(token, caller.DeclaringType!.GenericTypeArguments, null);
}
