using System.Text.RegularExpressions;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Comments for new members, without which a project that writes documentation would get warnings.</summary>
internal static class Documentation
{
    public static string Summary(string text)
    {
        // On one line and escaped, so that nothing in it can leave the comment.
        var line = Regex.Replace(text, @"[\s\u0085]+", " ").Trim();
        var escaped = line.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
        return $"/// <summary>{escaped}</summary>\n";
    }
}
