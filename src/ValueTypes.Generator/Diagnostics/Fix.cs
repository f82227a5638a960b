using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>A mechanical remedy. The analyzer already knows it, so it travels in the diagnostic and one code fix applies them all.</summary>
/// <param name="Kind">The same for remedies that Fix All may apply together.</param>
/// <param name="Title">What the menu shows.</param>
/// <param name="Target">The code to replace.</param>
/// <param name="Text">The code to put there.</param>
internal sealed record Fix(string Kind, string Title, Location Target, string Text)
{
    public static Fix Replace(string kind, SyntaxNode node, string text) => new(kind, $"Use '{text}'", node.GetLocation(), text);

    public static Fix Insert(string kind, string title, SyntaxTree tree, int position, string text) => new(kind, title, tree.GetLocation(new(position, 0)), text);

    public static Diagnostic Offer(DiagnosticDescriptor descriptor, Location location, IEnumerable<Fix?> fixes, params object[] arguments)
    {
        var offered = fixes.OfType<Fix>().ToList();
        var properties = offered.Select((fix, index) => new KeyValuePair<string, string?>($"Fix{index}", $"{fix.Kind}\0{fix.Title}\0{fix.Text}"));
        return Diagnostic.Create(descriptor, location, offered.Select(fix => fix.Target), properties.ToImmutableDictionary(), arguments);
    }

    public static IEnumerable<Fix> OfferedBy(Diagnostic diagnostic) => diagnostic.AdditionalLocations.Select((target, index) =>
    {
        var parts = diagnostic.Properties[$"Fix{index}"]!.Split(['\0'], 3);
        return new Fix(parts[0], parts[1], target, parts[2]);
    });
}
