using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>A mention of one of a struct's members. The symbol is null if Vogen's generator has not run.</summary>
internal sealed record MemberUse(SimpleNameSyntax Name, ISymbol? Symbol)
{
    public InvocationExpressionSyntax? Call =>
        (IsQualified ? Name.Parent!.Parent : Name.Parent) as InvocationExpressionSyntax;

    private bool IsQualified => Name.Parent is MemberAccessExpressionSyntax or MemberBindingExpressionSyntax;
}

/// <summary>What the rest of the code does with one struct, which decides the members that it must keep.</summary>
internal sealed class Uses
{
    public List<MemberUse> Members { get; } = [];

    /// <summary>The attributes, such as <c>EfCoreConverter</c>, that ask Vogen for code about it elsewhere.</summary>
    public SortedSet<string> Markers { get; } = new(StringComparer.Ordinal);

    public bool IsComparedWithPrimitive { get; set; }

    /// <summary>Whether any code names Vogen's exception, and so may be waiting to catch it.</summary>
    public bool ExpectsVogenException { get; set; }

    public IEnumerable<MemberUse> Of(string name) => Members.Where(use => use.Name.Identifier.ValueText == name);

    public IEnumerable<MemberUse> Of(ISymbol member) =>
        Of(member.Name).Where(use => use.Symbol?.GetDocumentationCommentId() == member.GetDocumentationCommentId());
}
