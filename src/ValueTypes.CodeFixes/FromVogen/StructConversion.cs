using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>The plan for turning one Vogen struct into a value type.</summary>
internal sealed class StructConversion
{
    private readonly Checks _checks;
    private readonly Instances _instances;

    private StructConversion(VogenStruct source)
    {
        Source = source;
        _checks = new(source);
        _instances = new(source, _checks);
        Changes = [.. Caveats.ChangesOfValues(source, _checks, _instances)];
    }

    public VogenStruct Source { get; }

    /// <summary>Empty if the new type accepts exactly the values of the old one.</summary>
    public List<string> Changes { get; }

    /// <summary>Null if the struct has no sound counterpart.</summary>
    public static StructConversion? Plan(VogenStruct source)
    {
        if (HasUnmatchedOption(source) || source.HasOddHook || source.Parts.Exists(HasConditionalCode))
        {
            return null;
        }

        var conversion = new StructConversion(source);
        return !conversion._instances.AnyIsLost && Rehearsal.Succeeds(conversion) ? conversion : null;
    }

    public void Apply(Uses uses, Edits edits)
    {
        var callers = new CallerEdits(Source, uses, edits);
        var stubs = new Stubs(Source, uses);
        List<string> hooks =
        [
            .. ConvertNormalizer(uses, stubs, edits),
            .. ConvertValidate(uses, stubs, callers, edits),
        ];
        callers.Apply();
        _instances.MakeDoubtfulFieldsLazy(edits);

        var declaration = new DeclarationEdits(Source, edits);
        var changes = Changes.Select(change => $"Unlike with Vogen, {change}.");
        declaration.AddReminders(changes.Concat(Caveats.Chores(Source, uses)));
        var casts = Source.Options.CastsImplicitlyToPrimitive ? new[] { "ImplicitToPrimitive" } : [];
        declaration.ReplaceMarker([.. casts, .. _checks.Attributes]);
        declaration.RemoveAttributes(_instances.Attributes);
        declaration.AddMembers([.. _instances.NewMembers, .. stubs.All(), .. hooks]);
    }

    private static bool HasUnmatchedOption(VogenStruct source) =>
        source.Primitive.IsString ? source.Options.ComparesByCulture : source.Options.HasNumerics;

    // Only one build's code has been read, and another may validate differently.
    private static bool HasConditionalCode(SyntaxNode part) =>
        part.DescendantTrivia(part.Span).Any(trivia => part.Span.Contains(trivia.Span) && IsConditional(trivia));

    private static bool IsConditional(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.IfDirectiveTrivia or SyntaxKind.EndIfDirectiveTrivia;

    private List<string> ConvertNormalizer(Uses uses, Stubs stubs, Edits edits)
    {
        if (Source.NormalizeInput is not { } hook)
        {
            return [];
        }

        var staysHook = _checks.Normalizer.StaysHook;
        if (uses.Of(hook.Symbol).Any())
        {
            return staysHook ? [stubs.NormalizeHook(hook.Symbol.Name)] : [];
        }

        if (staysHook)
        {
            edits.Replace(hook.Syntax.Identifier, "Normalize");
        }
        else
        {
            edits.RemoveWithComments(hook.Syntax);
        }

        return [];
    }

    private List<string> ConvertValidate(Uses uses, Stubs stubs, CallerEdits callers, Edits edits)
    {
        if (Source.Validate is not { } hook)
        {
            return [];
        }

        // Other callers need all of its checks, and a Validation as the result.
        if (uses.Of(hook.Symbol).Any())
        {
            var newName = callers.MoveAside(hook.Symbol, hook.Symbol.Name + "Value");
            return _checks.NeedsValidateHook ? [stubs.ValidateHook(newName), stubs.Adapter()] : [];
        }

        if (!_checks.NeedsValidateHook)
        {
            edits.RemoveWithComments(hook.Syntax);
            return [];
        }

        _checks.Prune(hook, edits);
        var rewriter = new HookRewriter(Source, edits);
        rewriter.Rewrite(hook);
        return rewriter.NeedsAdapter ? [stubs.Adapter()] : [];
    }
}
