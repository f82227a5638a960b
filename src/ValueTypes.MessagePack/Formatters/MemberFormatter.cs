using System.Reflection;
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
        var own = property.GetCustomAttribute<MessagePackFormatterAttribute>() is { } chosen
            ? Activator.CreateInstance(chosen.FormatterType, chosen.Arguments)
            : null;
        var type = own is null ? Nullable.GetUnderlyingType(member.Type) ?? member.Type : member.Type;
        var formatter = (MemberFormatter)Activator.CreateInstance(typeof(Of<>).MakeGenericType(type), resolver, own)!;

        var key = property.GetCustomAttribute<KeyAttribute>();
        formatter.Name = key?.StringKey ?? member.Name;
        formatter.Position = key?.IntKey;
        return formatter;
    }

    public abstract void Write(ref MessagePackWriter writer, object? part, MessagePackSerializerOptions options);

    public abstract object? Read(ref MessagePackReader reader, MessagePackSerializerOptions options);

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
