using System.ComponentModel;
using System.Reflection;
using System.Runtime.Serialization;
using System.Xml;
using System.Xml.Schema;
using System.Xml.Serialization;
using ValueTypes.XmlForm;

namespace ValueTypes.CompilerServices;

/// <summary>
/// For generated code: what the XML serializers call an underlying type. They name the items of a list after it, and
/// skip items of any other name.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class XmlTypeNames
{
    /// <summary>The name in both serializers, for a type that XML Schema has built in.</summary>
    public static XmlQualifiedName BuiltIn(Type type) => new(BuiltInName(type) ?? "string", XmlSchema.Namespace);

    /// <summary>The name of any other type in <c>XmlSerializer</c>, which wants it declared in the set.</summary>
    public static XmlQualifiedName ForXmlSerializer(Type type, object schemas)
    {
        var name = type.IsEnum ? EnumName(type) : OwnName(type) ?? type.Name;
        var schema = new XmlSchema { TargetNamespace = XmlNamespaces.SerializerTypes };
        var text = new XmlSchemaSimpleTypeRestriction { BaseTypeName = BuiltIn(typeof(string)) };
        schema.Items.Add(new XmlSchemaSimpleType { Name = name, Content = text });
        ((XmlSchemaSet)schemas).Add(schema);
        return new(name, schema.TargetNamespace);
    }

    /// <summary>The name of any other type in <c>DataContractSerializer</c>.</summary>
    public static XmlQualifiedName ForDataContract(Type type)
    {
        if (type.IsEnum || type == typeof(DateTimeOffset))
        {
            var name = type.GetCustomAttribute<DataContractAttribute>()?.Name ?? NestedName(type);
            return new(name, XmlNamespaces.ContractOf(type));
        }

        return new(OwnName(type) ?? "duration", XmlNamespaces.ContractPrimitives);
    }

    private static string? BuiltInName(Type type) =>
        Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => "boolean",
            TypeCode.SByte => "byte",
            TypeCode.Byte => "unsignedByte",
            TypeCode.Int16 => "short",
            TypeCode.UInt16 => "unsignedShort",
            TypeCode.Int32 => "int",
            TypeCode.UInt32 => "unsignedInt",
            TypeCode.Int64 => "long",
            TypeCode.UInt64 => "unsignedLong",
            TypeCode.Single => "float",
            TypeCode.Double => "double",
            TypeCode.Decimal => "decimal",
            TypeCode.DateTime => "dateTime",
            _ => type == typeof(Uri) ? "anyURI" : null,
        };

    private static string? OwnName(Type type) =>
        type.Name switch
        {
            nameof(Char) => "char",
            nameof(Guid) => "guid",
            nameof(DateOnly) => "dateOnly",
            nameof(TimeOnly) => "timeOnly",
            nameof(DateTimeOffset) => "dateTimeOffset",
            _ => null,
        };

    private static string EnumName(Type type) =>
        type.GetCustomAttribute<XmlTypeAttribute>()?.TypeName is { Length: > 0 } name ? name : type.Name;

    private static string NestedName(Type type) =>
        type.DeclaringType is { } owner ? $"{NestedName(owner)}.{type.Name}" : type.Name;
}
