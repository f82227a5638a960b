using System.Buffers;
using System.Text.Json;

namespace ValueTypes.Conversion;

internal static class JsonTokens
{
    public static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789+-.eE");

    /// <summary>Completes "but was …".</summary>
    public static string Describe(JsonTokenType token) =>
        token switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            JsonTokenType.Number => "a number",
            JsonTokenType.True => "true",
            JsonTokenType.False => "false",
            _ => "text",
        };
}
