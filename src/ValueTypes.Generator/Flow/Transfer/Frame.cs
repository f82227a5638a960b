using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Flow.Graph;
using ValueTypes.Generator.Flow.Variables;
using ValueTypes.Generator.Semantics;

namespace ValueTypes.Generator.Flow.Transfer;

/// <summary>
/// One function under analysis: its surroundings, the state at the current point, and what it has seen.
/// </summary>
internal sealed class Frame(Function function, KnownTypes types, BodyVariables variables, Budget budget)
{
    private readonly Dictionary<object, Sources> _sources = [];

    public Function Function => function;

    public KnownTypes Types => types;

    public Contracts Contracts => types.Contracts;

    public BodyVariables Variables => variables;

    public Budget Budget { get; } = budget;

    public State State { get; private set; } = new(budget);

    /// <summary>Whether the current block has met a call that never returns.</summary>
    public bool HasExited { get; set; }

    /// <summary>
    /// The sources of collections that the function loops over. Inside such a loop they are not empty.
    /// </summary>
    public Sources Enumerated { get; set; }

    public Trace Trace { get; set; } = new();

    public void Resume(State state)
    {
        State = state;
        HasExited = false;
    }

    /// <summary>The source that stands for a variable, a member or a call.</summary>
    public Sources SourceOf(object origin)
    {
        if (!_sources.TryGetValue(origin, out var source))
        {
            source = Sources.Numbered(_sources.Count);
            _sources[origin] = source;
        }

        return source;
    }

    /// <summary>A value about which only its type is known.</summary>
    public AbstractValue Unknown(ITypeSymbol? type, Sources sources) =>
        FromGeneralFact(TypeFacts.Of(type, types), sources);

    /// <summary>A value about which its type is known, and its contract if it has one.</summary>
    public AbstractValue Promised(KnownType? contract, ITypeSymbol? type, Sources sources) =>
        contract is not null && contract.IsUnderlying(type)
            ? FromGeneralFact(AbstractValue.Of(contract), sources)
            : Unknown(type, sources);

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
}
