using System.Reflection;
using System.Runtime.Serialization;

namespace ValueTypes.XmlForm;

/// <summary>The namespaces that the serializers use. They are names, and are never fetched.</summary>
internal static class XmlNamespaces
{
    public const string SerializerTypes = "http://microsoft.com/wsdl/types/";
    public const string ContractPrimitives = "http://schemas.microsoft.com/2003/10/Serialization/";
    private const string Contracts = "http://schemas.datacontract.org/2004/07/";

    /// <summary>The namespace of a type's data contract, and so of its members.</summary>
    public static string ContractOf(Type type)
    {
        var own = type.Namespace ?? "";
        var mappings = type.Assembly.GetCustomAttributes<ContractNamespaceAttribute>();
        return type.GetCustomAttribute<DataContractAttribute>()?.Namespace
            ?? mappings.FirstOrDefault(mapping => (mapping.ClrNamespace ?? "") == own)?.ContractNamespace
            ?? Contracts + Uri.EscapeDataString(own);
    }
}
