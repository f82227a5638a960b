using System.Collections;
using System.Collections.Concurrent;
using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;
using ValueTypes.Conversion;

namespace ValueTypes.NewtonsoftJson;

/// <summary>
/// The serializer reads and writes dictionaries itself, and passes keys through a <c>TypeConverter</c>, which knows no
/// settings. Where a setting changes keys, this has it read and write a dictionary of the primitive instead.
/// </summary>
internal sealed class KeyedDictionaryConverter(JsonSerializerSettings settings) : JsonConverter
{
    private static readonly JsonSerializerSettings Standard = new();
    private static readonly DefaultContractResolver StandardResolver = new();
    private static readonly Type[] Shapes =
    [
        typeof(Dictionary<,>),
        typeof(IDictionary<,>),
        typeof(IReadOnlyDictionary<,>),
        typeof(SortedDictionary<,>),
        typeof(ConcurrentDictionary<,>),
    ];

    private readonly ConcurrentDictionary<Type, bool> _owners = new();
    private readonly ConcurrentDictionary<Type, bool> _withItemSettings = new();

    private IContractResolver Resolver => settings.ContractResolver ?? StandardResolver;

    private bool ChangesDates =>
        settings.DateFormatString != Standard.DateFormatString
        || settings.DateFormatHandling != Standard.DateFormatHandling
        || settings.DateTimeZoneHandling != Standard.DateTimeZoneHandling;

    // Type names and references describe the real dictionary, so only the serializer can write them.
    private bool WritesMetadata =>
        settings.TypeNameHandling != TypeNameHandling.None
        || settings.PreserveReferencesHandling != PreserveReferencesHandling.None;

    public override bool CanConvert(Type objectType)
    {
        if (KeysOf(objectType) is not { } keys)
        {
            _owners.GetOrAdd(objectType, NoteItemSettings);
            return false;
        }

        return !WritesMetadata && !_withItemSettings.ContainsKey(objectType) && ChangesKeys(objectType, keys);
    }

    public override void WriteJson(JsonWriter writer, object? value, JsonSerializer serializer)
    {
        var map = (IDictionary)value!;
        var keys = KeysOf(map.GetType())!;
        var twin = (IDictionary)Activator.CreateInstance(TwinOf(map.GetType(), keys))!;
        foreach (DictionaryEntry entry in map)
        {
            twin.Add(keys.Unwrap(entry.Key), entry.Value);
        }

        serializer.Serialize(writer, twin);
    }

    public override object? ReadJson(
        JsonReader reader,
        Type objectType,
        object? existingValue,
        JsonSerializer serializer
    )
    {
        var keys = KeysOf(objectType)!;
        if (serializer.Deserialize(reader, TwinOf(objectType, keys)) is not IDictionary twin)
        {
            return null;
        }

        var mayReuse = serializer.ObjectCreationHandling != ObjectCreationHandling.Replace;
        var map = mayReuse && existingValue is IDictionary { IsReadOnly: false } existing ? existing : New(objectType);
        try
        {
            foreach (DictionaryEntry entry in twin)
            {
                map[KeyFrom(entry.Key, keys, objectType)] = entry.Value;
            }
        }
        catch (InvalidValueException exception)
        {
            throw ValueTypeNewtonsoftConverter.Failure(reader, exception.Error.Message, exception);
        }

        return map;
    }

    private static ValueTypeAdapter? KeysOf(Type type) =>
        type.IsConstructedGenericType && Shapes.Contains(type.GetGenericTypeDefinition())
            ? ValueTypeAdapter.Find(type.GenericTypeArguments[0])
            : null;

    private static Type TwinOf(Type type, ValueTypeAdapter keys) =>
        typeof(Dictionary<,>).MakeGenericType(keys.UnderlyingType, type.GenericTypeArguments[1]);

    private static IDictionary New(Type type)
    {
        var concrete = type.IsInterface ? typeof(Dictionary<,>).MakeGenericType(type.GenericTypeArguments) : type;
        return (IDictionary)Activator.CreateInstance(concrete)!;
    }

    private object KeyFrom(object primitive, ValueTypeAdapter keys, Type dictionary)
    {
        var original = primitive is string text ? keys.Accept(new KeyBeforePolicy(text, KeyPolicy(dictionary))) : null;
        return original ?? keys.Create(primitive);
    }

    private bool ChangesKeys(Type dictionary, ValueTypeAdapter keys)
    {
        if (keys.UnderlyingType == typeof(DateTime) || keys.UnderlyingType == typeof(DateTimeOffset))
        {
            return ChangesDates;
        }

        const string probe = "TwoWords";
        return keys.UnderlyingType == typeof(string) && KeyPolicy(dictionary)(probe) != probe;
    }

    private Func<string, string> KeyPolicy(Type dictionary) =>
        (Resolver.ResolveContract(dictionary) as JsonDictionaryContract)?.DictionaryKeyResolver ?? (key => key);

    /// <summary>
    /// A converter is not told of its member's settings, so a dictionary that has any is left to the serializer, which
    /// asks about an object before it asks about the members.
    /// </summary>
    private bool NoteItemSettings(Type owner)
    {
        IEnumerable<JsonProperty>? members = (Resolver.ResolveContract(owner) as JsonObjectContract)?.Properties;
        foreach (var member in members?.Where(HasItemSettings) ?? [])
        {
            _withItemSettings[member.PropertyType!] = true;
            if (KeysOf(member.PropertyType!) is not null)
            {
                _withItemSettings[New(member.PropertyType!).GetType()] = true;
            }
        }

        return true;
    }

    private static bool HasItemSettings(JsonProperty member) =>
        member is not { ItemConverter: null, ItemTypeNameHandling: null, ItemIsReference: null }
        || member.ObjectCreationHandling == ObjectCreationHandling.Replace;
}
