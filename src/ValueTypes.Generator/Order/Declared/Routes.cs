using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>A member that moves an object, by the name that a user calls it.</summary>
internal sealed record Transition(string Name, Step Step);

/// <summary>Which states lead to which.</summary>
internal static class Routes
{
    /// <summary>The members that move an object of this type, those that always succeed first.</summary>
    public static List<Transition> TransitionsOf(
        ITypeSymbol type,
        Protocols protocols,
        Func<IMethodSymbol, bool> isWanted
    )
    {
        var protocol = protocols.Find(type)!;
        var methods = Protocols
            .Lineage(type)
            .Where(protocols.Types.CanDeclareRules)
            .SelectMany(owner => owner.GetMembers());
        return
        [
            .. methods
                .OfType<IMethodSymbol>()
                .Where(isWanted)
                .Select(method => new Transition(method.CallName(), Protocols.OfMember(method, protocol)))
                .Where(transition => transition.Step.Moves.Count > 0)
                .OrderBy(transition => transition.Step.DependsOnResult),
        ];
    }

    /// <summary>Each state that can be reached, nearest first, with the calls that lead there.</summary>
    public static List<(string State, string[] Calls)> From(IEnumerable<string> starts, List<Transition> transitions)
    {
        List<(string State, string[] Calls)> reached =
        [
            .. starts.Distinct().Select(start => (start, Array.Empty<string>())),
        ];
        for (var next = 0; next < reached.Count; next++)
        {
            var (state, calls) = reached[next];
            foreach (var transition in transitions.Where(transition => transition.Step.Allows(state)))
            {
                var further = transition
                    .Step.Moves.Where(move => !reached.Exists(known => known.State == move.State))
                    .ToList();
                further.ForEach(move => reached.Add((move.State, [.. calls, transition.Name])));
            }
        }

        return reached;
    }
}
