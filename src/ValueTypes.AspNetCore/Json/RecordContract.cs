using System.Reflection;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.Json;

/// <summary>Gives the serializer's contract for a barricade its input names and its checks.</summary>
internal static class RecordContract
{
    public static void Apply(JsonTypeInfo contract, IRecordField record, bool isDescribed)
    {
        var pairs = record
            .Members.Select(member => (Member: member, Property: PropertyOf(contract, member)!))
            .Where(pair => pair.Property is not null)
            .ToList();
        foreach (var property in contract.Properties.Except(pairs.Select(pair => pair.Property)))
        {
            CloseUnlessIncluded(property);
        }

        pairs.RemoveAll(pair => !ObjectChecks.IsSettable(contract, pair.Property));
        foreach (var (member, property) in pairs)
        {
            property.Name = IsNamedForJson(property, member) ? property.Name : member.InputName!;
            Require(member, property, isDescribed);
        }

        var next = contract.OnDeserialized;
        contract.OnDeserialized = target =>
        {
            next?.Invoke(target);
            if (RecordCheck.OfWhole(record, target) is { } fault)
            {
                throw JsonFailure.Of([InputErrors.At("", fault)]);
            }
        };
        var readable = pairs.FindAll(pair => pair.Property.Get is not null);
        ObjectChecks.Prepend(contract, target =>
            [.. readable.SelectMany(pair => Check(pair.Member, pair.Property, target))]
        );
    }

    /// <summary>A plain subclass of a barricade keeps its own names, but must not be a way around the checks.</summary>
    public static void ApplyInherited(JsonTypeInfo contract)
    {
        if (ModelTypes.RecordOf(contract.Type) is not { } record)
        {
            return;
        }

        foreach (var property in contract.Properties.Where(IsLeftOut))
        {
            CloseUnlessIncluded(property);
        }

        var next = contract.OnDeserialized;
        contract.OnDeserialized = target =>
        {
            next?.Invoke(target);
            ObjectChecks.ThrowIfAny(GraphCheck.OfOne(record, target));
        };

        bool IsLeftOut(JsonPropertyInfo property) =>
            property.AttributeProvider is PropertyInfo declared
            && declared.DeclaringType!.IsAssignableFrom(((Field)record).Type)
            && ModelTypes.IsLeftOut(record, declared);
    }

    public static JsonPropertyInfo? PropertyOf(JsonTypeInfo contract, RecordMember member) =>
        contract.Properties.FirstOrDefault(property => Shows(property, member));

    // A name that came from [JsonPropertyName] is the serializer's, and a modifier may have changed it since.
    private static bool IsNamedForJson(JsonPropertyInfo property, RecordMember member)
    {
        var names = property.AttributeProvider?.GetCustomAttributes(typeof(JsonPropertyNameAttribute), inherit: true);
        return member.InputName is null || (names is [JsonPropertyNameAttribute own] && own.Name == member.InputName);
    }

    private static bool Shows(JsonPropertyInfo property, RecordMember member)
    {
        var name = ObjectChecks.DeclaredName(property);
        var isNamed = property.AttributeProvider is null
            ? InputNames.Matches(name, member.Key) || InputNames.Matches(name, InputNames.Key(member.DeclaredName))
            : ModelTypes.IsNamed(member, name);
        return isNamed && property.PropertyType == member.Field.Type;
    }

    // [BindNever] leaves a property out of a barricade, whatever the source.
    private static void CloseUnlessIncluded(JsonPropertyInfo property)
    {
        var isIncluded = property.AttributeProvider?.IsDefined(typeof(JsonIncludeAttribute), inherit: true);
        if (isIncluded == false && property is { IsExtensionData: false, IsRequired: false })
        {
            property.Set = null;
        }
    }

    /// <summary>
    /// Only the serializer can tell an absent number from zero. Where absence shows, our check is left to report it,
    /// because a minimal API hides the serializer's message.
    /// </summary>
    private static void Require(RecordMember member, JsonPropertyInfo property, bool isDescribed)
    {
        if (!member.IsRequired)
        {
            return;
        }

        var type = member.Field.Type;
        var absenceShows = !type.IsValueType || Unset.IsDefaultOf(type);
        property.IsRequired = isDescribed || !absenceShows;
        if (property.IsRequired)
        {
            // A required property must have a setter, even when the constructor takes its value.
            property.Set ??= static (_, _) => { };
        }
    }

    private static IEnumerable<InputError> Check(RecordMember member, JsonPropertyInfo property, object target) =>
        RecordCheck
            .OfMember(target.GetType(), member, property.Get!(target))
            .Select(fault => InputErrors.Under(property.Name, fault));
}
