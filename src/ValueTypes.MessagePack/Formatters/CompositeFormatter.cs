using MessagePack;
using MessagePack.Formatters;

namespace ValueTypes.Formatters;

/// <summary>Stores a value with several members as a map, or as an array if they have numbers for keys.</summary>
internal sealed class CompositeFormatter<TSelf> : IMessagePackFormatter<TSelf>
    where TSelf : struct
{
    private static readonly ValueTypeInfo Info = ValueTypeInfo.Find(typeof(TSelf))!;

    private readonly MemberFormatter[] _members;
    private readonly bool _isArray;

    public CompositeFormatter(IFormatterResolver resolver)
    {
        _members = [.. Info.Members.Select(member => MemberFormatter.For(typeof(TSelf), member, resolver))];
        _isArray = Array.Exists(_members, member => member.Position is not null);

        var keys = _members.Select(member => _isArray ? member.Position : (object)member.Name);
        if (keys.Where(key => key is not (null or < 0)).Distinct().Count() != _members.Length)
        {
            throw new MessagePackSerializationException(
                $"The members of {typeof(TSelf).Name} must have different keys, which are all numbers or all names."
            );
        }
    }

    public void Serialize(ref MessagePackWriter writer, TSelf value, MessagePackSerializerOptions options)
    {
        var parts = (object?[])Info.Unwrap(value);
        if (_isArray)
        {
            WriteArray(ref writer, parts, options);
            return;
        }

        writer.WriteMapHeader(parts.Length);
        foreach (var (member, part) in _members.Zip(parts))
        {
            writer.Write(member.Name);
            member.Write(ref writer, part, options);
        }
    }

    public TSelf Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        if (reader.TryReadNil())
        {
            return (TSelf)Info.Create(null);
        }

        options.Security.DepthStep(ref reader);
        var parts = new object?[_members.Length];
        var isArray = _isArray && reader.NextMessagePackType == MessagePackType.Array;
        var count = isArray ? reader.ReadArrayHeader() : reader.ReadMapHeader();
        for (var position = 0; position < count; position++)
        {
            var index = isArray ? IndexAt(position) : IndexOf(MapKeys.Read(ref reader));
            if (index < 0)
            {
                reader.Skip();
            }
            else
            {
                parts[index] = _members[index].Read(ref reader, options);
            }
        }

        reader.Depth--;
        return (TSelf)Info.Create(parts);
    }

    private void WriteArray(ref MessagePackWriter writer, object?[] parts, MessagePackSerializerOptions options)
    {
        var length = _members.Max(member => member.Position!.Value) + 1;
        writer.WriteArrayHeader(length);
        for (var position = 0; position < length; position++)
        {
            var index = IndexAt(position);
            if (index < 0)
            {
                writer.WriteNil();
            }
            else
            {
                _members[index].Write(ref writer, parts[index], options);
            }
        }
    }

    private int IndexAt(int position) => Array.FindIndex(_members, member => member.Position == position);

    private int IndexOf(string? name) => Array.FindIndex(_members, member => member.Name == name);
}
