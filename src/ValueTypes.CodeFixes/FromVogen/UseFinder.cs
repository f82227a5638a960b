using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Finds the uses of several structs in one pass over the projects that can see them.</summary>
internal sealed class UseFinder
{
    private const string VogenException = "ValueObjectValidationException";

    private readonly Dictionary<string, Uses> _found = [];
    private readonly HashSet<string> _names =
    [
        .. Stubs.OptionalMembers,
        .. Caveats.LostMembers,
        .. CallerEdits.ChangedMembers,
    ];

    public UseFinder(IEnumerable<VogenStruct> structs)
    {
        foreach (var source in structs)
        {
            _found[KeyOf(source.Symbol)] = new();
            _names.UnionWith(new[] { source.Validate, source.NormalizeInput }.Select(hook => hook?.Symbol.Name ?? ""));
            _names.UnionWith(source.IgnoredHooks.Select(hook => hook.Name));
        }
    }

    public Uses this[VogenStruct source] => _found[KeyOf(source.Symbol)];

    public void Search(SyntaxNode root, SemanticModel model, CancellationToken cancellation)
    {
        foreach (var node in root.DescendantNodes(IsHandWritten))
        {
            cancellation.ThrowIfCancellationRequested();
            switch (node)
            {
                case SimpleNameSyntax { Identifier.ValueText: VogenException }:
                    _found.Values.ToList().ForEach(uses => uses.ExpectsVogenException = true);
                    break;
                case AttributeSyntax attribute
                    when attribute.Name.DescendantNodes().Any(part => part is TypeArgumentListSyntax):
                    NoteMarker(model.GetTypeInfo(attribute, cancellation).Type as INamedTypeSymbol);
                    break;
                case SimpleNameSyntax name when _names.Contains(name.Identifier.ValueText):
                    NoteMember(name, model);
                    break;
                case BinaryExpressionSyntax test
                    when test.Kind() is SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression:
                    NoteComparison(test.Left, test.Right, model);
                    NoteComparison(test.Right, test.Left, model);
                    break;
            }
        }
    }

    private static bool IsHandWritten(SyntaxNode node) =>
        node is not TypeDeclarationSyntax part || !VogenStruct.IsGeneratedByVogen(part);

    // Each project has symbols of its own for the same type.
    private static string KeyOf(ITypeSymbol type) =>
        $"{type.ContainingAssembly?.Name}:{type.OriginalDefinition.GetDocumentationCommentId()}";

    private static ITypeSymbol? ReceiverOf(SimpleNameSyntax name, SemanticModel model) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name => model.GetTypeInfo(access.Expression).Type,
            QualifiedNameSyntax qualified when qualified.Right == name => model.GetTypeInfo(qualified.Left).Type,
            MemberBindingExpressionSyntax
                when name.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>() is { } access => model
                .GetTypeInfo(access.Expression)
                .Type,
            _ => model.GetEnclosingSymbol(name.SpanStart)?.ContainingType,
        };

    private Uses? UsesOf(ITypeSymbol? type) =>
        type is not null && _found.TryGetValue(KeyOf(type.WithoutNullable()), out var uses) ? uses : null;

    private void NoteMarker(INamedTypeSymbol? attribute)
    {
        if (attribute is { TypeArguments: [var target] } && attribute.IsIn(VogenNames.Namespace))
        {
            UsesOf(target)?.Markers.Add(attribute.Name.Replace("Attribute", ""));
        }
    }

    private void NoteMember(SimpleNameSyntax name, SemanticModel model)
    {
        var symbol = model.GetSymbolInfo(name).Symbol;
        if (symbol is ILocalSymbol or IParameterSymbol)
        {
            return;
        }

        var use = new MemberUse(name, symbol);
        var isEquals = name.Identifier.ValueText == "Equals";
        if (isEquals && use.Call?.ArgumentList.Arguments is [var other, ..])
        {
            if (IsPrimitive(other.Expression, model))
            {
                UsesOf(ReceiverOf(name, model))?.Members.Add(use);
            }
        }
        else if (!isEquals)
        {
            UsesOf(symbol is null or { Kind: SymbolKind.ErrorType } ? ReceiverOf(name, model) : symbol.ContainingType)
                ?.Members.Add(use);
        }
    }

    private static bool IsPrimitive(ExpressionSyntax expression, SemanticModel model) =>
        model.GetTypeInfo(expression).Type?.WithoutNullable().AsPrimitive() is not null;

    private void NoteComparison(ExpressionSyntax value, ExpressionSyntax other, SemanticModel model)
    {
        if (UsesOf(model.GetTypeInfo(value).Type) is { } uses && IsPrimitive(other, model))
        {
            uses.IsComparedWithPrimitive = true;
        }
    }
}
