using System.Reflection;
using System.Runtime.Serialization;
using MessagePack;
using MessagePack.Formatters;

namespace ValueTypes.Formatters;

/// <summary>Stores one member of a value with several, under the key that a plain class would give it.</summary>
internal abstract class MemberFormatter
{
    public string Name { get; private set; } = "";

    /// <summary>Its place in the array, if it has a number for a key.</summary>
    public int? Position { get; private set; }

    public static MemberFormatter For(Type owner, ValueTypeMember member, IFormatterResolver resolver)
    {
        var property = owner.GetProperty(member.Name)!;
        if (IsLeftOut(owner, property))
        {
            throw new MessagePackSerializationException(
                $"{owner.Name}.{member.Name} cannot be left out, since it is part of the value."
            );
        }

        var own = property.GetCustomAttribute<MessagePackFormatterAttribute>() is { } chosen
            ? Activator.CreateInstance(chosen.FormatterType, chosen.Arguments)
            : null;
        var type = own is null ? Nullable.GetUnderlyingType(member.Type) ?? member.Type : member.Type;
        var formatter = (MemberFormatter)Activator.CreateInstance(typeof(Of<>).MakeGenericType(type), resolver, own)!;

        var key = KeyOf(owner, property);
        formatter.Name = key?.StringKey ?? member.Name;
        formatter.Position = key?.IntKey;
        return formatter;
    }

    public abstract void Write(ref MessagePackWriter writer, object? part, MessagePackSerializerOptions options);

    public abstract object? Read(ref MessagePackReader reader, MessagePackSerializerOptions options);

    private static bool IsLeftOut(Type owner, PropertyInfo property)
    {
        var isIgnored =
            property.IsDefined(typeof(IgnoreMemberAttribute)) || property.IsDefined(typeof(IgnoreDataMemberAttribute));
        return isIgnored || (FollowsDataContract(owner) && !property.IsDefined(typeof(DataMemberAttribute)));
    }

    private static bool FollowsDataContract(Type owner) =>
        owner.IsDefined(typeof(DataContractAttribute)) && !owner.IsDefined(typeof(MessagePackObjectAttribute));

    private static KeyAttribute? KeyOf(Type owner, PropertyInfo property)
    {
        if (FollowsDataContract(owner))
        {
            var member = property.GetCustomAttribute<DataMemberAttribute>()!;
            return member.Order >= 0 ? new(member.Order) : new(member.Name ?? property.Name);
        }

        var hasNamesOnly = owner.GetCustomAttribute<MessagePackObjectAttribute>() is { KeyAsPropertyName: true };
        return hasNamesOnly ? null : property.GetCustomAttribute<KeyAttribute>();
    }

    private sealed class Of<T>(IFormatterResolver resolver, IMessagePackFormatter<T>? own) : MemberFormatter
    {
        private readonly IMessagePackFormatter<T> _formatter = own ?? Primitives.FormatterFor<T>(resolver);

        public override void Write(ref MessagePackWriter writer, object? part, MessagePackSerializerOptions options)
        {
            if (part is T value)
            {
                _formatter.Serialize(ref writer, value, options);
            }
            else
            {
                writer.WriteNil();
            }
        }

        public override object? Read(ref MessagePackReader reader, MessagePackSerializerOptions options) =>
            reader.TryReadNil() ? null : _formatter.Deserialize(ref reader, options);
    }
}
