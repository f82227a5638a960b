using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>
/// A mechanical remedy. The analyzer already knows it, so it travels in the diagnostic and one code fix applies them
/// all.
/// </summary>
/// <param name="Kind">The same for remedies that Fix All may apply together.</param>
/// <param name="Title">What the menu shows.</param>
/// <param name="Target">The code to replace.</param>
/// <param name="Text">The code to put there.</param>
internal sealed record Fix(string Kind, string Title, Location Target, string Text)
{
    private const char Separator = '\0';

    public static Fix Replace(string kind, SyntaxNode node, string text) =>
        new(kind, $"Use '{text}'", node.GetLocation(), text);

    public static Fix Insert(string kind, string title, SyntaxTree tree, int position, string text) =>
        new(kind, title, tree.GetLocation(new(position, 0)), text);

    /// <summary>
    /// A diagnostic that carries each fix's target as an additional location, and the rest as a property.
    /// </summary>
    public static Diagnostic Offer(
        DiagnosticDescriptor descriptor,
        Location location,
        IEnumerable<Fix?> fixes,
        params object[] arguments
    )
    {
        var targets = new List<Location>();
        var properties = ImmutableDictionary<string, string?>.Empty;
        foreach (var fix in fixes.OfType<Fix>())
        {
            properties = properties.Add(Key(targets.Count), $"{fix.Kind}{Separator}{fix.Title}{Separator}{fix.Text}");
            targets.Add(fix.Target);
        }

        return Diagnostic.Create(descriptor, location, targets, properties, arguments);
    }

    public static IEnumerable<Fix> OfferedBy(Diagnostic diagnostic)
    {
        for (var index = 0; index < diagnostic.AdditionalLocations.Count; index++)
        {
            var parts = diagnostic.Properties[Key(index)]!.Split([Separator], 3);
            yield return new(Kind: parts[0], Title: parts[1], diagnostic.AdditionalLocations[index], Text: parts[2]);
        }
    }

    private static string Key(int index) => $"Fix{index}";
}
