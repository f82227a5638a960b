namespace ValueTypes.Shared;

/// <summary>Names in input match ignoring case, white space, underscores and hyphens.</summary>
internal static class InputNames
{
    public static string Key(string name) => new([.. name.Where(Counts).Select(char.ToUpperInvariant)]);

    public static bool Matches(ReadOnlySpan<char> name, string key)
    {
        var matched = 0;
        foreach (var c in name)
        {
            if (Counts(c) && (matched == key.Length || char.ToUpperInvariant(c) != key[matched++]))
            {
                return false;
            }
        }

        return matched == key.Length;
    }

    // A second byte-order mark survives decoding when a file has been saved twice.
    private static bool Counts(char c) => c is not ('_' or '-' or '\uFEFF') && !char.IsWhiteSpace(c);
}
