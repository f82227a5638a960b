using System.Buffers;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Serialization;
using Orleans.Serialization.Buffers;
using Orleans.Serialization.Cloning;
using Orleans.Serialization.Codecs;
using Orleans.Serialization.Serializers;
using Orleans.Serialization.WireProtocol;
using ValueTypes;

namespace Recipes;

/// <summary>
/// Sends a value type as its primitive, and a value with several members as a class whose ids count from 0. On every
/// silo and client: <c>services.AddSerializer(serializer => serializer.AddValueTypes())</c>.
/// </summary>
public static class OrleansRecipe
{
    public static ISerializerBuilder AddValueTypes(this ISerializerBuilder builder)
    {
        builder.Services.AddSingleton<ISpecializableCodec, ValueTypeCodecs>();
        builder.Services.AddSingleton<ISpecializableCopier, ValueTypeCodecs>();
        builder.Services.AddSingleton<ITypeFilter, ValueTypeCodecs>();
        return builder;
    }
}

/// <summary>It is public so that VT2009 sees it from other projects.</summary>
public sealed class ValueTypeCodecs(IServiceProvider services) : ISpecializableCodec, ISpecializableCopier, ITypeFilter
{
    public bool IsSupportedType(Type type) => ValueTypeInfo.Find(type)?.Type == type;

    public bool? IsTypeAllowed(Type type) => IsSupportedType(type) ? true : null;

    public IDeepCopier GetSpecializedCopier(Type type) =>
        (IDeepCopier)Activator.CreateInstance(typeof(ShallowCopier<>).MakeGenericType(type))!;

    public IFieldCodec GetSpecializedCodec(Type type) =>
        (IFieldCodec)
            Activator.CreateInstance(
                typeof(Codec<>).MakeGenericType(type),
                services.GetRequiredService<ICodecProvider>()
            )!;

    private sealed class Codec<TSelf> : IFieldCodec<TSelf>
        where TSelf : struct
    {
        private readonly ValueTypeInfo _info = ValueTypeInfo.Find(typeof(TSelf))!;
        private readonly (Type Type, IFieldCodec Codec)[] _parts;

        public Codec(ICodecProvider codecs)
        {
            var types = IsSingle ? [_info.UnderlyingType] : _info.Members.Select(member => member.Type);
            _parts = [.. types.Select(type => (type, codecs.GetCodec(type)))];
        }

        private bool IsSingle => _info.Members.Count == 0;

        public void WriteField<TBuffer>(ref Writer<TBuffer> writer, uint fieldIdDelta, Type? expectedType, TSelf value)
            where TBuffer : IBufferWriter<byte>
        {
            var underlying = _info.Unwrap(value);
            if (IsSingle && expectedType == typeof(TSelf))
            {
                WritePrimitive(ref writer, fieldIdDelta, value, underlying);
                return;
            }

            // A single value that is held as an object comes here too, because the reader must be told its type.
            ReferenceCodec.MarkValueField(writer.Session);
            writer.WriteStartObject(fieldIdDelta, expectedType, typeof(TSelf));
            var values = IsSingle ? [underlying] : (object?[])underlying;
            for (var id = 0; id < values.Length; id++)
            {
                _parts[id].Codec.WriteField(ref writer, id == 0 ? 0u : 1u, _parts[id].Type, values[id]);
            }

            writer.WriteEndObject();
        }

        public TSelf ReadValue<TInput>(ref Reader<TInput> reader, Field field)
        {
            if (IsSingle && field.FieldType != typeof(TSelf))
            {
                return (TSelf)_info.Create(ReadPart(0, ref reader, field));
            }

            field.EnsureWireTypeTagDelimited();
            ReferenceCodec.MarkValueField(reader.Session);
            var values = new object?[_parts.Length];
            var id = 0u;
            for (var part = reader.ReadFieldHeader(); !part.IsEndObject; part = reader.ReadFieldHeader())
            {
                if (part.IsEndBaseFields)
                {
                    continue;
                }

                id += part.FieldIdDelta;
                if (id < values.Length)
                {
                    values[id] = ReadPart(id, ref reader, part);
                }
                else
                {
                    reader.ConsumeUnknownField(part);
                }
            }

            return (TSelf)_info.Create(IsSingle ? values[0] : values);
        }

        // Orleans would refer back to an object that it has sent before, and a nullable struct cannot be read that way.
        private void WritePrimitive<TBuffer>(
            ref Writer<TBuffer> writer,
            uint fieldIdDelta,
            TSelf value,
            object underlying
        )
            where TBuffer : IBufferWriter<byte>
        {
            var (type, codec) = _parts[0];
            if (underlying is not string text)
            {
                var unshared = type.IsValueType ? underlying : _info.Unwrap(_info.Parse(_info.Format(value)));
                codec.WriteField(ref writer, fieldIdDelta, type, unshared);
                return;
            }

            var bytes = Encoding.UTF8.GetBytes(text);
            ReferenceCodec.MarkValueField(writer.Session);
            writer.WriteFieldHeader(fieldIdDelta, type, type, WireType.LengthPrefixed);
            writer.WriteVarUInt32((uint)bytes.Length);
            writer.Write(bytes);
        }

        // The codec of an enum is that of its number.
        private object? ReadPart<TInput>(uint id, ref Reader<TInput> reader, Field field)
        {
            var (type, codec) = _parts[id];
            var read = codec.ReadValue(ref reader, field);
            return type.IsEnum ? Enum.ToObject(type, read!) : read;
        }
    }
}
