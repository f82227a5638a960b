using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Calls of constructors and methods.</summary>
internal sealed class CallTransfer(Frame frame, Interpreter interpreter)
{
    private readonly InferredCalls _inferred = new(frame, interpreter);

    public AbstractValue Create(IObjectCreationOperation creation)
    {
        var arguments = interpreter.EvaluateArguments(creation.Arguments);
        var sources = Sources.Of(arguments) | Sources.MayBeNarrower;
        interpreter.Variables.WriteOutputs(creation.Arguments, sources);
        var known = frame.Types.Find(creation.Type);
        if (creation.Constructor is { } constructor && known?.Generated.RoleOf(constructor) == MethodRole.Constructor)
        {
            return interpreter.ValueTypes.Created(known, arguments[0], creation.Type);
        }

        if (creation.Constructor is { } own && frame.Analysis.Helpers.MayRequire(own))
        {
            interpreter.Helpers.Follow(creation, own, new(null, arguments), sources);
        }

        return ConstructorFacts.Of(creation.Constructor, arguments) is { } constant
            ? constant.DependingOn(sources)
            : frame.Unknown(creation.Type, sources | frame.SourceOf(creation));
    }

    public AbstractValue Call(IInvocationOperation operation)
    {
        var call = EvaluateParts(operation);
        if (
            frame.Types.Find(call.Method.ContainingType) is { } owner
            && interpreter.ValueTypes.Call(owner, call) is { } own
        )
        {
            return own;
        }

        if (IsLoopStep(operation))
        {
            frame.Enumerated |= call.Sources;
            return AbstractValue.Condition(Sources.None, (_, _) => true);
        }

        interpreter.Closures.NoteCall(call.Method);
        var known = FrameworkResult(call) ?? (frame.Infers ? _inferred.Apply(call) : null);
        var mutatedBefore = frame.State.Mutated;
        var followed = known is null ? Follow(call) : null;
        var isAsserted = AssumeItReturned(call);
        if (IsMadeForItsEffect(operation))
        {
            // A helper that changes an object may have recorded there how a test went.
            var changesNothing = frame.State.Mutated == mutatedBefore;
            ApplyEffects(call, isUnderstood: isAsserted || (changesNothing && ShowsItsPurpose(followed, call)));
        }

        return known is null ? followed?.Result ?? UnknownResult(call) : _inferred.WithOrderAndUnit(known, call);
    }

    private static bool IsMadeForItsEffect(IInvocationOperation call) =>
        call.Parent is IExpressionStatementOperation || call.TargetMethod.ReturnsVoid;

    /// <summary>A helper that neither tests nor gives anything may be a guard whose body is still to be written.</summary>
    private static bool ShowsItsPurpose(FollowedCall? followed, Call call) =>
        followed is not null && (followed.Exit.Conditions.Overlaps(Sources.Everything) || call.Output is not null);

    private static bool IsLoopStep(IInvocationOperation call) =>
        call is { IsImplicit: true, TargetMethod.Name: "MoveNext" or "MoveNextAsync" };

    private static bool IsQuery(IInvocationOperation call) => call.TargetMethod.ContainingType.IsIn("System.Linq");

    private static bool IsStaticCallOnConstants(IInvocationOperation call) =>
        call is { Instance: null, Arguments.IsEmpty: false }
        && call.Arguments.All(argument => argument.Value.ConstantValue.HasValue);

    private Call EvaluateParts(IInvocationOperation call)
    {
        var receiver = call.Instance is null ? null : interpreter.Evaluate(call.Instance);
        var arguments = interpreter.EvaluateArguments(call.Arguments);
        var callee = receiver?.Sources ?? frame.SourceOf(call.TargetMethod.OriginalDefinition);
        var sources = Sources.Of(arguments) | callee | Sources.Mutable | Sources.FromCall;
        if (IsQuery(call) || IsStaticCallOnConstants(call))
        {
            sources |= Sources.MayBeNarrower;
        }

        var output = interpreter.Variables.WriteOutputs(call.Arguments, sources);
        return new(call, receiver, arguments, sources, output);
    }

    private FollowedCall? Follow(Call call)
    {
        var outputs = call
            .Operation.Arguments.Where(argument => argument.IsOut() && argument.Value is not IDiscardOperation)
            .ToList();
        var places = outputs.Select(output => interpreter.Variables.PlaceOf(output.Value)).ToList();
        var start = new Start(null, call.Arguments)
        {
            Receiver = call.Receiver,
            OwnsOutputs = !places.Contains(null) && places.Distinct().Count() == places.Count,
        };
        var followed = interpreter.Helpers.Follow(call.Operation, call.Method, start, call.Sources);
        foreach (var output in followed is not null && start.OwnsOutputs && !frame.HasExited ? outputs : [])
        {
            var parameter = ((IMethodSymbol)followed!.Helper.Function.Symbol).Parameters[output.Parameter!.Ordinal];
            if (
                followed.Exit.Values.GetValueOrNull(new(parameter)) is { } value
                && frame.Describes(value, output.Value.Type)
            )
            {
                interpreter.Variables.Write(output.Value, value.Shared().DependingOn(call.Sources), call.Sources);
            }
        }

        return followed;
    }

    /// <summary>Applies <c>[DoesNotReturnIf]</c>. Returns whether the method has it.</summary>
    private bool AssumeItReturned(Call call)
    {
        var isAsserted = false;
        foreach (var parameter in call.Method.Parameters)
        {
            if (
                frame.Infers
                && GuardFacts.FatalValueOf(parameter) is { } fatal
                && !frame.Variables.IsInOmittableCall(call.Operation)
            )
            {
                frame.HasExited |= !frame.State.Assume(call.Arguments[parameter.Ordinal], !fatal);
                isAsserted = true;
            }
        }

        return isAsserted;
    }

    private AbstractValue? FrameworkResult(Call call)
    {
        if (CallFacts.OfRandom(call.Method, call.Arguments) is { } random)
        {
            return random with { Sources = call.Inputs | frame.SourceOf(call.Operation) };
        }

        if (GuardFacts.Classifies(call.Method) is { } passing)
        {
            return AbstractValue.Condition(
                call.Inputs,
                Refinements.Classifying(call.Arguments[0], passing, call.Inputs)
            );
        }

        if (CallFacts.RangeOf(call.Method) is { } range)
        {
            return frame.FromGeneralFact(range, call.Sources);
        }

        return CallFacts.Of(call.Method, call.Arguments) is { } fact ? fact with { Sources = call.Inputs } : null;
    }

    private AbstractValue UnknownResult(Call call)
    {
        var isParsed = CallFacts.ParsesText(call.Method) && call.Arguments[0].Text is null;
        return frame.ResultOf(call.Method, call.Operation.Type, call.Sources) with { IsParsed = isParsed };
    }

    /// <summary>The call may change its receiver, or be a guard that throws.</summary>
    private void ApplyEffects(Call call, bool isUnderstood)
    {
        frame.State.NoteMutation(call.Receiver?.Sources ?? Sources.None);
        if (GuardFacts.NeverReturns(call.Method))
        {
            frame.HasExited = true;
        }
        else if (ThrowCondition(call) is { } throws)
        {
            frame.HasExited = !frame.State.Assume(throws, outcome: false);
        }
        else if (!isUnderstood && GuardFacts.MayBeGuard(call.Method))
        {
            AllowForUnknownGuard(call);
        }
    }

    /// <summary>The condition under which an <c>ArgumentOutOfRangeException.ThrowIf…</c> helper throws.</summary>
    private static AbstractValue? ThrowCondition(Call call)
    {
        if (GuardFacts.ThrowsWhen(call.Method) is not { } kind || call.Method.TypeArguments[0].AsPrimitive() is null)
        {
            return null;
        }

        if (call.Arguments[0] is not { IsOrdinal: true, Type: { } type } subject)
        {
            return null;
        }

        // The last parameter is the argument's name.
        var limit = call.Arguments.Length > 2 ? call.Arguments[1] : AbstractValue.Point(type, 0);

        // The helpers use Equals, for which NaN equals NaN.
        var mayCompareNaNs = kind == BinaryOperatorKind.NotEquals && limit.MayBeNaN;
        return AbstractValue.Condition(
            subject.Sources | limit.Sources,
            mayCompareNaNs ? null : Refinements.Comparing(kind, subject, limit)
        );
    }

    private void AllowForUnknownGuard(Call call)
    {
        var tested = call
            .Operation.Arguments.Where(argument => !IsFreshValueType(argument))
            .Select(argument => call.Arguments[argument.Parameter!.Ordinal]);
        frame.State.NoteTest(Sources.Of(tested) | (call.Receiver?.Sources ?? Sources.None));
        frame.State.UpdateAll(value => value.Presence == Presence.MaybeFailed ? value.WithoutEvidence() : value);
        frame.State.MayHaveExited = true;
    }

    // A value that was just constructed from a variable is not a test of that variable.
    private bool IsFreshValueType(IArgumentOperation argument) =>
        argument.Value is IObjectCreationOperation or IConversionOperation
        && frame.Types.Find(argument.Parameter?.Type) is not null;
}
