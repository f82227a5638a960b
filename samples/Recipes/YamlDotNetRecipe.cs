using ValueTypes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;

namespace Recipes;

/// <summary>
/// Writes a value type as its primitive, and a value with several members as a mapping. On both builders:
/// <c>WithTypeConverter(new ValueTypeYamlConverter())</c>. A member whose key is absent stays unset.
/// </summary>
/// <param name="naming">The builder's naming convention, if it has one.</param>
public sealed class ValueTypeYamlConverter(INamingConvention? naming = null) : IYamlTypeConverter
{
    public bool Accepts(Type type) => ValueTypeInfo.Find(type) is not null;

    public void WriteYaml(IEmitter emitter, object? value, Type type, ObjectSerializer serializer)
    {
        var info = ValueTypeInfo.Find(type)!;
        if (value is null)
        {
            serializer(null, typeof(object));
        }
        else if (info.Members.Count == 0)
        {
            serializer(info.Unwrap(value), info.UnderlyingType);
        }
        else
        {
            emitter.Emit(new MappingStart());
            foreach (var (member, part) in info.Members.Zip((object?[])info.Unwrap(value)))
            {
                serializer(KeyOf(member), typeof(string));
                serializer(part, member.Type);
            }

            emitter.Emit(new MappingEnd());
        }
    }

    public object? ReadYaml(IParser parser, Type type, ObjectDeserializer rootDeserializer)
    {
        var info = ValueTypeInfo.Find(type)!;
        var start = parser.Current!;
        var read =
            info.Members.Count == 0
                ? rootDeserializer(OrNull(info.UnderlyingType))
                : ReadMembers(parser, info, rootDeserializer);
        if (read is null && type != info.Type)
        {
            return null;
        }

        return info.TryCreate(read, out var value, out var error)
            ? value
            : throw new YamlException(start.Start, start.End, error.Message, new InvalidValueException(error));
    }

    private object?[]? ReadMembers(IParser parser, ValueTypeInfo info, ObjectDeserializer read)
    {
        if (!parser.TryConsume<MappingStart>(out _))
        {
            var start = parser.Current!;
            return read(typeof(string)) is null
                ? null
                : throw new YamlException(start.Start, start.End, $"{info.Type.Name} must be a mapping.");
        }

        var keys = info.Members.Select(KeyOf).ToList();
        var parts = new object?[keys.Count];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = parser.Consume<Scalar>();
            var index = keys.IndexOf(key.Value);
            if (index < 0)
            {
                throw new YamlException(key.Start, key.End, $"{info.Type.Name} has no member '{key.Value}'.");
            }

            parts[index] = read(OrNull(info.Members[index].Type));
        }

        return parts;
    }

    private string KeyOf(ValueTypeMember member) => (naming ?? NullNamingConvention.Instance).Apply(member.Name);

    // YamlDotNet would read an empty value as zero.
    private static Type OrNull(Type type) =>
        type.IsValueType ? typeof(Nullable<>).MakeGenericType(Nullable.GetUnderlyingType(type) ?? type) : type;
}
