namespace ValueTypes.Shared;

/// <summary>Names in input match ignoring case, white space, underscores and hyphens.</summary>
internal static class InputNames
{
    public static string Key(string name) => new([.. name.Where(IsSignificant).Select(char.ToUpperInvariant)]);

    public static bool Matches(ReadOnlySpan<char> name, string key)
    {
        var matched = 0;
        foreach (var c in name)
        {
            if (!IsSignificant(c))
            {
                continue;
            }

            if (matched == key.Length || char.ToUpperInvariant(c) != key[matched])
            {
                return false;
            }

            matched++;
        }

        return matched == key.Length;
    }

    // A second byte-order mark survives decoding when a file has been saved twice.
    private static bool IsSignificant(char c) => c is not ('_' or '-' or '\uFEFF') && !char.IsWhiteSpace(c);
}
