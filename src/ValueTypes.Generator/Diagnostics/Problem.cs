using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>A diagnostic that holds no syntax tree, so that it can be cached.</summary>
internal sealed record Problem(
    DiagnosticDescriptor Descriptor,
    string? Path,
    TextSpan Span,
    EquatableArray<string> Arguments
)
{
    public static Problem At(Location? location, DiagnosticDescriptor descriptor, params string[] arguments) =>
        new(descriptor, location?.SourceTree?.FilePath, location?.SourceSpan ?? default, new(arguments));

    public Diagnostic ToDiagnostic(Compilation compilation)
    {
        var tree = compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == Path && tree.Length >= Span.End);
        return Diagnostic.Create(Descriptor, tree?.GetLocation(Span), [.. Arguments]);
    }
}
