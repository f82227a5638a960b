using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.AspNetCore.Json;

/// <summary>A record, member or item of a barricade, with the settings that the serializer has for it.</summary>
/// <param name="source">How the barricade reads it.</param>
/// <param name="options">The options, with no converter in front of any barricade.</param>
/// <param name="numbers">The number handling that applies here.</param>
/// <param name="converter">The member's own converter.</param>
internal sealed class JsonSlot(
    Field source,
    JsonSerializerOptions options,
    JsonNumberHandling numbers,
    JsonConverter? converter = null
)
{
    private bool? _isOpaque;

    public Field Field => source;

    /// <summary>The member's name in JSON.</summary>
    public string Name { get; private init; } = "";

    /// <summary>Whether a resolver modifier keeps JSON away from the member.</summary>
    public bool IsClosed { get; private init; }

    public JsonTypeInfo? Contract => field ??= SerializerReach.ContractOf(source.Bare.Type, options);

    /// <summary>Whether the application's own converter reads it, so that nothing is known of its form.</summary>
    public bool IsOpaque => _isOpaque ??= !IsStandard(converter) || !IsStandard(Contract?.Converter);

    public bool AllowsQuotedNumbers => numbers.HasFlag(JsonNumberHandling.AllowReadingFromString);

    public JsonSlot? Item => source.Item is { } item ? field ??= new(item, options, numbers) : null;

    /// <summary>A slot for each member of a record.</summary>
    public JsonSlot[] Members => field ??= Array.ConvertAll(source.Members ?? [], SlotOf);

    public bool RefusesUnknownNames =>
        (Contract?.UnmappedMemberHandling ?? options.UnmappedMemberHandling) == JsonUnmappedMemberHandling.Disallow
        && Contract?.Properties.Any(property => property.IsExtensionData) != true;

    /// <summary>The contract that reads this slot by itself as it would be read in its place.</summary>
    public JsonTypeInfo? Standalone => field ??= SerializerReach.ContractOf(source.Type, WithOwnSettings());

    /// <summary>The member that a name stands for, or -1. The serializer's names come before loose matches.</summary>
    public int IndexOf(string name)
    {
        var exact = Array.FindIndex(Members, member => member.Name == name);
        if (exact >= 0)
        {
            return exact;
        }

        var similar = Array.FindIndex(Members, member => member.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (similar >= 0 || HasProperty(name))
        {
            return similar;
        }

        return KeyedInput.IndexOf(source.Members!, name);
    }

    /// <summary>Whether the name is that of a property that <c>[BindNever]</c> leaves out of the record.</summary>
    public bool IsLeftOut(string name)
    {
        var declared = Contract
            ?.Properties.Where(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Select(property => InputNames.Key(ObjectChecks.DeclaredName(property)))
            .FirstOrDefault();
        var properties = declared is null ? [] : ModelTypes.StateOf(source.Bare.Type);
        return Array.Exists(properties, property =>
            InputNames.Matches(property.Name, declared!) && property.IsDefined(typeof(BindNeverAttribute), true)
        );
    }

    public bool HasProperty(string name) =>
        Contract?.Properties.Any(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) == true;

    private bool IsStandard(JsonConverter? candidate)
    {
        if (candidate?.GetType() is not { } type)
        {
            return true;
        }

        if (type.Name == typeof(RelayingJsonConverter<,>).Name)
        {
            var primitive = type.GenericTypeArguments[1];
            var registered = options.Converters.FirstOrDefault(other => other.CanConvert(primitive));
            return IsStandard(registered ?? SerializerReach.ContractOf(primitive, options)?.Converter);
        }

        return type.Assembly == typeof(JsonSerializer).Assembly || type.Assembly == typeof(IValueType).Assembly;
    }

    private string NameWithoutProperty(RecordMember member) =>
        ModelTypes.IsValue(source.Bare.Type) ? CompositeNames.InJson(member, options) : member.Name;

    private JsonSlot SlotOf(RecordMember member)
    {
        var property = Contract is null ? null : RecordContract.PropertyOf(Contract, member);
        var asked = property is null ? null : MemberNumbers.AskedBy(property);
        var handling = asked ?? Contract?.NumberHandling ?? options.NumberHandling;
        return new(member.Field, options, handling, property?.CustomConverter)
        {
            Name = property?.Name ?? NameWithoutProperty(member),
            IsClosed = Contract is not null && SerializerReach.IsClosed(Contract, member),
        };
    }

    private JsonSerializerOptions WithOwnSettings()
    {
        if (converter is null && numbers == options.NumberHandling)
        {
            return options;
        }

        var own = new JsonSerializerOptions(options) { NumberHandling = numbers };
        if (converter is not null)
        {
            own.Converters.Insert(0, converter);
        }

        own.MakeReadOnly();
        return own;
    }
}
