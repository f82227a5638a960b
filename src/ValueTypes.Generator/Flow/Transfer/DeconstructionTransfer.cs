using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Assignments that take a tuple or an object apart.</summary>
internal sealed class DeconstructionTransfer(Frame frame, Interpreter interpreter)
{
    public AbstractValue Deconstruct(IDeconstructionAssignmentOperation assignment)
    {
        var targets = Leaves(assignment.Target).ToList();
        var owners = targets.ConvertAll(interpreter.Variables.EvaluateTarget);
        var whole = interpreter.Evaluate(assignment.Value);
        var sources = whole.Sources | Sources.MayBeNarrower;
        var parts = PartsFor(assignment.Target, frame.Infers ? whole : null, assignment.Value.Type).ToList();
        for (var index = 0; index < targets.Count; index++)
        {
            interpreter.Variables.Write(
                targets[index],
                parts[index]?.Shared() ?? frame.Unknown(targets[index].Type, sources | frame.SourceOf(assignment)),
                owners[index]
            );
        }

        return frame.Unknown(assignment.Type, sources);
    }

    private static IEnumerable<IOperation> Leaves(IOperation target) =>
        target switch
        {
            IDeclarationExpressionOperation declaration => Leaves(declaration.Expression),
            ITupleOperation tuple => tuple.Elements.SelectMany(Leaves),
            _ => [target],
        };

    /// <summary>What a deconstruction gives each of its targets, or null where that is not known.</summary>
    private IEnumerable<AbstractValue?> PartsFor(IOperation target, AbstractValue? value, ITypeSymbol? type)
    {
        var declared = (target as IDeclarationExpressionOperation)?.Expression ?? target;
        if (declared is not ITupleOperation tuple)
        {
            return [type.SameAs(target.Type) ? value : null];
        }

        var method = Deconstruction.MethodOf(type, tuple.Elements.Length);
        return tuple.Elements.SelectMany(
            (element, position) =>
            {
                var member = value is null ? null : Deconstruction.MemberAt(type, method, position);
                return PartsFor(
                    element,
                    member is null ? null : interpreter.Members.Read(member, value),
                    member?.DataType()
                );
            }
        );
    }
}
