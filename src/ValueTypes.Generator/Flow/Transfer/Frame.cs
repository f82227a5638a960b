using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>
/// One function under analysis: its surroundings, the state at the current point, and what it has seen.
/// </summary>
internal sealed class Frame(Function function, Analysis analysis, BodyVariables variables, Budget budget)
{
    public Function Function => function;

    public Analysis Analysis => analysis;

    public KnownTypes Types => analysis.Types;

    public Contracts Contracts => Types.Contracts;

    public bool Infers => analysis.Infers;

    public BodyVariables Variables => variables;

    public Budget Budget { get; } = budget;

    public required Start Start { get; init; }

    /// <summary>For a helper, the function that calls it.</summary>
    public Frame? Caller { get; init; }

    public State State { get; private set; } = new(budget, analysis.Infers);

    /// <summary>Whether the current block has met a call that never returns.</summary>
    public bool HasExited { get; set; }

    /// <summary>
    /// The sources of collections that the function loops over. Inside such a loop they are not empty.
    /// </summary>
    public Sources Enumerated { get; set; }

    public Trace Trace { get; set; } = new();

    /// <summary>This function, and each that is waiting for it.</summary>
    public IEnumerable<Frame> Stack => Caller is null ? [this] : Caller.Stack.Prepend(this);

    public int Depth => (Caller?.Depth ?? 0) + 1;

    /// <summary>The member of a type that the function is, or is inside.</summary>
    public ISymbol Member
    {
        get
        {
            var member = function.Symbol;
            while (member.ContainingSymbol is { } outer and not INamedTypeSymbol)
            {
                member = outer;
            }

            return member;
        }
    }

    public bool IsInside(ISymbol other) => function.Symbol.SameAs(other) || Caller?.IsInside(other) == true;

    public void Resume(State state)
    {
        State = state;
        HasExited = false;
    }

    public Sources SourceOf(object origin) => analysis.Provenance.SourceOf(origin);

    public AbstractValue Noted(AbstractValue value, object origin, string lead) =>
        analysis.Provenance.Noted(value, origin, lead);

    /// <summary>The primitive that describes values of a type.</summary>
    public Primitive? PrimitiveOf(ITypeSymbol? type) => TypeFacts.PrimitiveOf(type, Types, Infers);

    /// <summary>Whether what is known about a value is in the terms of this type.</summary>
    public bool Describes(AbstractValue value, ITypeSymbol? type) => value.Type == PrimitiveOf(type);

    /// <summary>A value about which only its type is known.</summary>
    public AbstractValue Unknown(ITypeSymbol? type, Sources sources) =>
        FromGeneralFact(TypeFacts.Of(type, Types, Infers), sources);

    /// <summary>A value about which its type is known, and its contract if it has one.</summary>
    public AbstractValue Promised(KnownType? contract, ITypeSymbol? type, Sources sources)
    {
        if (contract is null || Types.Find(type?.WithoutNullable()) is not null)
        {
            return Unknown(type, sources);
        }

        var promised = AbstractValue.Of(contract);
        return contract.Primitive == PrimitiveOf(type)
            ? FromGeneralFact(promised with { MayBeNull = type.IsNullable() }, sources)
            : Unknown(type, sources) with
            {
                Traits = promised.Traits,
            };
    }

    /// <summary>What a call returns, when nothing but its contract is known.</summary>
    public AbstractValue ResultOf(IMethodSymbol? method, ITypeSymbol? type, Sources sources) =>
        Promised(Contracts.OfResult(method), type, sources);

    /// <summary>General facts are evidence only if nothing may have narrowed them for this value.</summary>
    public AbstractValue FromGeneralFact(AbstractValue fact, Sources sources)
    {
        var mayBeNarrower = sources.Has(Sources.MayBeNarrower) || sources.Overlaps(State.Tested | State.Mutated);
        var value = mayBeNarrower && !fact.IsExact ? fact.WithoutEvidence() : fact;
        return value.DependingOn(sources);
    }

    /// <summary>Notes it if two values that must be in one unit are not.</summary>
    public void CheckUnits(IOperation operation, AbstractValue left, AbstractValue right)
    {
        if (left.Unit is { } wanted && right.Unit is { } given && given.ClashesWith(wanted))
        {
            Trace.Faults.Add(new Obligation.MixedUnits(operation.Syntax, given, "the value that it meets", wanted));
        }
    }
}
