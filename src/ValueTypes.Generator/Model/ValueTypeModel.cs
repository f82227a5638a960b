using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Model;

/// <summary>All that the emitter needs to know about one value type.</summary>
internal sealed record ValueTypeModel(TypeShell Shell, RuleModel Rules)
{
    public const string XmlNameMethod = "GetXmlTypeName";

    /// <summary>The signatures of generated members that the user has written instead.</summary>
    public EquatableArray<string> Replaced { get; init; }

    /// <summary>
    /// The user's part has fields. That has been reported, and the generated part must not add errors of its own.
    /// </summary>
    public bool HasExtraState { get; init; }

    /// <summary>The names of the user's attributes, some of which replace generated ones.</summary>
    public EquatableArray<string> Attributes { get; init; }

    /// <summary>Whether the framework can make a version 7 <c>Guid</c>, as .NET 9 can.</summary>
    public bool HasVersion7 { get; init; }

    public XmlForm Xml { get; init; }

    /// <summary>How a value with several members is read from input.</summary>
    public BarricadeModel? Reader { get; init; }
}
