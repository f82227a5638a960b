using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Serialization;
using System.Xml.Serialization;
using ValueTypes.Primitives;

namespace ValueTypes.XmlForm;

/// <summary>An enum in XML: a member's name, or for flags a list of names with spaces between them.</summary>
internal sealed class XmlEnums
{
    private static readonly ConcurrentDictionary<(Type Type, XmlDialect Dialect), XmlEnums> Known = new();

    private readonly Type _type;
    private readonly (string Name, long Bits)[] _members;

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "An enum keeps all its fields.")]
    private XmlEnums(Type type, XmlDialect dialect)
    {
        _type = type;
        _members = Array.ConvertAll(type.GetFields(BindingFlags.Public | BindingFlags.Static), member =>
            (NameOf(member, dialect), EnumBits.Of(member.GetValue(null)!))
        );
    }

    public static XmlEnums For(Type type, XmlDialect dialect) =>
        Known.GetOrAdd((type, dialect), static key => new(key.Type, key.Dialect));

    public string Write(Enum value)
    {
        var remaining = EnumBits.Of(value);
        if (Array.Find(_members, member => member.Bits == remaining).Name is { } exact)
        {
            return exact;
        }

        var all = remaining;
        var names = new List<string>();
        foreach (var (name, bits) in _members)
        {
            if ((bits & all) == bits && (bits & remaining) != 0)
            {
                names.Add(name);
                remaining &= ~bits;
            }
        }

        return string.Join(' ', names);
    }

    /// <summary>Null if a name is unknown.</summary>
    public object? Read(string text)
    {
        var hasFlags = _type.IsDefined(typeof(FlagsAttribute), inherit: false);
        var names = hasFlags ? text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) : [text];
        var bits = 0L;
        foreach (var name in names)
        {
            var index = Array.FindIndex(_members, member => member.Name == name);
            if (index < 0)
            {
                return null;
            }

            bits |= _members[index].Bits;
        }

        return Enum.ToObject(_type, bits);
    }

    private static string NameOf(FieldInfo member, XmlDialect dialect)
    {
        if (dialect == XmlDialect.XmlSerializer)
        {
            return member.GetCustomAttribute<XmlEnumAttribute>()?.Name ?? member.Name;
        }

        var isContract = member.DeclaringType!.IsDefined(typeof(DataContractAttribute), inherit: false);
        var renamed = isContract ? member.GetCustomAttribute<EnumMemberAttribute>()?.Value : null;
        return renamed ?? member.Name;
    }
}
