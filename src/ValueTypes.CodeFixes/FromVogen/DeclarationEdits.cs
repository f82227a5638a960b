using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Lays out the attributes, comments and members that a declaration gains.</summary>
internal sealed class DeclarationEdits(VogenStruct source, Edits edits)
{
    private readonly TypeDeclarationSyntax _part = source.MainPart;
    private readonly SyntaxTree _tree = source.MainPart.SyntaxTree;
    private readonly string _indent = Edits.IndentOf(source.MainPart);

    public void ReplaceMarker(List<string> rules)
    {
        var options = source.Options.IgnoresCase && source.Primitive.IsString ? "(IgnoreCase = true)" : "";
        var marker = $"ValueType<{source.NameOf(source.Options.UnderlyingType)}>{options}";

        // A rule with a message is long enough for a line of its own.
        var brief = rules.TakeWhile(rule => !rule.Contains("Message = ")).ToList();
        edits.Replace(source.Marker, string.Join(", ", brief.Prepend(marker)));
        var lines = rules.Skip(brief.Count).Select(rule => $"\n{_indent}[{rule}]");
        edits.Insert(_tree, source.Marker.Parent!.Span.End, string.Concat(lines));
    }

    public void RemoveAttributes(List<AttributeSyntax> attributes)
    {
        foreach (var list in attributes.Select(attribute => (AttributeListSyntax)attribute.Parent!).Distinct())
        {
            var all = list.Attributes;
            var lastKept = all.LastIndexOf(attribute => !attributes.Contains(attribute));
            if (lastKept < 0)
            {
                edits.Remove(list.SyntaxTree, list.Span);
                continue;
            }

            edits.Delete(list.SyntaxTree, all[lastKept].Span.End, all.Last().Span.End);
            foreach (var index in Enumerable.Range(0, lastKept).Where(index => attributes.Contains(all[index])))
            {
                edits.Delete(list.SyntaxTree, all[index].SpanStart, all[index + 1].SpanStart);
            }
        }
    }

    /// <summary>Above the documentation, which must stay next to the declaration.</summary>
    public void AddReminders(IEnumerable<string> reminders)
    {
        var documentation = _part
            .GetLeadingTrivia()
            .Where(trivia => trivia.GetStructure() is DocumentationCommentTriviaSyntax);
        var start = documentation.Select(trivia => trivia.FullSpan.Start).DefaultIfEmpty(_part.SpanStart).First();
        edits.Insert(_tree, start, string.Concat(reminders.Select(reminder => $"// TODO: {reminder}\n{_indent}")));
    }

    /// <summary>Each tab at the start of a line stands for one step of the file's own indentation.</summary>
    public void AddMembers(List<string> members)
    {
        if (members.Count == 0)
        {
            return;
        }

        var step = IndentStep();
        var lines = string.Join("\n\n", members).Replace("\r", "").Split('\n');
        var text = string.Join(
            "\n",
            lines.Select(line => line.Length == 0 ? "" : _indent + step + line.Replace("\t", step))
        );
        if (_part.OpenBraceToken.IsKind(SyntaxKind.None))
        {
            edits.Replace(_part.SemicolonToken, $"\n{_indent}{{\n{text}\n{_indent}}}");
            return;
        }

        var kept = _part.Members.Where(member => !edits.Covers(member)).ToList();
        var end = EndOfContent(kept.LastOrDefault()?.GetLastToken() ?? _part.OpenBraceToken);
        var isEmpty = end == _part.OpenBraceToken.Span.End;
        if (isEmpty)
        {
            var header = _part.OpenBraceToken.GetPreviousToken();
            if (!header.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia) && _part.Members.Count == 0)
            {
                edits.Replace(
                    _tree,
                    TextSpan.FromBounds(header.Span.End, _part.OpenBraceToken.SpanStart),
                    "\n" + _indent
                );
            }
        }

        var rest = TextSpan.FromBounds(end, _part.CloseBraceToken.SpanStart);
        edits.Replace(_tree, rest, $"{(isEmpty ? "\n" : "\n\n")}{text}\n{_indent}");
    }

    // Comments and directives after the last member stay, unless they went with a member that was removed.
    private int EndOfContent(SyntaxToken last)
    {
        var trivia = last.TrailingTrivia.Concat(_part.CloseBraceToken.LeadingTrivia);
        var directives = _part.DescendantTrivia().Where(found => found.IsDirective && found.SpanStart > last.SpanStart);
        var written = trivia.Where(found => !string.IsNullOrWhiteSpace(found.ToString()));
        var inside = directives.Where(found => found.SpanStart < _part.CloseBraceToken.SpanStart);
        return written.Concat(inside).Select(found => found.Span.End).Append(last.Span.End).Max();
    }

    private string IndentStep()
    {
        var inner = _part.Members.Select(Edits.IndentOf).FirstOrDefault(indent => indent.Length > _indent.Length);
        return inner?.Substring(_indent.Length) ?? (_indent.Contains("\t") ? "\t" : "    ");
    }
}
