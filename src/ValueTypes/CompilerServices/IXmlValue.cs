using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using ValueTypes.XmlForm;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: stores a value type in XML as its twin is stored.</summary>
/// <remarks>
/// It is no part of <see cref="IValueType"/>, because a type that has arranged its own XML form must keep that.
/// </remarks>
/// <typeparam name="TSelf">The value type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IXmlValue<TSelf> : IXmlSerializable
    where TSelf : struct, IXmlValue<TSelf>
{
    XmlSchema? IXmlSerializable.GetSchema() => null;

    // The serializers box a blank value, call this, and then take what the box holds.
    void IXmlSerializable.ReadXml(XmlReader reader) =>
        Unsafe.Unbox<TSelf>(this) = (TSelf)new XmlValueReader(reader).Read(ValueTypeInfo.Find(typeof(TSelf))!);

    void IXmlSerializable.WriteXml(XmlWriter writer) => new XmlValueWriter(writer).Write(this);
}
