using ValueTypes.NewtonsoftJson;

namespace Newtonsoft.Json;

/// <summary>Sets ValueTypes up in Newtonsoft.Json.</summary>
public static class ValueTypesSerializerSettingsExtensions
{
    /// <summary>
    /// Reads and writes every value type as its bare primitive, or as an object of its members. It also sets
    /// <see cref="DateParseHandling.None"/>, because the reader would otherwise rewrite text that looks like a date
    /// before any converter sees it.
    /// </summary>
    public static JsonSerializerSettings UseValueTypes(this JsonSerializerSettings settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        if (!settings.Converters.OfType<ValueTypeNewtonsoftConverter>().Any())
        {
            settings.Converters.Add(new ValueTypeNewtonsoftConverter());
            settings.Converters.Add(new CompositeNewtonsoftConverter());
            settings.Converters.Add(new KeyedDictionaryConverter(settings));
            settings.Error = KeyErrors.Explain + settings.Error;
        }

        settings.DateParseHandling = DateParseHandling.None;
        return settings;
    }
}
