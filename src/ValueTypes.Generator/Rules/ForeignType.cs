using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Rules;

internal enum ForeignKind
{
    Boolean,
    Enum,

    /// <summary>A <c>Uri</c>, or a type that implements <c>IParsable</c>.</summary>
    Text,

    /// <summary>There is no underlying type: the value has several members.</summary>
    Composite,
}

/// <summary>
/// An underlying type that is no <see cref="Primitive"/>. The analysis sees a <c>bool</c> or an enum as its number, and
/// nothing of the others.
/// </summary>
internal sealed record ForeignType(ForeignKind Kind, string Code, string Name)
{
    public bool IsReference { get; init; }

    public bool IsComparable { get; init; } = true;

    public bool IsNumbered => Kind is ForeignKind.Boolean or ForeignKind.Enum;

    /// <summary>Turns an expression of this type into one for its number.</summary>
    public string ToNumber(string value, Primitive number) =>
        Kind == ForeignKind.Boolean ? $"(byte)({value} ? 1 : 0)" : $"({number.Code}){value}";

    public string FromNumber(string number) => Kind == ForeignKind.Boolean ? $"({number}) != 0" : $"({Code})({number})";
}
