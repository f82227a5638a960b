using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Read;

internal static class XmlFormReader
{
    public static XmlForm Read(INamedTypeSymbol type, ValueTypeModel model)
    {
        if (HasOwnForm(type, model) || UsesName(type, ValueTypeModel.XmlNameMethod))
        {
            return XmlForm.Own;
        }

        if (model.Rules.IsComposite)
        {
            return XmlForm.Members;
        }

        return IsExtended(type.UnderlyingType()!) ? XmlForm.Extended : XmlForm.BuiltIn;
    }

    // A property that can be set is how a serializer gets into a struct.
    private static bool HasOwnForm(INamedTypeSymbol type, ValueTypeModel model) =>
        model.Attributes.Any(IsFormAttribute)
        || type.AllInterfaces.Any(contract => contract.Name is "IXmlSerializable" or "ISerializable")
        || type.GetMembers().Any(member => member is IPropertySymbol { IsStatic: false, SetMethod: not null });

    private static bool IsFormAttribute(string name) =>
        name is "System.SerializableAttribute" or "System.Xml.Serialization.XmlSchemaProviderAttribute";

    private static bool UsesName(INamedTypeSymbol type, string name) =>
        type.Name == name || !type.GetMembers(name).IsEmpty;

    private static bool IsExtended(ITypeSymbol underlying)
    {
        var hasOwnName =
            underlying.Name is "Char" or "Guid" or "DateOnly" or "TimeOnly" or "TimeSpan" or "DateTimeOffset";
        return underlying.TypeKind == TypeKind.Enum || (hasOwnName && underlying.IsIn("System"));
    }
}
