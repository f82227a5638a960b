using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace ValueTypes.Generator.Values;

/// <summary>Writes plain values as C#.</summary>
internal static class Literal
{
    public static string Of(bool value) => value ? "true" : "false";

    public static string Of(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Of(string? text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>A name, escaped if it is a keyword.</summary>
    public static string Identifier(string name)
    {
        var isKeyword =
            SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None
            || SyntaxFacts.GetContextualKeywordKind(name) != SyntaxKind.None;
        return isKeyword ? "@" + name : name;
    }
}
