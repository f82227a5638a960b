using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Models;

/// <summary>Questions about the types that frameworks bind.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = KeptByBinder)]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = KeptByBinder)]
[UnconditionalSuppressMessage("Trimming", "IL2072", Justification = KeptByBinder)]
internal static class ModelTypes
{
    public const string KeptByBinder = "A framework that binds by reflection has kept the members that it binds.";

    private const BindingFlags PublicInstance = BindingFlags.Public | BindingFlags.Instance;

    // A generic type can name ever larger forms of itself.
    private const int MostTypes = 5000;

    private static readonly ConcurrentDictionary<Type, bool> BarricadeHolders = new();
    private static readonly ConcurrentDictionary<Type, bool> ValueHolders = new();
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> StateByType = new();
    private static readonly ConcurrentDictionary<Assembly, Type[]> BarricadesByAssembly = new();

    /// <summary>Whether a value type or a barricade can be anywhere in it.</summary>
    public static bool HoldsValues(Type type) =>
        ValueHolders.GetOrAdd(type, root => Within(root).Any(part => IsValue(part) || IsBarricade(part)));

    public static bool HoldsBarricades(Type type) =>
        BarricadeHolders.GetOrAdd(type, root => Within(root).Any(IsBarricade));

    /// <summary>The type and those of its properties, items and subtypes, at any depth.</summary>
    public static IEnumerable<Type> Within(Type root)
    {
        var pending = new Queue<Type>([root]);
        var seen = new HashSet<Type>(pending);
        while (seen.Count < MostTypes && pending.TryDequeue(out var type))
        {
            yield return type;
            foreach (var part in PartsOf(type).Where(seen.Add))
            {
                pending.Enqueue(part);
            }
        }
    }

    /// <summary>The properties that hold data, as opposed to computing it.</summary>
    public static PropertyInfo[] StateOf(Type type) =>
        StateByType.GetOrAdd(type, static owner =>
            IsFramework(owner) ? [] : Array.FindAll(owner.GetProperties(PublicInstance), HoldsState)
        );

    /// <summary>Those, and the lists that a binder adds to through a getter.</summary>
    public static IEnumerable<PropertyInfo> BindableOf(Type type)
    {
        var properties = IsFramework(type) ? [] : type.GetProperties(PublicInstance);
        return properties.Where(property => HoldsState(property) || IsCollection(property.PropertyType));
    }

    /// <summary>The type and its base types, nearest first.</summary>
    public static IEnumerable<Type> LineageOf(Type type)
    {
        for (var next = type; next is not null; next = next.BaseType)
        {
            yield return next;
        }
    }

    /// <summary>The barricade that the type is or derives from, if any. Its checks hold for a subclass too.</summary>
    public static IRecordField? RecordOf(Type type) =>
        LineageOf(type).TakeWhile(IsBarricade).Select(IRecordField.Find).FirstOrDefault(record => record is not null);

    /// <summary>Whether an attribute keeps the property from being a barricade's member.</summary>
    public static bool IsLeftOut(IRecordField record, PropertyInfo property)
    {
        var isIgnored = property.GetCustomAttribute<JsonIgnoreAttribute>()?.Condition == JsonIgnoreCondition.Always;
        var isMarked = isIgnored || Attribute.IsDefined(property, typeof(BindNeverAttribute));
        return isMarked && !Array.Exists(record.Members, member => IsNamed(member, property.Name));
    }

    /// <summary>The property that shows a barricade's member, if there is one.</summary>
    public static PropertyInfo? PropertyOf(Type owner, RecordMember member) =>
        Array.Find(owner.GetProperties(PublicInstance), property =>
            IsNamed(member, property.Name) && property.PropertyType == member.Field.Type && property.CanRead
        );

    public static bool HasProperty(Type owner, string? name) =>
        Array.Exists(owner.GetProperties(PublicInstance), property =>
            property.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    public static bool IsNamed(RecordMember member, string? name) =>
        member.DeclaredName.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The items of a list or the values of a dictionary. Null for any other type.</summary>
    public static Type? ItemOf(Type type) => EntryOf(type)?[1] ?? ElementOf(type);

    /// <summary>Whether it is a value type, or a collection of them at any depth.</summary>
    public static bool EndsInValues(Type type)
    {
        // A collection can be its own item.
        var seen = new HashSet<Type>();
        for (var item = type; item is not null && seen.Add(item); item = ItemOf(item))
        {
            if (ValueTypeInfo.Find(item) is not null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether items can be added to it.</summary>
    public static bool IsCollection(Type type) =>
        type.GetInterfaces().Prepend(type).Any(face => face.Name == "ICollection`1");

    /// <summary>The keys of a dictionary. Null for any other type.</summary>
    public static Type? KeyOf(Type type) => EntryOf(type)?[0];

    // An application may use these namespaces too, but seldom has a strong name.
    public static bool IsFramework(Type type) =>
        type.Namespace?.Split('.')[0] is "System" or "Microsoft"
        && type.Assembly.GetName().GetPublicKeyToken() is { Length: > 0 };

    public static bool IsDefault([NotNullWhen(false)] object? value) =>
        value is null || (value is ValueType && value.Equals(RuntimeHelpers.GetUninitializedObject(value.GetType())));

    public static IEnumerable<ParameterInfo> ConstructorParameters(Type type) =>
        type.GetConstructors().SelectMany(constructor => constructor.GetParameters());

    public static bool HasEmptyConstructor(Type type) =>
        !type.IsAbstract && type.GetConstructor(Type.EmptyTypes) is not null;

    /// <summary>An instance that shows the type's initializers, if one can be made.</summary>
    public static object? Blank(Type type) => HasEmptyConstructor(type) ? Activator.CreateInstance(type) : null;

    public static bool HoldsState(PropertyInfo property)
    {
        if (property.GetMethod is not { } getter || property.GetIndexParameters().Length > 0)
        {
            return false;
        }

        return property.SetMethod is not null || getter.IsDefined(typeof(CompilerGeneratedAttribute));
    }

    /// <summary>The reader of a value with several members or of its nullable form. Null for any other type.</summary>
    public static IRecordField? CompositeOf(Type type) =>
        CompositeAdapter.Find(type) is { } adapter ? IRecordField.Find(adapter.Type) : null;

    /// <summary>Whether it is a value type, with one member or several.</summary>
    public static bool IsValue(Type type) =>
        type.IsAssignableTo(typeof(IValueType)) || type.IsAssignableTo(typeof(IComposite));

    // A value with several members has a barricade's reader, but checks itself whoever makes it.
    private static bool IsBarricade(Type type) => type.IsAssignableTo(typeof(IBarricade)) && !IsValue(type);

    private static Type[]? EntryOf(Type type) =>
        ElementOf(type) is { Name: "KeyValuePair`2" } entry ? entry.GenericTypeArguments : null;

    private static Type? ElementOf(Type type)
    {
        if (type == typeof(string) || !type.IsAssignableTo(typeof(IEnumerable)))
        {
            return null;
        }

        var sequence = type.GetInterfaces().Prepend(type).FirstOrDefault(face => face.Name == "IEnumerable`1");
        return type.GetElementType() ?? sequence?.GenericTypeArguments[0];
    }

    private static IEnumerable<Type> PartsOf(Type type)
    {
        if (ValueTypeAdapter.Find(type) is { } adapter)
        {
            return [adapter.Rules.Type];
        }

        return type
            .GenericTypeArguments.Append(ElementOf(type))
            .OfType<Type>()
            .Concat(DataMember.AllOf(type).Select(member => member.Type))
            .Concat(SubtypesOf(type));
    }

    // Newtonsoft.Json and resolver modifiers can make a subtype that no attribute announces.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = KeptByBinder)]
    private static IEnumerable<Type> SubtypesOf(Type type)
    {
        if (type.IsSealed || IsFramework(type) || !RuntimeFeature.IsDynamicCodeSupported)
        {
            return [];
        }

        var announced = type.GetCustomAttributes<JsonDerivedTypeAttribute>(inherit: false);
        var nearby = BarricadesByAssembly.GetOrAdd(type.Assembly, assembly =>
            [.. ValueTypeAdapter.ImplementersIn(assembly, typeof(IBarricade))]
        );
        return announced.Select(subtype => subtype.DerivedType).Concat(nearby.Where(type.IsAssignableFrom));
    }
}
