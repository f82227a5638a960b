using System.Globalization;
using System.Text;

namespace ValueTypes.Shared;

/// <summary>Makes outside text safe to repeat in a message: short, and on one line.</summary>
internal static class Echo
{
    private const int MaxLength = 64;

    public static string Quoted(ReadOnlySpan<char> text) => $"\"{Plain(text)}\"";

    public static string Plain(ReadOnlySpan<char> text)
    {
        if (text.Length <= MaxLength)
        {
            return Escaped(text);
        }

        // The cut must not split a surrogate pair.
        var kept = char.IsHighSurrogate(text[MaxLength - 1]) ? MaxLength - 1 : MaxLength;
        return Escaped(text.Slice(0, kept)) + "…";
    }

    public static string Escaped(ReadOnlySpan<char> text)
    {
        var result = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (i + 1 < text.Length && char.IsSurrogatePair(c, text[i + 1]))
            {
                result.Append(c).Append(text[++i]);
            }
            else if (EscapeOf(c) is { } escape)
            {
                result.Append(escape);
            }
            else
            {
                result.Append(c);
            }
        }

        return result.ToString();
    }

    private static string? EscapeOf(char c) =>
        c switch
        {
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            _ when IsInvisible(c) => @"\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
            _ => null,
        };

    private static bool IsInvisible(char c) =>
        c >= '\uFFFE'
        || char.GetUnicodeCategory(c)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.Surrogate
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;
}
