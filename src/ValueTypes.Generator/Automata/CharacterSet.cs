using System.Text.RegularExpressions;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Automata;

/// <summary>The characters that one literal, escape or class matches.</summary>
/// <param name="Ascii">Whether it matches each ASCII character.</param>
/// <param name="BeyondAscii">
/// Whether it matches every other character, or none. Null if that depends on Unicode's tables, which differ between
/// the compiler's runtime and the application's.
/// </param>
internal sealed record CharacterSet(bool[] Ascii, bool? BeyondAscii)
{
    private static readonly Regex MentionsUnicode = new(@"\\[dDwWsSpPux]|[^\x00-\x7F]");

    /// <summary>Null if even its ASCII characters depend on the runtime.</summary>
    public static CharacterSet? Of(string atom, bool ignoreCase)
    {
        // The Kelvin sign is a form of k to some runtimes.
        if (ignoreCase && Regex.IsMatch(atom, @"\\[pPux]|[^\x00-\x7F]"))
        {
            return null;
        }

        // The framework says what the atom means, so that no second reading of escapes and ranges can differ from it.
        var options = RegexOptions.CultureInvariant | (ignoreCase ? RegexOptions.IgnoreCase : RegexOptions.None);
        var regex = new Regex(atom, options);
        var ascii = Enumerable.Range(0, AutomatonTable.AsciiCount).Select(code => Matches((char)code));
        var isUniformBeyondAscii = !ignoreCase && !MentionsUnicode.IsMatch(atom);
        return new([.. ascii], isUniformBeyondAscii ? Matches('é') : null);

        bool Matches(char character) => regex.IsMatch(character.ToString());
    }

    /// <summary>Any code past ASCII stands for all such characters.</summary>
    public bool? Contains(int code) => code < Ascii.Length ? Ascii[code] : BeyondAscii;
}
