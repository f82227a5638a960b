using System.Collections;
using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;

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

    /// <summary>The property that shows a barricade's member, if there is one.</summary>
    public static PropertyInfo? PropertyOf(Type owner, RecordMember member) =>
        Array.Find(owner.GetProperties(PublicInstance), property =>
            IsNamed(member, property.Name) && property.PropertyType == member.Field.Type && property.CanRead
        );

    public static bool IsNamed(RecordMember member, string? name) =>
        member.DeclaredName.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>The items of a list or the values of a dictionary. Null for any other type.</summary>
    public static Type? ItemOf(Type type) => EntryOf(type)?[1] ?? ElementOf(type);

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

    private static bool IsValue(Type type) => type.IsAssignableTo(typeof(IValueType));

    private static bool IsBarricade(Type type) => type.IsAssignableTo(typeof(IBarricade));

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
            .Concat(StateOf(type).Select(property => property.PropertyType))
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

    private static bool HoldsState(PropertyInfo property)
    {
        if (property.GetMethod is not { } getter || property.GetIndexParameters().Length > 0)
        {
            return false;
        }

        return property.SetMethod is not null || getter.IsDefined(typeof(CompilerGeneratedAttribute));
    }
}
