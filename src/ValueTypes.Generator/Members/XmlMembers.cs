using ValueTypes.Generator.Model;

namespace ValueTypes.Generator.Members;

/// <summary>
/// The method from which the XML serializers learn what to call the type. No interface can supply it.
/// </summary>
internal static class XmlMembers
{
    private const string TypeNames = $"{Names.Services}.XmlTypeNames";
    private const string SchemaSet = "global::System.Xml.Schema.XmlSchemaSet";

    public static IEnumerable<string> Interfaces(TypePlan plan) =>
        plan.Model.Xml == XmlForm.Own ? [] : [$"{Names.Services}.IXmlValue<{plan.Self}>"];

    public static IEnumerable<Member> For(TypePlan plan) =>
        plan.Model.Xml switch
        {
            XmlForm.BuiltIn => [Public(SchemaSet, $"{TypeNames}.BuiltIn(typeof({plan.Underlying}))")],

            // XmlSerializer sees only public methods, and DataContractSerializer prefers the exact parameter type.
            XmlForm.Extended =>
            [
                Public("object", $"{TypeNames}.ForXmlSerializer(typeof({plan.Underlying}), schemas)"),
                Naming("private static", SchemaSet, $"{TypeNames}.ForDataContract(typeof({plan.Underlying}))"),
            ],
            _ => [],
        };

    private static Member Public(string parameterType, string body) =>
        Naming("public static", parameterType, body)
            .Documented("For the XML serializers: names the type as its primitive.")
            .Attributed(
                "global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)"
            );

    private static Member Naming(string modifiers, string parameterType, string body) =>
        new(
            modifiers,
            "global::System.Xml.XmlQualifiedName",
            ValueTypeModel.XmlNameMethod,
            [new(parameterType, "schemas")]
        )
        {
            Body = [body],
        };
}
