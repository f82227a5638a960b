using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;

namespace ValueTypes.XmlForm;

/// <summary>Where one member of a value with several stands in its element.</summary>
/// <param name="Index">Its place among the members.</param>
/// <param name="Member">The member.</param>
/// <param name="Name">The name of its element or attribute.</param>
internal sealed record XmlMember(int Index, ValueTypeMember Member, string Name)
{
    private static readonly ConcurrentDictionary<(ValueTypeInfo Owner, XmlDialect Dialect), List<XmlMember>> Layouts =
        new();

    /// <summary>Null for an element in the namespace of the surrounding one, or an attribute in none.</summary>
    public string? Namespace { get; private init; }

    /// <summary>An element, an attribute, or the text of the surrounding element.</summary>
    public XmlNodeType Node { get; private init; } = XmlNodeType.Element;

    /// <summary>Whether a null is written as a nil element, and not left out.</summary>
    public bool WritesNil { get; private init; }

    private int Order { get; init; } = -1;

    /// <summary>The members in the order in which they are written.</summary>
    public static List<XmlMember> AllOf(ValueTypeInfo owner, XmlDialect dialect) =>
        Layouts.GetOrAdd((owner, dialect), static key => LayOut(key.Owner, key.Dialect));

    private static List<XmlMember> LayOut(ValueTypeInfo owner, XmlDialect dialect)
    {
        var members = owner.Members.Select((member, index) => Describe(owner.Type, member, index, dialect));
        if (dialect == XmlDialect.DataContract)
        {
            return [.. members.OrderBy(member => member.Name, StringComparer.Ordinal)];
        }

        return [.. members.OrderBy(member => member.Node != XmlNodeType.Attribute).ThenBy(member => member.Order)];
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The serializers do not support trimming.")]
    private static XmlMember Describe(Type owner, ValueTypeMember member, int index, XmlDialect dialect)
    {
        var attributes = owner.GetProperty(member.Name)?.GetCustomAttributes().ToArray() ?? [];
        var obstacles = attributes.Select(attribute => Obstacle(attribute, member, dialect));
        if (obstacles.OfType<string>().FirstOrDefault() is { } obstacle)
        {
            throw new NotSupportedException($"{owner.Name}.{member.Name} {obstacle}.");
        }

        var plain = new XmlMember(index, member, XmlConvert.EncodeLocalName(member.Name));
        return dialect == XmlDialect.DataContract
            ? plain with
            {
                Namespace = XmlNamespaces.ContractOf(owner),
                WritesNil = true,
            }
            : plain.AsDeclared(attributes, owner.GetCustomAttribute<XmlRootAttribute>()?.Namespace);
    }

    /// <summary>Why an attribute cannot be followed. Passing over it would silently write another document.</summary>
    private static string? Obstacle(Attribute attribute, ValueTypeMember member, XmlDialect dialect)
    {
        const string ignored = "cannot be ignored, since it is part of the value";
        if (dialect == XmlDialect.DataContract)
        {
            return attribute is IgnoreDataMemberAttribute ? ignored : null;
        }

        var isComposite = ValueTypeInfo.Find(member.Type) is { Members.Count: > 0 };
        return attribute switch
        {
            XmlIgnoreAttribute => ignored,
            XmlAttributeAttribute when isComposite => "has several members, so it cannot be an XML attribute",
            XmlTextAttribute when isComposite => "has several members, so it cannot be XML text",
            _ when CutsDateTime(attribute, member) => "cannot be cut to a date or a time. Use a DateOnly or a TimeOnly",
            _ => null,
        };
    }

    private static bool CutsDateTime(Attribute attribute, ValueTypeMember member)
    {
        var dataType = attribute switch
        {
            XmlElementAttribute element => element.DataType,
            XmlAttributeAttribute named => named.DataType,
            XmlTextAttribute text => text.DataType,
            _ => null,
        };
        var type = ValueTypeInfo.Find(member.Type)?.UnderlyingType ?? member.Type;
        var isDateTime = type == typeof(DateTime) || type == typeof(DateTime?);
        return isDateTime && dataType is "date" or "time";
    }

    private XmlMember AsDeclared(Attribute[] attributes, string? ownerNamespace)
    {
        if (attributes.OfType<XmlTextAttribute>().Any())
        {
            return this with { Node = XmlNodeType.Text };
        }

        if (attributes.OfType<XmlAttributeAttribute>().FirstOrDefault() is { } attribute)
        {
            var implied = attribute.Form == XmlSchemaForm.Qualified ? ownerNamespace : null;
            return Named(attribute.AttributeName) with
            {
                Namespace = attribute.Namespace ?? implied,
                Node = XmlNodeType.Attribute,
            };
        }

        var element = attributes.OfType<XmlElementAttribute>().FirstOrDefault() ?? new();
        return Named(element.ElementName) with
        {
            Namespace = element.Form == XmlSchemaForm.Unqualified ? "" : element.Namespace ?? ownerNamespace,
            WritesNil = Member.Type.IsValueType || element.IsNullable,
            Order = element.Order,
        };
    }

    private XmlMember Named(string? name) =>
        string.IsNullOrEmpty(name) ? this : this with { Name = XmlConvert.EncodeLocalName(name) };
}
