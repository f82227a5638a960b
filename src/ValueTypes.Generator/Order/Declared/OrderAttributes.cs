using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Order.Declared;

/// <summary>Reads the call-order attributes as they are written, with nothing inherited.</summary>
internal static class OrderAttributes
{
    public const string StartsIn = "StartsIn";
    public const string MustEndIn = "MustEndIn";
    public const string OnlyIn = "OnlyIn";
    public const string MovesTo = "MovesTo";

    public static bool IsOrderRule(this AttributeData attribute) =>
        attribute.OwnName() is StartsIn or MustEndIn or OnlyIn or MovesTo && attribute.IsComplete();

    public static IEnumerable<TypedConstant> StateArguments(this AttributeData attribute) =>
        attribute.ConstructorArguments.SelectMany(argument =>
            argument is { Kind: TypedConstantKind.Array, IsNull: false }
                ? argument.Values
                : ImmutableArray.Create(argument)
        );

    /// <summary>Null if it is no member of an enum. Of two members with one value, the first stands for both.</summary>
    public static string? StateName(this TypedConstant argument) =>
        argument.Kind == TypedConstantKind.Enum
            ? MembersOf(argument.Type!).FirstOrDefault(member => Equals(member.ConstantValue, argument.Value))?.Name
            : null;

    public static IEnumerable<IFieldSymbol> MembersOf(ITypeSymbol states) =>
        states.GetMembers().OfType<IFieldSymbol>().Where(member => member.HasConstantValue);

    public static bool? When(this AttributeData attribute) => attribute.Named("When")?.Value as bool?;

    /// <summary>The rule about the given enum. One with any other state has been reported, and is left out.</summary>
    public static Step StepIn(IEnumerable<AttributeData> attributes, ITypeSymbol states)
    {
        var moves = Usable(attributes, states, MovesTo, StartsIn)
            .Select(attribute => new Move(NamesIn(attribute).First(), attribute.When()));
        return new(new(NamesIn(attributes, states, OnlyIn)), new(moves));
    }

    public static string[] NamesIn(IEnumerable<AttributeData> attributes, ITypeSymbol states, params string[] rules) =>
        [.. Usable(attributes, states, rules).SelectMany(NamesIn).Distinct()];

    private static IEnumerable<string> NamesIn(AttributeData attribute) =>
        attribute.StateArguments().Select(argument => argument.StateName()!);

    private static IEnumerable<AttributeData> Usable(
        IEnumerable<AttributeData> attributes,
        ITypeSymbol states,
        params string[] rules
    ) =>
        attributes.Where(attribute =>
            attribute.IsOrderRule()
            && rules.Contains(attribute.OwnName())
            && attribute
                .StateArguments()
                .All(argument => argument.Type.SameAs(states) && argument.StateName() is not null)
        );
}
