using System.Collections;
using System.Runtime.CompilerServices;
using MemoryPack;
using ValueTypes;

namespace Recipes;

/// <summary>
/// Stores a member as MemoryPack stores the same member with bare primitives, and checks it on the way in:
/// <c>[ValueFormatter&lt;List&lt;Month&gt;&gt;] public List&lt;Month&gt; Months</c>. It has no effect in a struct that
/// holds no reference, because MemoryPack copies such a struct whole.
/// </summary>
/// <typeparam name="TMember">A value type, or a nullable, collection or tuple with one in it.</typeparam>
public sealed class ValueFormatterAttribute<TMember> : MemoryPackCustomFormatterAttribute<TMember>
{
    public override IMemoryPackFormatter<TMember> GetFormatter() => new Formatter();

    private sealed class Formatter : MemoryPackFormatter<TMember>
    {
        private readonly StoredForm _form = StoredForm.Find(typeof(TMember))
            ?? throw new NotSupportedException($"ValueFormatter finds no value type in {typeof(TMember)}.");

        public override void Serialize<TBuffer>(ref MemoryPackWriter<TBuffer> writer, scoped ref TMember? value) =>
            writer.WriteValue(_form.Type, _form.Store(value));

        public override void Deserialize(ref MemoryPackReader reader, scoped ref TMember? value) =>
            value = (TMember?)_form.Load(reader.ReadValue(_form.Type));
    }
}

/// <summary>A type with primitives in place of value types, and the way to it and back.</summary>
internal sealed record StoredForm(Type Type, Func<object?, object?> Store, Func<object?, object?> Load)
{
    /// <summary>Null if the type has no value type in it.</summary>
    public static StoredForm? Find(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
        {
            return Find(inner)?.OrNull();
        }

        if (ValueTypeInfo.Find(type) is { } info)
        {
            return info.Members.Count > 0
                ? OfMembers(info)
                : new(info.UnderlyingType, value => info.Unwrap(value!), info.Create);
        }

        var arguments = type.HasElementType ? [type.GetElementType()!] : type.GenericTypeArguments;
        var item = ItemOf(type, typeof(IEnumerable<>));
        if (arguments.Append(item).OfType<Type>().All(part => part == type || Find(part) is null))
        {
            return null;
        }

        var form = item is null ? OfTuple(type) : OfCollection(type, item);
        return type.IsValueType ? form : form.OrNull();
    }

    private static StoredForm Of(Type type) => Find(type) ?? new(type, value => value, stored => stored);

    // A Tuple is stored as a class with the same members is.
    private static StoredForm OfMembers(ValueTypeInfo info)
    {
        var parts = info.Members.Select(member => Of(member.Type)).ToArray();
        var tuple = parts.Length <= 7 ? Type.GetType($"System.Tuple`{parts.Length}")! : throw Unsupported(info.Type);
        var stored = tuple.MakeGenericType([.. parts.Select(part => part.Type)]);
        return new(
            stored,
            value => Activator.CreateInstance(stored, StoreEach(parts, (object?[])info.Unwrap(value!))),
            read => info.Create(read is null ? null : LoadEach(parts, Items(read)))
        );
    }

    private static StoredForm OfTuple(Type type)
    {
        var isPair = type.Name == typeof(KeyValuePair<,>).Name;
        var isShortTuple = type.IsAssignableTo(typeof(ITuple)) && type.GenericTypeArguments.Length <= 7;
        var parts = isPair || isShortTuple ? type.GenericTypeArguments.Select(Of).ToArray() : throw Unsupported(type);
        var stored = type.GetGenericTypeDefinition().MakeGenericType([.. parts.Select(part => part.Type)]);
        return new(
            stored,
            value => Activator.CreateInstance(stored, StoreEach(parts, Items(value!))),
            read => Activator.CreateInstance(type, LoadEach(parts, Items(read!)))
        );
    }

    // Every collection is stored as an array is, and a dictionary as an array of its entries.
    private static StoredForm OfCollection(Type type, Type itemType)
    {
        var item = Of(itemType);
        var fromArray = Builder(type, itemType);
        return new(
            item.Type.MakeArrayType(),
            value => ToArray(item.Type, value!, item.Store),
            read => fromArray(ToArray(itemType, read!, item.Load))
        );
    }

    private static Func<Array, object> Builder(Type type, Type item)
    {
        if (type.IsSZArray)
        {
            return items => items;
        }

        Type[] candidates = type.IsInterface ? [.. Implementations(item).Where(type.IsAssignableFrom)] : [type];
        var concrete = candidates.FirstOrDefault(candidate => ItemOf(candidate, typeof(ICollection<>)) == item);
        if (concrete?.GetConstructor(Type.EmptyTypes) is null)
        {
            throw Unsupported(type);
        }

        var add = typeof(ICollection<>).MakeGenericType(item).GetMethod("Add")!;
        return items =>
        {
            var collection = Activator.CreateInstance(concrete)!;
            foreach (var one in items)
            {
                add.Invoke(collection, [one]);
            }

            return collection;
        };
    }

    private static IEnumerable<Type> Implementations(Type item)
    {
        yield return typeof(List<>).MakeGenericType(item);
        yield return typeof(HashSet<>).MakeGenericType(item);
        if (item.GenericTypeArguments.Length == 2)
        {
            yield return typeof(Dictionary<,>).MakeGenericType(item.GenericTypeArguments);
        }
    }

    private static Type? ItemOf(Type type, Type definition) =>
        type.GetInterfaces().Append(type).FirstOrDefault(face => face.Name == definition.Name)?.GenericTypeArguments[0];

    private static Array ToArray(Type itemType, object items, Func<object?, object?> convert)
    {
        var converted = ((IEnumerable)items).Cast<object?>().Select(convert).ToArray();
        var array = Array.CreateInstance(itemType, converted.Length);
        for (var index = 0; index < converted.Length; index++)
        {
            array.SetValue(converted[index], index);
        }

        return array;
    }

    private static object?[] Items(object value) =>
        value is ITuple tuple
            ? [.. Enumerable.Range(0, tuple.Length).Select(index => tuple[index])]
            :
            [
                value.GetType().GetProperty("Key")!.GetValue(value),
                value.GetType().GetProperty("Value")!.GetValue(value),
            ];

    private static object?[] StoreEach(StoredForm[] parts, object?[] values) =>
        [.. parts.Zip(values, (part, value) => part.Store(value))];

    private static object?[] LoadEach(StoredForm[] parts, object?[] values) =>
        [.. parts.Zip(values, (part, value) => part.Load(value))];

    private static NotSupportedException Unsupported(Type type) =>
        new($"ValueFormatter cannot store a {type}. Use an array, a list or a [MemoryPackable] class.");

    private StoredForm OrNull() =>
        new(
            Type.IsValueType ? typeof(Nullable<>).MakeGenericType(Type) : Type,
            value => value is null ? null : Store(value),
            read => read is null ? null : Load(read)
        );
}
