namespace ValueTypes.Shared;

/// <summary>
/// A compiled pattern: a deterministic automaton, as a string. Users' assemblies hold these, so the format is fixed.
/// </summary>
/// <remarks>
/// First comes the column of each ASCII character, and one for all others. Then comes a row for each state, the
/// starting one first. A row has a verdict on text that ends there, and in each column the offset of the next row.
/// Numbers count from the character '0', which keeps most tables printable.
/// </remarks>
internal static class AutomatonTable
{
    public const int AsciiCount = 128;

    public const char Accepted = '+';
    public const char Refused = '-';

    /// <summary>The text has a character that only Unicode's tables can judge.</summary>
    public const char Undecided = '?';

    private const int FirstRow = AsciiCount + 1;
    private const char Zero = '0';

    public static char Cell(int number) => (char)(Zero + number);

    /// <summary>The verdict on the text.</summary>
    public static char Run(string table, string text)
    {
        int row = Zero;
        foreach (int code in text)
        {
            // Worked out apart from the row, so that each step waits for only one load.
            var columnStart = FirstRow - Zero - Zero + table[Math.Min(code, AsciiCount)];
            row = table[columnStart + row];
        }

        return table[FirstRow - Zero + row];
    }
}
