using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>Collects what is wrong with one declaration.</summary>
internal sealed class Problems
{
    private readonly List<Problem> _found = [];

    public EquatableArray<Problem> All => new(_found);

    public bool Any => _found.Count > 0;

    /// <summary>For a reading whose problems are reported elsewhere.</summary>
    public static Problems Ignored() => new();

    public void Add(Location? location, DiagnosticDescriptor descriptor, params string[] arguments) =>
        _found.Add(Problem.At(location, descriptor, arguments));

    public void Add(ISymbol symbol, DiagnosticDescriptor descriptor, params string[] arguments) =>
        Add(symbol.Locations.FirstOrDefault(), descriptor, arguments);
}
