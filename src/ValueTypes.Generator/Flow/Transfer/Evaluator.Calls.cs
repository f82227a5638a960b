using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Analyze;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Facts;
using ValueTypes.Generator.Flow.Reporting;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Transfer;

// Constructors and calls.
internal sealed partial class Evaluator
{
    private static readonly string[] HarmlessVerbs = ["Log", "Write", "Print", "Add", "Append"];
    private static readonly string[] FatalWords = ["Exit", "Throw", "Fail", "Fatal", "Abort", "Die", "Quit"];

    /// <summary>The sources of collections that the function loops over. Inside such a loop they are not empty.</summary>
    private Sources _enumerated;

    /// <summary>Evaluates arguments in the order written, and returns them in the order of the parameters.</summary>
    private AbstractValue[] Arguments(IEnumerable<IArgumentOperation> arguments) =>
    [
        .. arguments
            .Select(argument => (argument.Parameter?.Ordinal, Value: argument.Parameter?.RefKind == RefKind.Out
                ? AbstractValue.Other with { Sources = Prepare(argument.Value) }
                : Pass(argument.Value, types.Contract(argument.Parameter))))
            .ToList()
            .OrderBy(argument => argument.Ordinal)
            .Select(argument => argument.Value),
    ];

    private AbstractValue? SetOutputs(IEnumerable<IArgumentOperation> arguments, Sources sources)
    {
        AbstractValue? first = null;
        foreach (var target in arguments.Where(argument => argument.Parameter?.RefKind == RefKind.Out).Select(argument => argument.Value))
        {
            var value = Unknown(target.Type, sources);
            Write(target, value, sources);
            first ??= value;
        }

        return first;
    }

    private AbstractValue Create(IObjectCreationOperation creation)
    {
        var arguments = Arguments(creation.Arguments);
        var sources = arguments.Aggregate(Sources.Chosen, (all, argument) => all | argument.Sources);
        SetOutputs(creation.Arguments, sources);
        if (types.Find(creation.Type) is { } known && creation.Constructor is { Parameters: [var only] } && only.Type.AsPrimitive() == known.Primitive)
        {
            return Construct(new(known, creation.Arguments[0].Value, creation.Syntax), arguments[0], creation.Type);
        }

        return (creation.Constructor is { } constructor ? FrameworkFacts.OfCreation(constructor, arguments) : null) is { } constant
            ? constant with { Sources = sources }
            : Unknown(creation.Type, sources | SourceOf(creation));
    }

    private AbstractValue Construct(Site site, AbstractValue argument, ITypeSymbol? resultType)
    {
        var value = Numeric.Convert(argument, site.Target.Primitive, false);
        reporter.Value(site, value);
        return Created(site.Target, value, resultType);
    }

    private AbstractValue Created(KnownType known, AbstractValue input, ITypeSymbol? resultType) =>
        types.Find(resultType) is not null && input.IsOrdinal && !known.Rules.HasHooks && Verdicts.IsLegal(known, input)
            ? input with { Id = new(), Origin = known, IsParsed = false }
            : Unknown(resultType, input.Sources | (input.Evidence == Evidence.Anything ? default : Sources.Chosen));

    private AbstractValue Call(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var receiver = call.Instance is null ? null : Evaluate(call.Instance);
        var arguments = Arguments(call.Arguments);
        var inputs = arguments.Aggregate(default(Sources), (all, argument) => all | argument.Sources);
        var sources = inputs | Sources.Changing | Sources.Computed | (receiver?.Sources ?? SourceOf(method.OriginalDefinition));
        if (method.ContainingType.IsIn("System.Linq") || (arguments.Length > 0 && call.Arguments.All(argument => argument.Value.ConstantValue.HasValue) && receiver is null))
        {
            sources |= Sources.Chosen;
        }

        var known = types.Find(method.ContainingType);
        var output = SetOutputs(call.Arguments, sources);
        if (known is not null && (method.IsStatic || method.MethodKind == MethodKind.Constructor) && known.Generates(method.Name) && KnownCall(call, known, arguments, output, sources) is { } own)
        {
            return own;
        }

        if (call.Parent is IExpressionStatementOperation || method.ReturnsVoid || FrameworkFacts.ThrowsWhen(method) is not null)
        {
            Perform(call, receiver, arguments);
        }

        if (call.IsImplicit && method.Name is "MoveNext" or "MoveNextAsync")
        {
            _enumerated |= sources;
            return Test(default, (_, _) => true);
        }

        if (FrameworkFacts.OfRandom(method, arguments) is { } random)
        {
            return random with { Sources = inputs | SourceOf(call) };
        }

        if (FrameworkFacts.Classifies(method) is { } matches)
        {
            return Test(inputs, KeepingEvidenceOpen(Comparisons.Matching(arguments[0], matches), inputs, arguments[0]));
        }

        if (FrameworkFacts.OfCall(method, arguments) is { } fact)
        {
            return method.Name == "DaysInMonth" ? From(fact, sources) : fact with { Sources = inputs };
        }

        return Promised(types.ReturnContract(method), call.Type, sources) with { IsParsed = FrameworkFacts.ParsesText(method) && arguments[0].Text is null };
    }

    // The ends of a finite test are the type's own width, so it must not close the evidence.
    private static Implication KeepingEvidenceOpen(Implication implies, Sources sources, AbstractValue tested) => (state, outcome) =>
    {
        var evidence = state.Current(tested).Evidence;
        return implies(state, outcome)
            && state.Update(tested, value => value with { Evidence = evidence?.Map(end => value.Set.Contains(end) ? end : null, evidence.Step), Sources = value.Sources | sources });
    };

    /// <summary>A call made for its effect: it may change its receiver, or be a guard that throws.</summary>
    private void Perform(IInvocationOperation call, AbstractValue? receiver, AbstractValue[] arguments)
    {
        var method = call.TargetMethod;
        _state.Alter(receiver?.Sources ?? default);
        if (method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "DoesNotReturnAttribute") && !method.IsConditional)
        {
            _hasExited = true;
        }
        else if (FrameworkFacts.ThrowsWhen(method) is { } kind && arguments[0] is { IsOrdinal: true } subject && method.TypeArguments[0].AsPrimitive() is not null)
        {
            var limit = method.Parameters.Length > 2 ? arguments[1] : AbstractValue.Point(subject.Type!, 0);

            // The helpers use Equals, for which NaN equals NaN.
            var implies = kind == BinaryOperatorKind.NotEquals && limit.MayBeNaN ? null : Comparisons.Between(kind, subject, limit);
            _hasExited = !_state.Assume(Test(subject.Sources | limit.Sources, implies), false);
        }
        else if (MayBeGuard(method))
        {
            // A value that was just constructed from a variable is not a test of that variable.
            var passed = call.Arguments.Where(argument => types.Find(argument.Parameter?.Type) is null || argument.Value is not (IObjectCreationOperation or IConversionOperation));
            _state.Doubt(passed.Aggregate(receiver?.Sources ?? default, (all, argument) => all | arguments[argument.Parameter!.Ordinal].Sources));
            _state.UpdateAll(value => value.Presence == Presence.MaybeFailed ? value.Doubted() : value);
            _state.MayHaveExited = true;
        }
    }

    private static bool MayBeGuard(IMethodSymbol method) => method.IsFramework()
        ? (method.Name.StartsWith("Throw", StringComparison.Ordinal) && method.Name != "ThrowIfNull") || method.Name is "Assert" or "Fail" or "Requires" or "Assume"
        : !Array.Exists(HarmlessVerbs, verb => method.Name.StartsWith(verb, StringComparison.Ordinal)) || Array.Exists(FatalWords, method.Name.Contains);

    /// <summary>A call to one of a value type's generated members, or null for one of the user's own.</summary>
    private AbstractValue? KnownCall(IInvocationOperation call, KnownType known, AbstractValue[] arguments, AbstractValue? output, Sources sources)
    {
        var method = call.TargetMethod;
        var input = call.Arguments.ArgumentAt(0);

        // The user may add overloads, so the parameters must be the generated ones too.
        var takesValue = method.Parameters.FirstOrDefault()?.Type.AsPrimitive() == known.Primitive && method.Parameters.Skip(1).All(parameter => parameter.RefKind == RefKind.Out);
        switch (method.Name, arguments.Length)
        {
            case (WellKnownMemberNames.InstanceConstructorName, 1) when takesValue:
                return Construct(new(known, input!, null), arguments[0], null);
            case ("Assume", 1) when takesValue && known.Rules.AllowAssume:
                reporter.Assumption(new(known, input!, null), arguments[0]);
                return Created(known, arguments[0], call.Type);
            case ("Clamp" or "Wrap", 1) when takesValue && (method.Name == "Wrap" ? known.Legal.CanWrap : known.Rules.HasRange || known.Rules.Policy == Policy.Clamp):
                reporter.Forced(new(known, input!, null), arguments[0], method.Name == "Clamp" ? Policy.Clamp : Policy.Wrap);
                return Created(known, arguments[0], call.Type);
            case ("Parse", 1 or 2) when arguments[0].Text is { } text
                && (arguments.Length == 1 || (method.Parameters[1].Type.Name == "IFormatProvider" && IsInvariant(call.Arguments.ArgumentAt(1)))):
                reporter.Text(new(known, input!, null), text);
                return Unknown(call.Type, sources | Sources.Chosen);
            case ("IsValid", 1) when takesValue:
                return Test(arguments[0].Sources, Validity(known, arguments[0]));
            case ("TryCreate" or "TryParse", _) when output?.Origin == known:
                reporter.Unit(new(known, input!, null), takesValue ? arguments[0] : AbstractValue.Other);
                var validity = method.Name == "TryCreate" && takesValue && known.Rules.Policy == Policy.Refuse ? Validity(known, arguments[0]) : null;
                return Attempt(call, known, output, validity, sources);
            default:
                return null;
        }
    }

    private static bool IsInvariant(IOperation? provider) => provider?.WithoutConversions()
        is { ConstantValue: { HasValue: true, Value: null } } or IPropertyReferenceOperation { Property.Name: "InvariantCulture" };

    private static Implication Validity(KnownType known, AbstractValue subject) => (state, outcome) =>
    {
        var (rules, legal) = (known.Rules, known.Legal);
        var isExact = subject.IsOrdinal && !rules.HasHooks && legal.Stride.IsOne;
        state.Doubt(subject.Sources, exempt: isExact ? [subject] : []);
        if (!outcome)
        {
            return !isExact || state.Update(subject, value => value.Narrow(new PassingSet(legal.Set, false).Inverse.Set, true));
        }

        return state.Update(subject, value => (value.IsOrdinal && !rules.Normalizes ? value.Narrow(legal.Set, false) : value) is { } valid
            ? valid with { ValidFor = valid.ValidFor.Add(known) }
            : null);
    };

    private AbstractValue Attempt(IInvocationOperation call, KnownType known, AbstractValue output, Implication? validity, Sources sources)
    {
        if (call.Parent is ISimpleAssignmentOperation { Target: IDiscardOperation } && known.CanBeUnset && !IgnoredResults.KeepsCause(call, types))
        {
            _state.Update(output, value => value with { Presence = Presence.MaybeFailed });
        }

        return Test(sources, (state, outcome) =>
        {
            state.Doubt(sources, true, output);
            return validity?.Invoke(state, outcome) != false
                && state.Update(output, value => value with { Presence = outcome || !known.CanBeUnset ? Presence.Set : Presence.Failed });
        });
    }
}
