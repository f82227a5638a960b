using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Model;

/// <summary>All that the emitter needs to know about one barricade type.</summary>
/// <param name="Shell">The type.</param>
/// <param name="Members">
/// The constructor's parameters in order, then the properties and fields that are set after it.
/// </param>
/// <param name="Validates">Whether it has a <c>Validate</c> hook.</param>
/// <param name="IsReadable">
/// False after a reported error. It still gets its interface, so that code using it adds no errors.
/// </param>
internal sealed record BarricadeModel(
    TypeShell Shell,
    EquatableArray<BarricadeMember> Members,
    bool Validates,
    bool IsReadable
)
{
    /// <summary>Whether it reads a value with several members, which checks itself as it is made.</summary>
    public bool IsComposite { get; init; }
}

/// <param name="Name">The name in C#.</param>
/// <param name="InputName">The name in the input, if it is given another.</param>
/// <param name="Type">How it is read.</param>
/// <param name="IsParameter">Whether it is passed to the constructor.</param>
/// <param name="HasDefault">Whether it has a default value or an initializer.</param>
/// <param name="DefaultCode">A parameter's default value.</param>
internal sealed record BarricadeMember(
    string Name,
    string? InputName,
    FieldType Type,
    bool IsParameter,
    bool HasDefault,
    string? DefaultCode
)
{
    /// <summary>The name in configuration, if it is given another.</summary>
    public string? SettingName { get; init; }
}

/// <summary>A type that a barricade can read.</summary>
/// <param name="Code">The type as code.</param>
internal abstract record FieldType(string Code)
{
    public sealed record Value(string Code, string UnderlyingCode) : FieldType(Code);

    public sealed record Plain(RuleModel Rules) : FieldType(Rules.Code);

    public sealed record Boolean() : FieldType("bool");

    public sealed record Enum(string Code, bool IsFlags) : FieldType(Code);

    public sealed record Record(string Code) : FieldType(Code);

    /// <param name="Code">The list's type.</param>
    /// <param name="Item">The items' type.</param>
    /// <param name="Conversion">The expression that makes it from a <c>List</c> named <c>items</c>.</param>
    public sealed record List(string Code, FieldType Item, string Conversion) : FieldType(Code);

    public sealed record Optional(string Code, FieldType Inner, bool IsStruct) : FieldType(Code);
}
