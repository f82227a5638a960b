using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Arithmetic;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Obligations;

/// <summary>
/// Says what each call must meet. It works from the list of calls and not from the interpreter, so an operation that
/// the interpreter does not understand can lose facts, but never a check.
/// </summary>
internal sealed class ObligationFinder(SemanticModel model, KnownTypes types, Trace trace)
{
    private readonly Calls _calls = new(model, types);

    private Contracts Contracts => types.Contracts;

    public IEnumerable<Obligation> In(Function function)
    {
        var ofCalls = trace.Reached.SelectMany(In);
        var ofResults = trace.Returned.SelectMany(result => OfResult(function, result));
        return ofCalls.Concat(ofResults).Concat(trace.Faults).Concat(trace.Helpers.SelectMany(Requirements));
    }

    public IEnumerable<Obligation> In(IOperation statement) =>
        statement.DescendantsAndSelf().SelectMany(_calls.Of).Where(MayBeBound).SelectMany(Of);

    public IEnumerable<Obligation> Of(MadeCall call)
    {
        var known = types.Find(call.Method.ContainingType);
        var own = known is null ? null : OfGeneratedMember(known, call);
        var others = OfContracts(call).Concat(FrameworkObligations.Of(call, trace));
        return own is null ? others : others.Append(own);
    }

    private static bool IsNull(IOperation operation) =>
        operation.IsNullConstant()
        || (operation.WithoutConversions() is IDefaultValueOperation empty && empty.Type.IsNullable());

    private static IOperation WithoutWrappingInNullable(IOperation operation)
    {
        if (operation is not IConversionOperation { OperatorMethod: null, Operand: var operand })
        {
            return operation;
        }

        return operation.Type.IsNullable() && Constants.PrimitiveOf(operand.Type) is not null ? operand : operation;
    }

    private static bool IsInvariant(IOperation? provider) =>
        provider is null
        || provider.IsNullConstant()
        || provider.WithoutConversions() is IPropertyReferenceOperation { Property.Name: "InvariantCulture" };

    private static CallEvidence EvidenceOf(KnownType known, MadeCall call)
    {
        if (!known.Generated.Include(call.Method))
        {
            return CallEvidence.Possible;
        }

        // Beside a hand-written overload, which of them the code calls is for the compiler to work out.
        var isPlain = call.Evidence != CallEvidence.Written || !known.Generated.HasReplacedNamesake(call.Method);
        return isPlain ? call.Evidence : CallEvidence.Implied;
    }

    private static Obligation.Creation UnderContract(Site site, AbstractValue value) =>
        new(site, Numeric.Convert(value, site.Target.Primitive));

    /// <summary>What a helper does with its plain arguments is for each caller to get right.</summary>
    private IEnumerable<Obligation> Requirements(HelperCall call)
    {
        var symbol = call.Function.Symbol;
        var name = symbol is IMethodSymbol { MethodKind: MethodKind.Constructor }
            ? symbol.ContainingType.Name
            : symbol.Name;
        var finder = new ObligationFinder(
            types.Source.ModelOf(call.Function.Graph.OriginalOperation.Syntax),
            types,
            call.Trace
        );
        foreach (var obligation in finder.In(call.Function))
        {
            var deeper = obligation as Obligation.Requirement;
            var inner = deeper?.Inner ?? obligation as Obligation.Creation;
            if (inner is { Site.Evidence: not CallEvidence.Possible } && inner.Value.Sources.Overlaps(call.Inputs))
            {
                yield return new Obligation.Requirement([call.Syntax, .. deeper?.Calls ?? []], name, inner);
            }
        }
    }

    /// <summary>A quick test that lets most calls pass.</summary>
    private bool MayBeBound(MadeCall call) =>
        types.Find(call.Method.ContainingType) is not null
        || Contracts.ApplyTo(call)
        || FrameworkContracts.MayApplyTo(call.Method);

    private Obligation? OfGeneratedMember(KnownType known, MadeCall call)
    {
        var role = known.Generated.PossibleRoleOf(call.Method);
        if (role == MethodRole.None)
        {
            return null;
        }

        var input = call.Inputs.FirstOrDefault();
        var site = new Site(known, input?.Syntax ?? call.Syntax, EvidenceOf(known, call)) { Input = input };
        var value = Numeric.Convert(InputOf(call, 0), known.Primitive);
        var isReplaceable = site.Evidence == CallEvidence.Written && call.Syntax is not ConstructorInitializerSyntax;
        return role switch
        {
            MethodRole.Constructor or MethodRole.CastFromUnderlying => new Obligation.Creation(
                site with
                {
                    Replaceable = isReplaceable ? call.Syntax : null,
                },
                value
            ),
            MethodRole.Assume => new Obligation.Assumption(site, value),
            MethodRole.Clamp => new Obligation.Repair(site, value, Policy.Clamp),
            MethodRole.Wrap => new Obligation.Repair(site, value, Policy.Wrap),
            MethodRole.Try when known.IsOnlyInputOf(call.Method) => new Obligation.Attempt(site, value),
            MethodRole.Parse when known.Rules.Foreign is null => OfParse(site, call),
            MethodRole.Arithmetic => OfArithmetic(site with { Syntax = call.Syntax, Input = null }, call),
            _ => null,
        };
    }

    private Obligation.Parsing? OfParse(Site site, MadeCall call) =>
        InputOf(call, 0).Text is { } text && IsInvariant(call.Inputs.ElementAtOrDefault(1)) ? new(site, text) : null;

    private Obligation.Arithmetic OfArithmetic(Site site, MadeCall call)
    {
        var operands = call.Method.Parameters.Select(parameter => InputOf(call, parameter.Ordinal));
        var (result, isDefined) = ValueTypeArithmetic.Of(site.Target, call.Method, [.. operands]);
        return new(site, result, isDefined);
    }

    private IEnumerable<Obligation> OfContracts(MadeCall call)
    {
        if (Contracts.OfParameter(call.Method.ExtensionReceiver()) is { } onReceiver)
        {
            var site = new Site(onReceiver, call.Receiver?.Syntax ?? call.Syntax, CallEvidence.Implied);
            yield return UnderContract(site, ValueOf(call.Receiver));
        }

        foreach (var parameter in call.Method.Parameters)
        {
            if (
                Contracts.OfParameter(parameter) is { } contract
                && OfArgument(call, parameter, contract) is { } obligation
            )
            {
                yield return obligation;
            }
        }

        // A lambda with no contract of its own is held to the delegate's where it returns.
        var promised = Contracts.OfResult(call.Method);
        var isCheckedInside = promised is null && call.Method.MethodKind == MethodKind.AnonymousFunction;
        if (Contracts.OfResult(call.Through) is { } expected && !isCheckedInside)
        {
            var result = promised is null ? AbstractValue.Opaque() : AbstractValue.Of(promised);
            yield return UnderContract(new(expected, call.Syntax, call.Evidence), result);
        }
    }

    private Obligation.Creation? OfArgument(MadeCall call, IParameterSymbol parameter, KnownType contract)
    {
        var isAssignedValue = call.Assigned is not null && parameter.Ordinal == call.Method.Parameters.Length - 1;
        if (isAssignedValue)
        {
            return OfAssignment(call.Assigned!, contract, call.Evidence);
        }

        if (call.Inputs.ElementAtOrDefault(parameter.Ordinal) is { } input)
        {
            return OfExpression(input, contract, call.Evidence);
        }

        var takesNull =
            parameter.Ordinal >= call.Inputs.Length
            && parameter is { HasExplicitDefaultValue: true, ExplicitDefaultValue: null };
        return takesNull && (parameter.Type.IsNullable() || contract.Rules.AllowsNull)
            ? null
            : UnderContract(new(contract, call.Syntax, call.Evidence), InputOf(call, parameter.Ordinal));
    }

    private Obligation.Creation? OfAssignment(IOperation target, KnownType contract, CallEvidence evidence)
    {
        if (target.Parent is ISimpleAssignmentOperation assignment && assignment.Target == target)
        {
            return OfExpression(assignment.Value, contract, evidence);
        }

        if (!trace.Stored.TryGetValue(target, out var stored))
        {
            return target.IsWritten()
                ? UnderContract(new(contract, target.Syntax, evidence), AbstractValue.Opaque())
                : null;
        }

        return stored.Input == target
            ? UnderContract(new(contract, target.Syntax, evidence), stored.Value)
            : OfExpression(stored.Input, contract, evidence);
    }

    private IEnumerable<Obligation> OfResult(Function function, IOperation result)
    {
        var own = Contracts.OfResult(function.Symbol as IMethodSymbol);
        var evidence = own is null ? CallEvidence.Implied : CallEvidence.Written;
        var contract = own ?? Contracts.OfResult(function.Delegate);
        return contract is not null && OfExpression(result, contract, evidence) is { } obligation ? [obligation] : [];
    }

    /// <summary>Null meets the contract of any nullable type.</summary>
    private Obligation.Creation? OfExpression(IOperation input, KnownType contract, CallEvidence evidence)
    {
        var site = new Site(contract, input.Syntax, evidence) { Input = input, Replaceable = input.Syntax };
        var mayBeNull = contract.Rules is { AllowsNull: true } or { IsReference: false };
        return IsNull(input) && mayBeNull ? null : UnderContract(site, ValueOf(WithoutWrappingInNullable(input)));
    }

    private AbstractValue InputOf(MadeCall call, int ordinal)
    {
        var parameter = call.Method.Parameters.ElementAtOrDefault(ordinal);
        if (ordinal >= call.Inputs.Length)
        {
            return Constants.DefaultOf(parameter) ?? AbstractValue.Opaque();
        }

        if (call.Inputs[ordinal] is { } input)
        {
            return ValueOf(input);
        }

        var passed = trace.Passed.GetValueOrNull(call.Syntax);
        if (passed?.ElementAtOrDefault(ordinal) is { } item && call.Through?.Parameters.Length == call.Inputs.Length)
        {
            return item;
        }

        var forwarded = call.Through?.Parameters.Length == call.Inputs.Length ? call.Through.Parameters[ordinal] : null;
        return Contracts.OfParameter(forwarded) is { } given
            ? AbstractValue.Of(given)
            : TypeFacts.Of(parameter?.Type, types).WithoutEvidence();
    }

    private AbstractValue ValueOf(IOperation? operation)
    {
        if (operation is null)
        {
            return AbstractValue.Opaque();
        }

        return trace.Values.TryGetValue(operation, out var value)
            ? value
            : Constants.Of(operation) ?? TypeFacts.Of(operation.Type, types).WithoutEvidence();
    }
}
