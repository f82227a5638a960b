using System.CommandLine.Parsing;
using System.Globalization;
using ValueTypes;

namespace Recipes;

/// <summary>
/// Parses an option or argument of System.CommandLine, and reports a refusal as a parse error:
/// <c>new Option&lt;Month&gt;("--month") { CustomParser = CommandLineRecipe.Parse&lt;Month&gt;, Required = true }</c>.
/// An option that is absent is unset, so make it required or nullable, or give it a default.
/// </summary>
public static class CommandLineRecipe
{
    /// <summary>Parses a value type or its nullable form.</summary>
    public static TValue? Parse<TValue>(ArgumentResult result) =>
        Parse<TValue>(result, result.Tokens is [.., var last] ? last.Value : null);

    /// <summary>Parses an array of them.</summary>
    public static TValue[] ParseAll<TValue>(ArgumentResult result) =>
        [.. result.Tokens.Select(token => Parse<TValue>(result, token.Value)!)];

    private static TValue? Parse<TValue>(ArgumentResult result, string? text)
    {
        var info = ValueTypeInfo.Find(typeof(TValue))
            ?? throw new NotSupportedException($"{typeof(TValue)} is not a value type.");
        if (text is null && info.Type != typeof(TValue))
        {
            return default;
        }

        // System.CommandLine reads primitives in the current culture.
        if (info.TryParse(text, CultureInfo.CurrentCulture, out var value, out var error))
        {
            return (TValue)value;
        }

        result.AddError(error.Message);
        return default;
    }
}
