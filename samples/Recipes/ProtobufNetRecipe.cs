using ProtoBuf;
using ProtoBuf.Meta;
using ProtoBuf.Serializers;
using ValueTypes;

namespace Recipes;

/// <summary>
/// Sends each value type as its primitive: <c>RuntimeTypeModel.Default.AddValueTypes(assembly.GetTypes())</c>.
/// A field that is absent stays unset, and other senders leave out a zero, so give <c>Default = 0</c> to a type that
/// allows it. protobuf-net refuses a value with several members, and one whose primitive it has no form for.
/// </summary>
public static class ProtobufNetRecipe
{
    /// <summary>These primitives are sent as nested messages, which cannot be surrogates.</summary>
    private static readonly Type[] Messages = [typeof(decimal), typeof(Guid), typeof(DateTime), typeof(TimeSpan)];

    public static RuntimeTypeModel AddValueTypes(this RuntimeTypeModel model, params IEnumerable<Type> types)
    {
        var singles = types.Select(ValueTypeInfo.Find).OfType<ValueTypeInfo>().Where(info => info.Members.Count == 0);
        foreach (var info in singles)
        {
            info.Accept(new Registrar(model));
        }

        model.AfterApplyDefaultBehaviour += (_, added) => Array.ForEach(added.MetaType.GetFields(), RefuseOtherForms);
        return model;
    }

    // protobuf-net would ignore these settings for a value type, and so misread what others have sent.
    private static void RefuseOtherForms(ValueMember member)
    {
        if (ValueTypeInfo.Find(member.ItemType ?? member.MemberType) is not { } info)
        {
            return;
        }

        var hasNewerForm =
            member.CompatibilityLevel > CompatibilityLevel.Level200 && Messages.Contains(info.UnderlyingType);
        if (member.DataFormat != DataFormat.Default || hasNewerForm)
        {
            throw new NotSupportedException(
                $"{member.Name} is a {info.Type.Name}, so it cannot have a DataFormat or a newer CompatibilityLevel."
            );
        }
    }

    private sealed class Registrar(RuntimeTypeModel model) : IValueTypeVisitor<RuntimeTypeModel>
    {
        public RuntimeTypeModel Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            if (typeof(T).IsEnum)
            {
                return model.SetSurrogate<TSelf, long>(Wire<TSelf, T>.ToNumber, Wire<TSelf, T>.FromNumber);
            }

            if (typeof(T) == typeof(Uri))
            {
                return model.SetSurrogate<TSelf, string>(Wire<TSelf, T>.ToText, Wire<TSelf, T>.FromText);
            }

            if (Messages.Contains(typeof(T)))
            {
                model.Add<TSelf>(applyDefaultBehaviour: false).SerializerType = typeof(Wire<TSelf, T>);
                return model;
            }

            var isScalar = model.CanSerializeBasicType(typeof(T));
            return isScalar ? model.SetSurrogate<TSelf, T>(Wire<TSelf, T>.Unwrap, Wire<TSelf, T>.Create) : model;
        }
    }

    /// <summary>It is public because the code that protobuf-net compiles calls it.</summary>
    public sealed class Wire<TSelf, T> : ISerializer<TSelf>
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        public SerializerFeatures Features => SerializerFeatures.CategoryMessage | SerializerFeatures.WireTypeString;

        private static ISerializer<T> Primitive => TypeModel.GetInbuiltSerializer<T>();

        public static T Unwrap(TSelf value) => value.Value;

        public static TSelf Create(T value) =>
            TSelf.TryCreate(value, out var result, out var error) ? result : throw new InvalidValueException(error);

        public static long ToNumber(TSelf value) => Convert.ToInt64(value.Value, null);

        public static TSelf FromNumber(long number) => Create((T)Enum.ToObject(typeof(T), number));

        public static string ToText(TSelf value) => ((Uri)(object)value.Value).OriginalString;

        public static TSelf FromText(string text) => TSelf.Parse(text, null);

        public void Write(ref ProtoWriter.State state, TSelf value) => Primitive.Write(ref state, value.Value);

        public TSelf Read(ref ProtoReader.State state, TSelf value)
        {
            var read = Primitive.Read(ref state, default!);

            // A time's kind is not sent.
            if (TSelf.Rules.Utc && read is DateTime time)
            {
                read = (T)(object)DateTime.SpecifyKind(time, DateTimeKind.Utc);
            }

            return Create(read);
        }
    }
}
