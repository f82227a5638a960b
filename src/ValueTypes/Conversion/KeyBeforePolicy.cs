namespace ValueTypes.Conversion;

/// <summary>
/// Finds the one valid text that a naming policy turns into a dictionary key. Serializers apply such a policy when they
/// write and never undo it, so a type with rules about case could not read what was written.
/// </summary>
internal sealed class KeyBeforePolicy(string key, Func<string, string> policy) : IValueTypeVisitor<object?>
{
    // Each length of capitals is tried, and the key is untrusted.
    private const int LongestKey = 256;

    public object? Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        if (typeof(T) != typeof(string) || key.Length > LongestKey)
        {
            return null;
        }

        var capitalized = Enumerable.Range(1, key.Length).Select(end => key[..end].ToUpperInvariant() + key[end..]);
        var originals = TSelf
            .Rules.OneOf.Cast<string>()
            .Concat(capitalized)
            .Append(key.ToLowerInvariant())
            .Distinct()
            .Where(candidate => policy(candidate) == key)
            .Cast<T>()
            .Where(TSelf.IsValid)
            .ToList();
        return originals is [var only] ? ValueTypeAdapter<TSelf, T>.Create(only) : null;
    }
}
