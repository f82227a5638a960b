using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>Reads and writes of variables and of the compiler's temporaries.</summary>
internal sealed class VariableTransfer(Frame frame, Interpreter interpreter)
{
    private readonly CapturedTargets _targets = new(frame.Function.Graph);

    private Dictionary<Place, AbstractValue> Values => frame.State.Values;

    /// <summary>Null for anything but a variable that can be followed.</summary>
    public Place? PlaceOf(IOperation? operation) =>
        operation.Variable() is { } variable && IsTracked(variable) ? new(variable) : null;

    public bool IsTracked(ISymbol variable) =>
        frame.Variables.IsTracked(variable, frame.Function.Symbol, frame.Start.OwnsOutputs)
        && (frame.Infers || IsPlain(variable));

    public bool IsCapturedTarget(IOperation operation) =>
        operation.Parent is IFlowCaptureOperation capture && _targets.Include(capture.Id);

    /// <summary>The variables and temporaries that get a value anywhere in a region.</summary>
    public HashSet<object> WrittenIn(ControlFlowRegion region)
    {
        var blocks = frame
            .Function.Graph.Blocks.Skip(region.FirstBlockOrdinal)
            .Take(region.LastBlockOrdinal - region.FirstBlockOrdinal + 1);
        var operations = blocks
            .SelectMany(block => block.Operations.Append(block.BranchValue))
            .SelectMany(operation => operation.DescendantsAndSelf())
            .ToList();
        var variables = operations
            .Where(operation => operation.IsWritten() || IsCapturedTarget(operation))
            .Select(operation => operation.Variable());
        return
        [
            .. variables.OfType<ISymbol>(),
            .. operations.OfType<IFlowCaptureOperation>().Select(capture => (object)capture.Id),
        ];
    }

    public void DeclareParameters()
    {
        if (frame.Function.Symbol is not IMethodSymbol method)
        {
            return;
        }

        var mayBeFiltered = frame.Caller is not null || MayGetFilteredArguments(method);
        foreach (var parameter in method.Parameters)
        {
            var given = frame.Start.Arguments.ElementAtOrDefault(parameter.Ordinal);
            var sources = frame.SourceOf(parameter).WithIf(mayBeFiltered, Sources.MayBeNarrower);
            Declare(
                parameter,
                given is not null && frame.Describes(given, parameter.Type)
                    ? given
                    : frame.Promised(ContractOf(parameter), parameter.Type, sources)
            );
        }
    }

    /// <summary>Gives a variable a value, and keeps of it what the variable's uses allow.</summary>
    public void Declare(ISymbol variable, AbstractValue value)
    {
        if (!IsTracked(variable))
        {
            return;
        }

        var kept = frame.Variables.KeepsItsItems(variable) ? value : value.Shared();
        var staysZeroed = value.IsZeroed && !frame.Variables.Captures.IsCaptured(variable);
        Values[new(variable)] = kept.IsZeroed == staysZeroed ? kept : kept with { IsZeroed = staysZeroed };
    }

    public AbstractValue Read(IOperation reference)
    {
        var value = Peek(reference);
        if (value.IsZeroed && reference.Type is IArrayTypeSymbol && MayFill(reference))
        {
            value = AbstractValue.Opaque(value.Sources);
            Values[new(reference.Variable()!)] = value;
        }

        if (value.Presence == Presence.Present)
        {
            return value;
        }

        if (!ToleratesUnset(reference))
        {
            frame.Trace.Faults.Add(new Obligation.ReadAfterFailure(reference));
        }

        return value with
        {
            Presence = Presence.Present,
        };
    }

    public AbstractValue Capture(IFlowCaptureOperation capture)
    {
        // A variable that is about to be assigned is not being read.
        var isTarget = _targets.Include(capture.Id) && capture.Value.Variable() is not null;
        var value = isTarget ? Peek(capture.Value) : interpreter.Evaluate(capture.Value);
        Values[new(capture.Id)] = value;
        return value;
    }

    public AbstractValue ReadCapture(IFlowCaptureReferenceOperation reference)
    {
        if (Values.TryGetValue(new(reference.Id), out var value) && frame.Describes(value, reference.Type))
        {
            return value;
        }

        return frame.Unknown(reference.Type, value?.Sources ?? Sources.Everything).WithoutEvidence();
    }

    public AbstractValue Assign(ISimpleAssignmentOperation assignment)
    {
        var owner = EvaluateTarget(assignment.Target);
        var value = interpreter.Evaluate(assignment.Value);
        Write(assignment.Target, value, owner, assignment.Value);
        return value.Shared();
    }

    /// <summary>
    /// Evaluates the parts of an assignment's target, and returns the sources of the object that it changes.
    /// </summary>
    public Sources EvaluateTarget(IOperation target) =>
        target.Variable() is null ? interpreter.Evaluate(target).Sources : Sources.None;

    /// <summary>Gives each out argument an unknown value, and returns the first.</summary>
    public AbstractValue? WriteOutputs(IEnumerable<IArgumentOperation> arguments, Sources sources)
    {
        AbstractValue? first = null;
        foreach (var argument in arguments.Where(argument => argument.IsOut()))
        {
            var value = frame.Unknown(argument.Value.Type, sources);
            Write(argument.Value, value, sources);
            first ??= value;
        }

        return first;
    }

    private static bool MayFill(IOperation array) =>
        array.Parent switch
        {
            IArrayElementReferenceOperation element => element.IsWritten()
                || element.MayChangeInPlace()
                || IsTakenAsPlace(element),
            IPropertyReferenceOperation read => read.Property.Name != nameof(Array.Length),
            IConversionOperation { IsImplicit: true } conversion => MayFill(conversion),
            var other => other is not IInvocationOperation { IsImplicit: true, TargetMethod.Name: "GetEnumerator" },
        };

    private static bool IsTakenAsPlace(IOperation element) =>
        element.Parent is IFlowCaptureOperation or IAddressOfOperation || element.Syntax.Parent is RefExpressionSyntax;

    private bool IsPlain(ISymbol variable) =>
        variable is not IParameterSymbol { RefKind: RefKind.In }
        && !BodyVariables.IsUsedAsField(variable, frame.Function.Symbol);

    /// <summary>
    /// A lambda's argument may have passed a filter, unless the lambda is the first step of its chain.
    /// </summary>
    private bool MayGetFilteredArguments(IMethodSymbol method)
    {
        if (method.MethodKind != MethodKind.AnonymousFunction)
        {
            return false;
        }

        var user = method.FirstDeclaration()?.Parent;
        if (
            user
            is not ArgumentSyntax
            {
                Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call }
            }
        )
        {
            return user is not (EqualsValueClauseSyntax or ArrowExpressionClauseSyntax or ReturnStatementSyntax);
        }

        var startsFromLocal =
            call.Expression is IdentifierNameSyntax name && frame.Variables.HasLocal(name.Identifier.ValueText);
        return startsFromLocal || call.Expression is InvocationExpressionSyntax;
    }

    /// <summary>
    /// The contracts of a delegate and of an extension block are written elsewhere, so they are no plain facts.
    /// </summary>
    private KnownType? ContractOf(IParameterSymbol? parameter)
    {
        if (parameter is null || (!frame.Infers && parameter.ContainingSymbol is INamedTypeSymbol))
        {
            return null;
        }

        var isOfLambda = frame.Infers && parameter.ContainingSymbol.SameAs(frame.Function.Symbol);
        var ofDelegate = isOfLambda ? frame.Function.Delegate?.Parameters.ElementAtOrDefault(parameter.Ordinal) : null;
        return frame.Contracts.OfParameter(parameter) ?? frame.Contracts.OfParameter(ofDelegate);
    }

    /// <summary>A <c>with</c> expression copies a struct to a temporary, and makes another value of it there.</summary>
    private void ForgetChangedCopy(IOperation target)
    {
        if (
            target is IMemberReferenceOperation
            {
                Instance: IFlowCaptureReferenceOperation { Type.IsReferenceType: false } copy
            }
        )
        {
            Values[new(copy.Id)] = frame.Unknown(copy.Type, ReadCapture(copy).Sources | Sources.MayBeNarrower);
        }
    }

    /// <summary>Testing an unset value is fine, and so is passing it on as the result of another Try method.</summary>
    private bool ToleratesUnset(IOperation reference) =>
        reference.Parent switch
        {
            ITupleOperation => true,
            ISimpleAssignmentOperation copy => _targets.Resolve(copy.Target)
                is IParameterReferenceOperation { Parameter.RefKind: RefKind.Out },
            _ => UnsetTests.IsTested(reference),
        };

    private AbstractValue Peek(IOperation reference)
    {
        var variable = reference.Variable()!;
        var sources = frame.SourceOf(variable) | Sources.MayBeNarrower;
        if (PlaceOf(reference) is not { } place)
        {
            return frame.Unknown(reference.Type, sources | Sources.Mutable);
        }

        if (Values.TryGetValue(place, out var known) && frame.Describes(known, reference.Type))
        {
            return known;
        }

        // A captured variable, or one read in a handler: guards that applied to it are out of sight.
        var contract = frame.Variables.IsReassigned(variable) ? null : ContractOf(variable as IParameterSymbol);
        var value = frame.Promised(contract, reference.Type, sources);
        Values[place] = value;
        return value;
    }

    /// <param name="target">What is assigned to.</param>
    /// <param name="value">The new value.</param>
    /// <param name="owner">The sources of the object that this changes.</param>
    /// <param name="input">The expression that gives the value, if there is one.</param>
    public void Write(IOperation target, AbstractValue value, Sources owner, IOperation? input = null)
    {
        if (_targets.Resolve(target) is IPropertyReferenceOperation property)
        {
            frame.Trace.Stored[property] = (input ?? property, value);
        }

        if (target is IFlowCaptureReferenceOperation temporary)
        {
            Values[new(temporary.Id)] = value;
        }

        ForgetChangedCopy(_targets.Resolve(target));
        if (PlaceOf(_targets.Resolve(target)) is not { } place)
        {
            frame.State.NoteMutation(owner);
            return;
        }

        // Two values computed from this variable are related, even if it was built from constants.
        Declare((ISymbol)place.Root, value.IsExact ? value : value.DependingOn(frame.SourceOf(place.Root)));
    }
}
