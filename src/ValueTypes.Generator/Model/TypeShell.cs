using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Model;

/// <summary>What it takes to open another part of a partial type.</summary>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Containers">The enclosing types, outermost first, such as <c>class Outer&lt;T&gt;</c>.</param>
/// <param name="Keyword">Such as <c>record struct</c>.</param>
/// <param name="Name">The name as code, with any type parameters.</param>
/// <param name="MetadataName">A name that no other type in the assembly has.</param>
internal sealed record TypeShell(
    string? Namespace,
    EquatableArray<string> Containers,
    string Keyword,
    string Name,
    string MetadataName
)
{
    public bool IsRecord => Keyword.StartsWith("record", StringComparison.Ordinal);

    public string ConstructorName => Name.Split('<')[0];
}
