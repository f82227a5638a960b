using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>Collects what is wrong with one declaration.</summary>
internal sealed class Problems
{
    private readonly List<Problem> _found = [];

    public EquatableArray<Problem> All => new(_found);

    public bool Any => _found.Count > 0;

    public static Location? Locate(AttributeData attribute) => attribute.ApplicationSyntaxReference?.GetSyntax().GetLocation();

    public static Location? Locate(AttributeData attribute, int position) =>
        Arguments(attribute).Where(argument => argument.NameEquals is null).ElementAtOrDefault(position)?.GetLocation() ?? Locate(attribute);

    public static Location? Locate(AttributeData attribute, string name) =>
        Arguments(attribute).FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.GetLocation() ?? Locate(attribute);

    public void Add(Location? location, DiagnosticDescriptor descriptor, params string[] arguments) => _found.Add(Problem.At(location, descriptor, arguments));

    public void Add(ISymbol symbol, DiagnosticDescriptor descriptor, params string[] arguments) => Add(symbol.Locations.FirstOrDefault(), descriptor, arguments);

    private static SeparatedSyntaxList<AttributeArgumentSyntax> Arguments(AttributeData attribute) =>
        (attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax)?.ArgumentList?.Arguments ?? default;
}
