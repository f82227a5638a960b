namespace ValueTypes.Generator.Values;

/// <summary>What .NET Standard 2.0 lacks.</summary>
internal static class Dictionaries
{
    public static TValue? GetValueOrNull<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key)
        where TValue : class => dictionary.TryGetValue(key, out var value) ? value : null;
}
