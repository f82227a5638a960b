using Mono.Cecil;
using Mono.Cecil.Cil;

namespace ValueTypes.Generator.Tests.Proofs;

/// <summary>A call in compiled code, and the lines of the statement that makes it, counted from 0.</summary>
internal sealed record EmittedCall(string Callee, int FirstLine, int LastLine);

/// <summary>
/// Finds the calls that can break a rule or a contract in the compiler's output, with no help from the analyzers.
/// </summary>
internal static class EmittedCalls
{
    private static readonly string[] ThrowingMembers =
    [
        ".ctor",
        "op_Explicit",
        "Clamp",
        "Wrap",
        "op_Addition",
        "op_Subtraction",
        "op_Multiply",
        "op_Division",
        "op_Increment",
        "op_Decrement",
    ];

    public static List<EmittedCall> In(Build build)
    {
        using var module = ModuleDefinition.ReadModule(
            new MemoryStream(build.EmitWithLineNumbers()),
            new() { ReadSymbols = true }
        );
        var callers = module.GetTypes().SelectMany(type => type.Methods).Where(IsHandWritten);
        return [.. callers.SelectMany(In)];
    }

    private static IEnumerable<EmittedCall> In(MethodDefinition caller)
    {
        var statements = caller.DebugInformation.SequencePoints.Where(point => !point.IsHidden).ToList();
        foreach (var instruction in caller.Body.Instructions)
        {
            if (Callee(instruction, caller.Module) is { } callee && (CanThrow(callee) || HasContract(callee)))
            {
                var statement = statements.FindLast(point => point.Offset <= instruction.Offset) ?? statements[0];
                yield return new(callee.FullName, statement.StartLine - 1, statement.EndLine - 1);
            }
        }
    }

    private static MethodDefinition? Callee(Instruction instruction, ModuleDefinition module) =>
        instruction.Operand is MethodReference method && method.DeclaringType.Scope == module ? method.Resolve() : null;

    private static bool IsHandWritten(MethodDefinition method) =>
        method.DebugInformation.SequencePoints.Any(point => point.Document.Url == "File0.cs");

    private static bool CanThrow(MethodDefinition method)
    {
        var owner = method.DeclaringType;
        var isGenerated = Has(owner, "ValueTypeAttribute`1") && !IsHandWritten(method);
        var makesValue = method.IsConstructor || method.ReturnType == owner;
        return isGenerated && makesValue && ThrowingMembers.Contains(method.Name);
    }

    private static bool HasContract(MethodDefinition method) =>
        method.Parameters.Any(parameter => Has(parameter, "InRangeAttribute"));

    private static bool Has(ICustomAttributeProvider target, string attribute) =>
        target.CustomAttributes.Any(found => found.AttributeType.Name == attribute);
}
