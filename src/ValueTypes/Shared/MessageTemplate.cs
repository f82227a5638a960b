using System.Text;

namespace ValueTypes.Shared;

/// <summary>
/// The text of a rule's <c>Message</c>: names in braces are filled in, and a doubled brace is a brace.
/// </summary>
internal static class MessageTemplate
{
    /// <summary>Each name as it is written, with its braces, and each brace that stands alone.</summary>
    public static List<string> Placeholders(string template)
    {
        var found = new List<string>();
        Fill(template, placeholder =>
        {
            found.Add(placeholder);
            return "";
        });
        return found;
    }

    /// <summary>What is filled in is never read as a template itself.</summary>
    public static string Fill(string template, Func<string, string> replace)
    {
        var text = new StringBuilder();
        for (var start = 0; start < template.Length; start++)
        {
            var character = template[start];
            if (character is not ('{' or '}'))
            {
                text.Append(character);
            }
            else if (start + 1 < template.Length && template[start + 1] == character)
            {
                text.Append(template[++start]);
            }
            else
            {
                var end = Math.Max(template.IndexOf('}', start), start);
                text.Append(replace(template.Substring(start, end - start + 1)));
                start = end;
            }
        }

        return text.ToString();
    }
}
