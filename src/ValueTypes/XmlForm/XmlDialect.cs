namespace ValueTypes.XmlForm;

/// <summary>
/// The two serializers differ over offsets, the names of an enum's members, and the layout of objects.
/// </summary>
internal enum XmlDialect
{
    XmlSerializer,
    DataContract,
}

internal static class XmlDialects
{
    /// <summary>A data contract serializer shows itself only by the wrapper around the reader or writer.</summary>
    public static XmlDialect Of(object readerOrWriter) =>
        readerOrWriter.GetType().Namespace == "System.Runtime.Serialization"
            ? XmlDialect.DataContract
            : XmlDialect.XmlSerializer;
}
