using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Read;

internal static class XmlFormReader
{
    public static XmlForm Read(INamedTypeSymbol type, ValueTypeModel model)
    {
        if (HasOwnForm(type, model) || HasClashingMember(type))
        {
            return XmlForm.Own;
        }

        if (model.Rules.IsComposite)
        {
            return XmlForm.Members;
        }

        return IsExtended(type.UnderlyingType()!) ? XmlForm.Extended : XmlForm.BuiltIn;
    }

    private static bool HasOwnForm(INamedTypeSymbol type, ValueTypeModel model) =>
        model.Attributes.Any(IsFormAttribute)
        || type.AllInterfaces.Any(contract => contract.Name is "IXmlSerializable" or "ISerializable")
        || type.GetMembers().Any(IsWayIn);

    // A setter that a serializer calls is how it gets into a struct. With any other, it would write an empty element.
    private static bool IsWayIn(ISymbol member)
    {
        if (member is not IPropertySymbol { IsStatic: false, IsIndexer: false, SetMethod: { } setter })
        {
            return false;
        }

        return setter.DeclaredAccessibility == Accessibility.Public || member.HasAttribute("DataMemberAttribute");
    }

    private static bool IsFormAttribute(string name) =>
        name is "System.SerializableAttribute" or "System.Xml.Serialization.XmlSchemaProviderAttribute";

    // A public method of the interface's name would become its implementation.
    private static bool HasClashingMember(INamedTypeSymbol type)
    {
        ISymbol[] named = [type, .. type.TypeParameters, .. type.GetMembers()];
        return Array.Exists(named, symbol => symbol.Name == ValueTypeModel.XmlNameMethod || IsXmlMethod(symbol));
    }

    private static bool IsXmlMethod(ISymbol member) =>
        member
            is IMethodSymbol
            {
                IsStatic: false,
                DeclaredAccessibility: Accessibility.Public,
                Name: "ReadXml" or "WriteXml",
                Parameters: [{ Type.Name: "XmlReader" or "XmlWriter" }]
            };

    private static bool IsExtended(ITypeSymbol underlying)
    {
        var hasOwnName =
            underlying.Name is "Char" or "Guid" or "DateOnly" or "TimeOnly" or "TimeSpan" or "DateTimeOffset";
        return underlying.TypeKind == TypeKind.Enum || (hasOwnName && underlying.IsIn("System"));
    }
}
