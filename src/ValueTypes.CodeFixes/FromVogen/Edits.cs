using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>Changes to the text of several files. Editing text, not trees, leaves the author's layout alone.</summary>
internal sealed class Edits
{
    private readonly Dictionary<SyntaxTree, List<TextChange>> _changes = [];

    public IEnumerable<SyntaxTree> Trees => _changes.Keys;

    public static string IndentOf(SyntaxNode node)
    {
        var line = node.SyntaxTree.GetText().Lines.GetLineFromPosition(node.SpanStart).ToString();
        return line.Substring(0, line.Length - line.TrimStart().Length);
    }

    /// <summary>Line breaks in the text are changed to those of the file.</summary>
    public void Replace(SyntaxTree tree, TextSpan span, string text)
    {
        if (!_changes.TryGetValue(tree, out var changes))
        {
            _changes[tree] = changes = [];
        }

        var firstLine = tree.GetText().Lines[0];
        var usesCarriageReturns = firstLine.EndIncludingLineBreak - firstLine.End == 2;
        changes.Add(new(span, text.Replace("\r\n", "\n").Replace("\n", usesCarriageReturns ? "\r\n" : "\n")));
    }

    public void Replace(SyntaxNodeOrToken old, string text) => Replace(old.SyntaxTree!, old.Span, text);

    public void Insert(SyntaxTree tree, int position, string text) => Replace(tree, new(position, 0), text);

    public void Delete(SyntaxTree tree, int start, int end) => Replace(tree, TextSpan.FromBounds(start, end), "");

    /// <summary>Leaves only <paramref name="inner"/> of the code around it.</summary>
    public void Unwrap(SyntaxNode outer, SyntaxNode inner)
    {
        Delete(outer.SyntaxTree, outer.SpanStart, inner.SpanStart);
        Delete(outer.SyntaxTree, inner.Span.End, outer.Span.End);
    }

    /// <summary>Removes code, and its lines if it has them to itself. Comments above it stay.</summary>
    public void Remove(SyntaxTree tree, TextSpan span, bool withBlankLines = false)
    {
        var text = tree.GetText();
        var first = text.Lines.GetLineFromPosition(span.Start);
        var last = text.Lines.GetLineFromPosition(span.End);
        var beside =
            text.ToString(TextSpan.FromBounds(first.Start, span.Start))
            + text.ToString(TextSpan.FromBounds(span.End, last.End));
        if (!string.IsNullOrWhiteSpace(beside))
        {
            Delete(tree, span.Start, span.End);
            return;
        }

        while (withBlankLines && IsBlank(text, last.LineNumber + 1))
        {
            last = text.Lines[last.LineNumber + 1];
        }

        Delete(tree, first.Start, last.EndIncludingLineBreak);
    }

    /// <summary>Removes a member or statement with the comments that describe it.</summary>
    public void RemoveWithComments(SyntaxNode node)
    {
        var comments = node.GetLeadingTrivia().Reverse().TakeWhile(trivia => !trivia.IsDirective);
        var start = comments
            .Where(trivia => !string.IsNullOrWhiteSpace(trivia.ToString()))
            .Select(trivia => trivia.FullSpan.Start)
            .DefaultIfEmpty(node.SpanStart)
            .Last();
        Remove(node.SyntaxTree, TextSpan.FromBounds(start, node.Span.End), withBlankLines: true);
    }

    public bool Covers(SyntaxNode node) =>
        _changes.TryGetValue(node.SyntaxTree, out var changes)
        && changes.Exists(change => change.Span.Contains(node.Span));

    public SourceText Apply(SyntaxTree tree)
    {
        var kept = new List<TextChange>();
        var ordered = _changes[tree]
            .OrderBy(change => change.Span.Start)
            .ThenBy(change => !change.Span.IsEmpty)
            .ThenByDescending(change => change.Span.Length);
        foreach (var change in ordered)
        {
            // A change inside code that has gone is no longer needed.
            var end = kept.Count == 0 ? 0 : kept[kept.Count - 1].Span.End;
            if (change.Span.Start >= end)
            {
                kept.Add(change);
            }
            else if (change.Span.End > end)
            {
                kept.Add(new(TextSpan.FromBounds(end, change.Span.End), change.NewText!));
            }
        }

        return tree.GetText().WithChanges(kept);
    }

    private static bool IsBlank(SourceText text, int line) =>
        line < text.Lines.Count && string.IsNullOrWhiteSpace(text.Lines[line].ToString());
}
