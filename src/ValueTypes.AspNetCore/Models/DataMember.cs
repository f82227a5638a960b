using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using ValueTypes.CompilerServices;

namespace ValueTypes.AspNetCore.Models;

/// <summary>A property or field that some serializer or binder can fill.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = ModelTypes.KeptByBinder)]
internal sealed record DataMember(MemberInfo Declaration, Type Type, Func<object, object?> Read)
{
    private const BindingFlags Instance = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance;

    private static readonly ConcurrentDictionary<Type, DataMember[]> ByOwner = new();

    public static DataMember[] AllOf(Type owner) => ByOwner.GetOrAdd(owner, FindLoadable);

    /// <summary>The property or field that shows a barricade's member, if there is one.</summary>
    public static DataMember? Showing(RecordMember member, Type owner) =>
        ModelTypes.PropertyOf(owner, member) is { } property
            ? Of(property)
            : Array.Find(AllOf(owner), part =>
                ModelTypes.IsNamed(member, part.Declaration.Name) && part.Type == member.Field.Type
            );

    private static DataMember[] FindLoadable(Type owner)
    {
        try
        {
            return [.. Find(owner)];
        }
        catch (Exception exception) when (exception is IOException or TypeLoadException)
        {
            // A library's private members may name an assembly that is not deployed.
            return Array.ConvertAll(ModelTypes.StateOf(owner), Of);
        }
    }

    private static IEnumerable<DataMember> Find(Type owner)
    {
        if (ModelTypes.IsFramework(owner))
        {
            return IsTuple(owner) ? owner.GetFields(Instance).Select(Of) : [];
        }

        var hidden = owner.GetProperties(BindingFlags.NonPublic | BindingFlags.Instance).Where(IsOptedIn);
        var properties = ModelTypes.StateOf(owner).Concat(hidden.Where(ModelTypes.HoldsState));
        var lineage = ModelTypes.LineageOf(owner).Where(type => !ModelTypes.IsFramework(type));
        var fields = lineage.SelectMany(type => type.GetFields(Instance | BindingFlags.DeclaredOnly));
        return properties.Select(Of).Concat(fields.Where(MayBeFilled).Select(Of));
    }

    private static DataMember Of(PropertyInfo property) => new(property, property.PropertyType, property.GetValue);

    private static DataMember Of(FieldInfo member) => new(member, member.FieldType, member.GetValue);

    private static bool IsTuple(Type type) => type.IsAssignableTo(typeof(ITuple)) || type.Name == "KeyValuePair`2";

    // Binders add to the list behind a getter. Reading the field runs none of the application's code.
    private static bool MayBeFilled(FieldInfo member)
    {
        if (member.IsPublic || IsOptedIn(member))
        {
            return true;
        }

        return ModelTypes.IsCollection(member.FieldType) && !member.IsDefined(typeof(CompilerGeneratedAttribute));
    }

    // By name, because this package does not depend on the other serializers.
    private static bool IsOptedIn(MemberInfo member) =>
        member.CustomAttributes.Any(attribute =>
            attribute.AttributeType.Name is "JsonPropertyAttribute" or "JsonIncludeAttribute" or "DataMemberAttribute"
        );
}
