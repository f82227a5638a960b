using MessagePack;
using MessagePack.Formatters;

namespace ValueTypes.Formatters;

/// <summary>Stores a single value as its primitive.</summary>
internal sealed class ValueFormatter<TSelf, T>(IFormatterResolver resolver) : IMessagePackFormatter<TSelf>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    private static readonly ValueTypeInfo Info = ValueTypeInfo.Find(typeof(TSelf))!;

    // A type of the application's may be stored as a map itself, even one with a member named Value.
    private static readonly bool MayBeWrapped =
        typeof(T).IsEnum || typeof(T).Namespace is "System" or "System.Numerics";

    private readonly IMessagePackFormatter<T> _primitive = Primitives.FormatterFor<T>(resolver);

    public void Serialize(ref MessagePackWriter writer, TSelf value, MessagePackSerializerOptions options) =>
        _primitive.Serialize(ref writer, value.Value, options);

    public TSelf Deserialize(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        if (!MayBeWrapped || reader.NextMessagePackType != MessagePackType.Map)
        {
            return ReadPrimitive(ref reader, options);
        }

        // With no set-up, the contractless resolvers store { Value: 7, IsInitialized: true }.
        var members = reader.CreatePeekReader();
        if (!MoveToValue(ref members))
        {
            return ReadPrimitive(ref reader, options);
        }

        reader.Skip();
        return ReadPrimitive(ref members, options);
    }

    private static bool MoveToValue(ref MessagePackReader reader)
    {
        for (var remaining = reader.ReadMapHeader(); remaining > 0; remaining--)
        {
            if (MapKeys.Read(ref reader) == "Value")
            {
                return true;
            }

            reader.Skip();
        }

        return false;
    }

    private TSelf ReadPrimitive(ref MessagePackReader reader, MessagePackSerializerOptions options)
    {
        if (reader.TryReadNil())
        {
            return (TSelf)Info.Create(null);
        }

        var primitive = _primitive.Deserialize(ref reader, options);
        return TSelf.TryCreate(primitive, out var value, out var error)
            ? value
            : throw new InvalidValueException(error);
    }
}
