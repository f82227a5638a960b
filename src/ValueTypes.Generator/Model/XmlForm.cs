namespace ValueTypes.Generator.Model;

/// <summary>What is generated for the XML serializers.</summary>
internal enum XmlForm
{
    /// <summary>Nothing, because the type has arranged its own form, and stored data may be in it.</summary>
    Own,

    /// <summary>An object of its members, under the type's own name.</summary>
    Members,

    /// <summary>Text, under a name that XML Schema has built in.</summary>
    BuiltIn,

    /// <summary>Text, under a name that each serializer has for it.</summary>
    Extended,
}
