using System.Text;
using System.Xml;
using System.Xml.Schema;
using ValueTypes.Rules;

namespace ValueTypes.XmlForm;

/// <summary>Reads a value's element, and leaves the reader after its end.</summary>
internal sealed class XmlValueReader(XmlReader reader)
{
    private readonly XmlDialect _dialect = XmlDialects.Of(reader);

    private bool IsNil => reader.GetAttribute("nil", XmlSchema.InstanceNamespace)?.Trim() is "true" or "1";

    public object Read(ValueTypeInfo info)
    {
        reader.MoveToContent();
        if (IsNil)
        {
            return info.Create(null);
        }

        return info.Create(info.Members.Count == 0 ? ReadPrimitive(info.Rules) : ReadParts(info));
    }

    private object?[] ReadParts(ValueTypeInfo info)
    {
        var members = XmlMember.AllOf(info, _dialect);
        var parts = new object?[members.Count];
        foreach (var member in members.Where(member => member.Node == XmlNodeType.Attribute))
        {
            var text = reader.GetAttribute(member.Name, member.Namespace ?? "");
            parts[member.Index] = text is null ? null : FromText(member.Member, text);
        }

        // A writer does not tell the namespace of an element with a prefix, so its members get the default one.
        string[] surrounding = [reader.NamespaceURI, reader.LookupNamespace("") ?? ""];
        var content = new StringBuilder();
        foreach (var _ in Children(content))
        {
            // The serializers skip an element that they do not know, or have had already.
            var member = members.Find(member => IsAt(member, surrounding) && parts[member.Index] is null);
            if (member is null || IsNil)
            {
                reader.Skip();
                continue;
            }

            parts[member.Index] = member.Member.Rules is { } rules
                ? ReadPrimitive(rules)
                : Read(ValueTypeInfo.Find(member.Member.Type)!);
        }

        if (members.Find(member => member.Node == XmlNodeType.Text) is { } inText)
        {
            var isAbsent = content.Length == 0 && inText.Member.IsNullable;
            parts[inText.Index] = isAbsent ? null : FromText(inText.Member, content.ToString());
        }

        return parts;
    }

    private bool IsAt(XmlMember member, string[] surrounding)
    {
        var namespaces = member.Namespace is { } own ? [own] : surrounding;
        var hasName = member.Name == reader.LocalName && namespaces.Contains(reader.NamespaceURI);
        return hasName && member.Node == XmlNodeType.Element;
    }

    private object FromText(ValueTypeMember member, string text)
    {
        var info = ValueTypeInfo.Find(member.Type);
        var primitive = XmlScalar.For(member.Rules ?? info!.Rules).Read(text, _dialect);
        return info is null ? primitive : info.Create(primitive);
    }

    private object ReadPrimitive(ValueRules rules)
    {
        var scalar = XmlScalar.For(rules);
        if (_dialect == XmlDialect.DataContract && scalar.Type == typeof(DateTimeOffset))
        {
            return UtcRule.FromText(rules, ReadMomentAndOffset() ?? throw scalar.Malformed("no time with an offset"));
        }

        return scalar.Read(ReadText(scalar), _dialect);
    }

    private string ReadText(XmlScalar scalar)
    {
        var isEmpty = reader.IsEmptyElement;
        reader.Read();
        if (isEmpty)
        {
            return "";
        }

        var text = reader.NodeType == XmlNodeType.Element ? "" : reader.ReadContentAsString();
        if (reader.NodeType == XmlNodeType.Element)
        {
            throw scalar.Malformed("an element");
        }

        reader.ReadEndElement();
        return text;
    }

    private DateTimeOffset? ReadMomentAndOffset()
    {
        var texts = new Dictionary<string, string>();
        foreach (var name in Children())
        {
            texts[name] = reader.ReadInnerXml();
        }

        var time = XmlText.Read<DateTime>(texts.GetValueOrDefault("DateTime", ""), _dialect);
        var minutes = XmlText.Read<short>(texts.GetValueOrDefault("OffsetMinutes", ""), _dialect);
        if (time is not DateTime moment || minutes is not short offsetMinutes)
        {
            return null;
        }

        var offset = TimeSpan.FromMinutes(offsetMinutes);
        return moment.Kind == DateTimeKind.Unspecified
            ? new(moment, offset)
            : new DateTimeOffset(moment).ToOffset(offset);
    }

    /// <summary>Stops at each child element, which the caller must read or skip.</summary>
    /// <param name="content">Collects the text between them.</param>
    private IEnumerable<string> Children(StringBuilder? content = null)
    {
        var isEmpty = reader.IsEmptyElement;
        reader.Read();
        if (isEmpty)
        {
            yield break;
        }

        while (reader.MoveToContent() is not (XmlNodeType.EndElement or XmlNodeType.None))
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader.LocalName;
            }
            else
            {
                content?.Append(reader.Value);
                reader.Skip();
            }
        }

        reader.ReadEndElement();
    }
}
