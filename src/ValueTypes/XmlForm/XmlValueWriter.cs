using System.Xml;
using System.Xml.Schema;

namespace ValueTypes.XmlForm;

/// <summary>Writes the content of a value's element.</summary>
internal sealed class XmlValueWriter(XmlWriter writer)
{
    private readonly XmlDialect _dialect = XmlDialects.Of(writer);
    private int _prefixCount;

    public void Write(object value)
    {
        var info = ValueTypeInfo.Find(value.GetType())!;
        var underlying = info.Unwrap(value);
        if (info.Members.Count == 0)
        {
            WritePrimitive(underlying, info.Rules);
            return;
        }

        var members = XmlMember.AllOf(info, _dialect);
        if (_dialect == XmlDialect.DataContract)
        {
            Declare(members[0].Namespace!);
        }

        foreach (var member in members)
        {
            WriteMember(member, ((object?[])underlying)[member.Index]);
        }
    }

    private void WriteMember(XmlMember member, object? part)
    {
        if (part is null)
        {
            WriteAbsent(member);
        }
        else if (member.Node == XmlNodeType.Text)
        {
            WritePart(member.Member, part);
        }
        else if (member.Node == XmlNodeType.Attribute)
        {
            writer.WriteStartAttribute(member.Name, member.Namespace);
            WritePart(member.Member, part);
            writer.WriteEndAttribute();
        }
        else
        {
            writer.WriteStartElement(member.Name, member.Namespace);
            WritePart(member.Member, part);
            writer.WriteEndElement();
        }
    }

    private void WriteAbsent(XmlMember member)
    {
        if (member.WritesNil)
        {
            writer.WriteStartElement(member.Name, member.Namespace);
            writer.WriteAttributeString("nil", XmlSchema.InstanceNamespace, "true");
            writer.WriteEndElement();
        }
    }

    private void WritePart(ValueTypeMember member, object part)
    {
        if (member.Rules is { } rules)
        {
            WritePrimitive(part, rules);
        }
        else
        {
            Write(part);
        }
    }

    private void WritePrimitive(object primitive, ValueRules rules)
    {
        if (_dialect == XmlDialect.DataContract && primitive is DateTimeOffset moment)
        {
            var contract = XmlNamespaces.ContractOf(typeof(DateTimeOffset));
            Declare(contract);
            writer.WriteElementString("DateTime", contract, XmlText.Write(moment.UtcDateTime, _dialect));
            writer.WriteElementString("OffsetMinutes", contract, XmlText.Write(moment.TotalOffsetMinutes, _dialect));
            return;
        }

        var text = XmlScalar.For(rules).Write(primitive, _dialect);
        var hasEndTag = _dialect == XmlDialect.DataContract && primitive is string;
        if (text.Length > 0 || hasEndTag)
        {
            writer.WriteString(text);
        }
    }

    // Otherwise each member would repeat the namespace. The prefix is new, since the element may bear the last one.
    private void Declare(string contract)
    {
        if (contract.Length > 0 && writer.LookupPrefix(contract) is null)
        {
            writer.WriteAttributeString("xmlns", $"v{++_prefixCount}", null, contract);
        }
    }
}
