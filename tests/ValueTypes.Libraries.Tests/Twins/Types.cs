using System.Runtime.Serialization;
using System.Xml.Serialization;

namespace ValueTypes.Libraries.Tests.Twins;

[Flags, DataContract(Name = "Permission", Namespace = "urn:rights"), XmlType("Allowed")]
public enum Right
{
    [XmlEnum("r"), EnumMember(Value = "reads")]
    Read = 1,

    [EnumMember]
    Write = 2,
}

[ValueType<Right>]
public readonly partial struct Rights;

[ValueType<string>]
public readonly partial struct Remark;

/// <summary>A member, and a second one that shows whether a reader has kept its place.</summary>
public sealed record Box<T>
{
    public T? Item { get; set; }

    public int After { get; set; } = 1;
}
