using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Arithmetic;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>The framework's methods that say something about text, times, enums, nullables and sequences.</summary>
internal sealed class InferredCalls(Frame frame, Interpreter interpreter)
{
    private readonly QueryTransfer _queries = new(frame, interpreter);

    /// <summary>Null when there is nothing to infer.</summary>
    public AbstractValue? Apply(Call call)
    {
        if (
            call.Operation is { IsImplicit: true, TargetMethod.Name: "GetEnumerator" }
            && call.Receiver is { Sequence: not null } or { IsZeroed: true }
        )
        {
            return AbstractValue.Opaque(call.Sources) with
            {
                Sequence = call.Receiver.Sequence,
                IsZeroed = call.Receiver.IsZeroed,
            };
        }

        return Lookup(call) ?? (call.Method.IsFramework() ? OfFramework(call) : null);
    }

    /// <summary>
    /// Adds what follows from the operands of <c>Min</c>, <c>Max</c> and the like, whatever their ranges.
    /// </summary>
    public AbstractValue WithOrderAndUnit(AbstractValue result, Call call)
    {
        var keepsUnit =
            call.Method.Name is "Min" or "Max" or "Clamp" or "Abs" or "Round" or "Floor" or "Ceiling" or "Truncate";
        var isOnNumbers =
            call.Method.ContainingType.Name is "Math" or "MathF"
            || call.Method.ContainingType.AsPrimitive() is { IsNumber: true };
        if (!keepsUnit || !isOnNumbers || !frame.Infers)
        {
            return result;
        }

        var operands = call.Arguments.Where(argument => argument.Type == result.Type).ToList();
        operands.ForEach(operand => frame.CheckUnits(call.Operation, call.Arguments[0], operand));
        var measured = result with
        {
            Unit = call.Arguments[0].Unit ?? operands.Find(operand => operand.Unit is not null)?.Unit,
        };
        return call.Method.Name switch
        {
            "Min" => Differences.Bounded(measured, BinaryOperatorKind.LessThanOrEqual, operands),
            "Max" => Differences.Bounded(measured, BinaryOperatorKind.GreaterThanOrEqual, operands),
            "Clamp" when operands.TrueForAll(operand => !operand.MayBeNaN) => Differences.Bounded(
                measured,
                BinaryOperatorKind.LessThanOrEqual,
                operands.Skip(2)
            ),
            _ => measured,
        };
    }

    private AbstractValue? OfFramework(Call call)
    {
        var method = call.Method;
        if (SearchFacts.Of(method) is { } position)
        {
            var searched = call.Receiver ?? call.Arguments[0];
            var mayHoldIt = searched.Sequence is not null || searched.Sources.Overlaps(frame.Enumerated);
            var found = frame.FromGeneralFact(position, searched.Sources.WithIf(mayHoldIt, Sources.MayBeNarrower));
            return frame.Noted(found, call.Operation, $"'{method.Name}' can return").DependingOn(call.Sources);
        }

        var pure = StringFacts.Of(method, call.Receiver, call.Arguments)
            ?? TimeFacts.OfFactory(method, call.Arguments)
            ?? RealFunctionFacts.Of(method, call.Arguments);
        if (pure is not null)
        {
            return pure.DependingOn(call.Inputs | (call.Receiver?.Sources ?? Sources.None));
        }

        return (method.ContainingType.Name, method.Name) switch
        {
            ("Nullable", "GetValueOrDefault") => ValueOrDefault(call),
            ("Enum", "IsDefined") => IsDefined(call),
            ("Enum", "GetValues") when TypeFacts.MembersOf(method.TypeArguments.FirstOrDefault()) is { } members =>
                AbstractValue.Opaque(call.Sources) with
                {
                    Sequence = new(members, IsFixed: false),
                },
            (_, "TryParse") when method.ContainingType.AsPrimitive() is { IsNumber: true } => TryParse(call),
            (_, "CompareTo" or "Equals") when call is { Receiver: { } left, Arguments: [var right] } => Compared(
                call,
                left,
                right
            ),
            _ => _queries.Apply(call),
        };
    }

    private AbstractValue? Compared(Call call, AbstractValue left, AbstractValue right)
    {
        frame.CheckUnits(call.Operation, left, right);
        return null;
    }

    private AbstractValue? ValueOrDefault(Call call)
    {
        if (call.Receiver is not { IsOrdinal: true } nullable)
        {
            return null;
        }

        var fallback = call.Arguments is [var given] ? given : interpreter.Conversions.Default(call.Operation.Type);
        var present = ConversionTransfer.NotNull(nullable);
        return nullable.MayBeNull ? present.Join(fallback, nullable.Sources) : present;
    }

    /// <summary>An enum can hold any number, so this is the only proof that it is one of its members.</summary>
    private AbstractValue? IsDefined(Call call)
    {
        var written = call.Operation.Arguments.ArgumentAt(call.Arguments.Length - 1)!.WithoutConversions();
        var type = call.Method.TypeArguments.FirstOrDefault()
            ?? (call.Operation.Arguments.ArgumentAt(0) as ITypeOfOperation)?.TypeOperand;
        var boxed = call.Operation.Arguments.ArgumentAt(1) as IConversionOperation;
        var subject =
            call.Method.IsGenericMethod ? call.Arguments[0]
            : boxed is null ? null
            : frame.Trace.Values.GetValueOrNull(boxed.Operand);
        if (
            TypeFacts.MembersOf(type) is not { } members
            || subject?.Type != members.Type
            || frame.Types.Find(written.Type) is not null
        )
        {
            return null;
        }

        return AbstractValue.Condition(subject!.Sources, Refinements.Matching(subject, new(members.Set)));
    }

    private AbstractValue? TryParse(Call call)
    {
        if (call.Output is not { } output || call.Arguments[0].Text is not null)
        {
            return null;
        }

        frame.State.Update(output, value => value with { IsParsed = true });
        return AbstractValue.Condition(call.Sources, (state, succeeded) =>
        {
            state.NoteTest(call.Sources, output);
            return succeeded || state.Update(output, value => value.Narrow(new(IntervalSet.Point(0))));
        });
    }

    /// <summary>A generic Try method, such as <c>TryGetValue</c>, leaves its out value unset when it fails.</summary>
    private AbstractValue? Lookup(Call call)
    {
        var method = call.Method;
        if (
            call.Output is not { MayBeUnset: true } output
            || method.ReturnType.SpecialType != SpecialType.System_Boolean
        )
        {
            return null;
        }

        var parameter = method.OriginalDefinition.Parameters.First(candidate => candidate.RefKind == RefKind.Out);
        var givesDefault =
            parameter.Type is ITypeParameterSymbol
            && (method.IsFramework() || parameter.HasAttribute("MaybeNullWhenAttribute"));
        var mayBeKnownToSucceed = call.Sources.Overlaps(frame.State.Tested | frame.State.Mutated | frame.Enumerated);
        if (!givesDefault || output.MayBeNull)
        {
            return null;
        }

        var isIgnored =
            call.Operation.Parent
            is IExpressionStatementOperation
                or ISimpleAssignmentOperation { Target: IDiscardOperation };
        if (isIgnored && !mayBeKnownToSucceed)
        {
            frame.State.Update(output, value => value with { Presence = Presence.MaybeFailed });
        }

        return AbstractValue.Condition(call.Sources, (state, succeeded) =>
        {
            state.NoteTest(call.Sources, output);
            return state.Update(output, value =>
                value with
                {
                    Presence = succeeded ? Presence.Present : Presence.Failed,
                }
            );
        });
    }
}
