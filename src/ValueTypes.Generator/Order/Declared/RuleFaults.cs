using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>What is wrong with a declaration, and what to do about it.</summary>
internal sealed record RuleFault(string Cause, string Remedy);

/// <summary>Finds the first fault in the call-order attributes of one declaration.</summary>
internal sealed class RuleFaults(Protocols protocols)
{
    /// <summary>The type of the object that a rule is about.</summary>
    public static ITypeSymbol SubjectOf(ISymbol owner, bool isOnResult) =>
        owner switch
        {
            IParameterSymbol parameter => parameter.Type,
            IMethodSymbol method when isOnResult => method.ReturnType.Awaited(),
            _ => owner as ITypeSymbol ?? owner.ContainingType,
        };

    /// <param name="owner">The declaration.</param>
    /// <param name="rule">One of its attributes.</param>
    /// <param name="isOnResult">Whether the attribute has the target <c>return</c>.</param>
    public RuleFault? In(ISymbol owner, AttributeData rule, bool isOnResult)
    {
        var name = rule.OwnName()!;
        var subject = SubjectOf(owner, isOnResult);

        // A base type that is not found may be the one that has the states.
        if (Protocols.Lineage(subject).Any(type => type.TypeKind == TypeKind.Error))
        {
            return null;
        }

        var isAboutReceiver = owner is IMethodSymbol or IPropertySymbol && !isOnResult;
        return (isAboutReceiver ? InPlacement(owner, name) : null)
            ?? InSubject(subject, owner, rule)
            ?? InCondition(owner, rule);
    }

    /// <summary>An object has one state, so all that it inherits must use one enum.</summary>
    public RuleFault? InAncestors(INamedTypeSymbol type)
    {
        var parents = type.Interfaces.Prepend(type.BaseType);
        var enums = parents.Select(parent => protocols.Find(parent)?.States).OfType<ISymbol>();
        return enums.Distinct(SymbolEqualityComparer.Default).ToList() is [var one, var other, ..]
            ? new($"'{type.Name}' inherits states from both {one.Name} and {other.Name}", "Use one enum")
            : null;
    }

    /// <summary>A member must serve the callers of every member that it stands in for.</summary>
    public RuleFault? Between(IMethodSymbol inherited, IMethodSymbol method)
    {
        var pairs = inherited.Parameters.Zip(method.Parameters, (theirs, own) =>
            (Given: protocols.OfParameter(theirs), Asked: protocols.OfParameter(own))
        );

        // Callers of IDisposable and the like know of no states, and are checked where the object's type is known.
        if (protocols.Find(inherited.ContainingType) is { } protocol)
        {
            pairs = pairs.Prepend((Protocols.OfMember(inherited, protocol), Protocols.OfMember(method, protocol)));
        }

        var own = $"'{method.ContainingType.Name}.{method.CallName()}'";
        var theirs = $"'{inherited.ContainingType.Name}.{inherited.CallName()}'";
        var faults = pairs.Select(pair => Compare(pair.Given, pair.Asked)).Append(ComparePromises());
        return faults.FirstOrDefault(fault => fault is not null) is { } cause
            ? new(cause, "Give both the same rule")
            : null;

        string? Compare(Step given, Step asked)
        {
            var allowsAllThatIsGiven = given.Needs.Count == 0 ? asked.Needs.Count == 0 : given.Needs.All(asked.Allows);
            if (!allowsAllThatIsGiven)
            {
                var allowed = given.Needs.Count == 0 ? "any state" : string.Join(" or ", given.Needs);
                return $"{own} needs {string.Join(" or ", asked.Needs)}, but {theirs} allows {allowed}";
            }

            var movesAlike = (given.After(true), given.After(false)) == (asked.After(true), asked.After(false));

            return movesAlike ? null : $"{own} moves the object to another state than callers of {theirs} expect";
        }

        string? ComparePromises()
        {
            var promised = protocols.OfResult(inherited);
            var isKept = promised.Count == 0 || protocols.OfResult(method).All(promised.Contains);
            return isKept
                ? null
                : $"{theirs} promises {string.Join(" or ", promised)}, but {own} may return another state";
        }
    }

    private static string NameOf(ISymbol symbol) =>
        symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } => "lambda",
            IMethodSymbol method => method.CallName(),
            _ => symbol.Name,
        };

    private static RuleFault? InPlacement(ISymbol member, string rule) =>
        member switch
        {
            _ when member.ExtensionReceiver() is { } receiver => new(
                $"{rule} does not apply to an extension member",
                $"Put it on the parameter '{receiver.Name}'"
            ),
            { IsStatic: true }
            or IMethodSymbol { MethodKind: MethodKind.LocalFunction or MethodKind.AnonymousFunction } => new(
                $"{rule} is about a member's own object, and '{NameOf(member)}' has none",
                "Put it on a parameter"
            ),
            IMethodSymbol { MethodKind: MethodKind.Constructor } when rule == OrderAttributes.OnlyIn => new(
                "An object has no state before its constructor runs",
                "Use MovesTo to say which state it leaves"
            ),
            _ => null,
        };

    private static RuleFault? InCondition(ISymbol owner, AttributeData rule)
    {
        if (rule.OwnName() != OrderAttributes.MovesTo)
        {
            return null;
        }

        var member = owner is IParameterSymbol ? owner.ContainingSymbol : owner;
        var result = (member as IMethodSymbol)?.ReturnType.Awaited() ?? (member as IPropertySymbol)?.Type;
        if (rule.When() is not null && result?.SpecialType != SpecialType.System_Boolean)
        {
            return new($"When needs a bool result, and '{NameOf(member)}' has none", "Remove When, or return a bool");
        }

        var earlier = owner
            .GetAttributes()
            .TakeWhile(other => other != rule)
            .Where(other => other.OwnName() == OrderAttributes.MovesTo);
        var overlaps = earlier.Any(other => other.When() is null || rule.When() != !other.When());
        return overlaps
            ? new(
                $"'{NameOf(owner)}' has two moves for one outcome",
                "Keep one, or give them When = true and When = false"
            )
            : null;
    }

    private RuleFault? InSubject(ITypeSymbol subject, ISymbol owner, AttributeData rule)
    {
        var name = rule.OwnName()!;
        var start = Protocols
            .Lineage(subject)
            .Select(type => type.FindAttribute(OrderAttributes.StartsIn))
            .LastOrDefault(found => found is not null);

        // A fault in the type's own declaration is reported there, and not again for each member.
        var isReportedElsewhere = start is not null && start != rule && protocols.Find(subject) is null;
        if (isReportedElsewhere)
        {
            return null;
        }

        if (subject.SpecialType != SpecialType.None || subject.TypeKind is TypeKind.Array or TypeKind.Enum)
        {
            var type = subject.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
            return new($"{name} needs states, and '{type}' has no StartsIn", "Remove the rule");
        }

        if (subject.IsValueType)
        {
            return new(
                $"{name} does not apply to the struct '{subject.Name}', because each copy would have its own state",
                "Make it a class"
            );
        }

        if (start is null)
        {
            return new(
                $"{name} needs states, and '{subject.Name}' has no StartsIn",
                $"Add [StartsIn(…)] to '{subject.Name}', or remove the rule"
            );
        }

        if (rule.StateArguments().Any(argument => argument.StateName() is null))
        {
            return new($"The states in {name} must be members of an enum", "Write one such as Phase.Ready");
        }

        var states = start.StateArguments().FirstOrDefault().Type;
        var foreign = rule.StateArguments()
            .Select(argument => argument.Type)
            .FirstOrDefault(type => !type.SameAs(states));
        return foreign is null
            ? null
            : new(
                $"The states of '{subject.Name}' are members of {states?.Name}, but {name} names one of {foreign.Name}",
                "Use one enum"
            );
    }
}
