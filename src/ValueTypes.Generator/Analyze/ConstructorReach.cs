using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Analyze;

/// <summary>
/// What a type touches while it is being made. Names are enough here, and far cheaper than binding every type's
/// members.
/// </summary>
internal static class ConstructorReach
{
    /// <summary>Follows calls and setters, since a constructor may leave the work to them.</summary>
    public static HashSet<string> NamesSetOrCalled(INamedTypeSymbol type)
    {
        var members = type.Declarations()
            .SelectMany(part => part.Members)
            .Where(member => member is not BaseTypeDeclarationSyntax)
            .ToList();
        var membersByName = members.ToLookup(NameOf);
        var initializers = members
            .SelectMany(member => member.DescendantNodes())
            .Where(node => node.IsKind(SyntaxKind.ObjectInitializerExpression));
        var pending = new Stack<SyntaxNode>(initializers.Concat(members.Where(AlwaysRuns)));
        var names = new HashSet<string>();
        while (pending.Count > 0)
        {
            var used = pending.Pop().DescendantNodes().OfType<SimpleNameSyntax>().Where(IsSetOrCalled);
            var newNames = used.Select(name => name.Identifier.ValueText).Where(names.Add);
            foreach (var member in newNames.SelectMany(name => membersByName[name]))
            {
                pending.Push(member);
            }
        }

        return names;
    }

    private static bool AlwaysRuns(MemberDeclarationSyntax member) =>
        member is ConstructorDeclarationSyntax || member.Modifiers.Any(SyntaxKind.RequiredKeyword);

    private static string? NameOf(MemberDeclarationSyntax member) =>
        member switch
        {
            MethodDeclarationSyntax method => method.Identifier.ValueText,
            PropertyDeclarationSyntax property => property.Identifier.ValueText,
            _ => null,
        };

    private static bool IsSetOrCalled(ExpressionSyntax expression) =>
        expression.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name == expression && IsSetOrCalled(access),
            AssignmentExpressionSyntax assignment => assignment.Left == expression,
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsSetOrCalled(tuple),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            var other => other is InvocationExpressionSyntax,
        };
}
