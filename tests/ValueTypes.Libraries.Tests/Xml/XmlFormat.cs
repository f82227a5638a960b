using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Serialization;

namespace ValueTypes.Libraries.Tests.Xml;

public enum XmlFormat
{
    Serializer,
    DataContract,
}

public static class XmlFormats
{
    public static string Write<T>(this XmlFormat format, T value)
    {
        using var text = new StringWriter();
        using (var writer = XmlWriter.Create(text, new() { OmitXmlDeclaration = true }))
        {
            if (format == XmlFormat.Serializer)
            {
                new XmlSerializer(typeof(T)).Serialize(writer, value);
            }
            else
            {
                new DataContractSerializer(typeof(T)).WriteObject(writer, value);
            }
        }

        return text.ToString();
    }

    public static T Read<T>(this XmlFormat format, string xml)
    {
        using var reader = XmlReader.Create(new StringReader(xml));
        var value =
            format == XmlFormat.Serializer
                ? new XmlSerializer(typeof(T)).Deserialize(reader)
                : new DataContractSerializer(typeof(T)).ReadObject(reader);
        return (T)value!;
    }

    /// <summary>The document without its choice of prefixes.</summary>
    public static string Meaning(string xml)
    {
        var root = XElement.Parse(xml, LoadOptions.PreserveWhitespace);
        root.DescendantsAndSelf().Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();
        return root.ToString();
    }
}
