using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Xml;
using System.Xml.Serialization;

namespace ValueTypes.XmlForm;

/// <summary>Where one member of a value with several stands in its element.</summary>
/// <param name="Index">Its place among the members.</param>
/// <param name="Member">The member.</param>
/// <param name="Name">The name of its element or attribute.</param>
internal sealed record XmlMember(int Index, ValueTypeMember Member, string Name)
{
    /// <summary>Null for that of the surrounding element.</summary>
    public string? Namespace { get; private init; }

    public bool IsAttribute { get; private init; }

    /// <summary>Whether a null is written as a nil element, and not left out.</summary>
    public bool WritesNil { get; private init; }

    /// <summary>The members in the order in which they are written.</summary>
    public static List<XmlMember> AllOf(ValueTypeInfo owner, XmlDialect dialect)
    {
        var members = owner.Members.Select(
            (member, index) => new XmlMember(index, member, XmlConvert.EncodeLocalName(member.Name))
        );
        if (dialect == XmlDialect.XmlSerializer)
        {
            return [.. members.Select(member => member.AsDeclared(owner.Type)).OrderBy(member => !member.IsAttribute)];
        }

        var contract = XmlNamespaces.ContractOf(owner.Type);
        var sorted = members.OrderBy(member => member.Name, StringComparer.Ordinal);
        return [.. sorted.Select(member => member with { Namespace = contract, WritesNil = true })];
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "XmlSerializer does not support trimming.")]
    private XmlMember AsDeclared(Type owner)
    {
        var property = owner.GetProperty(Member.Name);
        if (property?.GetCustomAttribute<XmlAttributeAttribute>() is { } attribute)
        {
            return ValueTypeInfo.Find(Member.Type) is { Members.Count: > 0 }
                ? throw new NotSupportedException(
                    $"{owner.Name}.{Member.Name} has several members, so it cannot be an XML attribute."
                )
                : Named(attribute.AttributeName) with
                {
                    Namespace = attribute.Namespace,
                    IsAttribute = true,
                };
        }

        var element = property?.GetCustomAttribute<XmlElementAttribute>();
        return Named(element?.ElementName) with
        {
            Namespace = element?.Namespace,
            WritesNil = Member.Type.IsValueType || element?.IsNullable == true,
        };
    }

    private XmlMember Named(string? name) => string.IsNullOrEmpty(name) ? this : this with { Name = name };
}
