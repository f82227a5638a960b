using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Read;

namespace ValueTypes.Generator.Validate;

/// <summary>Decides which of the user's members replace generated ones, and which cannot stand.</summary>
internal static class HandWrittenMembers
{
    /// <summary>Returns null if a conflict leaves nothing that would compile.</summary>
    public static ValueTypeModel? Merge(INamedTypeSymbol type, ValueTypeModel model, Problems problems)
    {
        var written = type.GetMembers().Where(IsWritten).ToList();
        if (written.Count == 0 && !TypeNames.MayClash(type))
        {
            return model;
        }

        var generated = MemberTable.For(new(model));
        var namesakes = TypeNames.Namesakes(type, generated);
        if (TypeNames.FindClash(type, namesakes) is { } clash)
        {
            problems.Add(clash, DeclarationErrors.MemberConflict, clash.Name, "Give the type another name");
            return null;
        }

        if (Bypasses.FindPrimaryConstructor(type) is { } primary)
        {
            const string remedy = "Remove the parameter list: the constructor and Value are generated";
            problems.Add(
                primary.GetLocation(),
                DeclarationErrors.BypassesRules,
                "A primary constructor",
                type.Name,
                remedy
            );
            return null;
        }

        List<ISymbol> parts = model.Rules.IsComposite ? [.. CompositeReader.MembersOf(type)] : [];
        var state = Bypasses.FindState(type).FindAll(member => !parts.Contains(member));
        Bypasses.ReportAssignments(type, parts, problems);
        state.ForEach(member => problems.Add(member, DeclarationErrors.ExtraState, member.Name, type.Name));

        var replaced = namesakes.ConvertAll(member => member.Signature);
        foreach (var member in written.Select(symbol => new WrittenMember(symbol, model.Shell)))
        {
            foreach (var clashing in generated.Where(member.ClashesWith))
            {
                // One mistake gets one error, and a field named Value has had its own.
                var hasError = state.Contains(member.Symbol);
                ReportClash(member, clashing, hasError ? Problems.Ignored() : problems);
                if (!clashing.IsOptional && !member.CanStandInFor(clashing))
                {
                    return null;
                }

                replaced.Add(clashing.Signature);
            }
        }

        if (state.Count == 0)
        {
            Bypasses.ReportUncheckedCode(type, problems);
        }

        ReportEqualsWithoutHash(written, replaced, model.Shell, problems);
        ReportEndlessToString(written, replaced, problems);
        return model with { Replaced = new(replaced), HasExtraState = state.Count > 0 || parts.Exists(IsSettable) };
    }

    private static bool IsSettable(ISymbol part) => part is IPropertySymbol { SetMethod: not null };

    // An accessor counts as part of its property.
    private static bool IsWritten(ISymbol member) =>
        !member.IsImplicitlyDeclared && member is not IMethodSymbol { AssociatedSymbol: not null };

    private static void ReportClash(WrittenMember written, Member generated, Problems problems)
    {
        var symbol = written.Symbol;
        if (generated.Replacement == Replacement.Never)
        {
            var isConstructor = symbol is IMethodSymbol { MethodKind: MethodKind.Constructor };
            var subject = isConstructor ? "This constructor" : $"A hand-written '{symbol.Name}'";
            const string remedy = "Remove or rename it, and put any check of your own in a Validate hook";
            problems.Add(symbol, DeclarationErrors.BypassesRules, subject, symbol.ContainingType.Name, remedy);
        }
        else if (generated.Replacement == Replacement.SameShape && !written.CanStandInFor(generated))
        {
            var header = generated.Header.Replace("global::", "");
            problems.Add(
                symbol,
                DeclarationErrors.MemberConflict,
                symbol.Name,
                $"Rename it, or declare it as '{header}'"
            );
        }
    }

    private static void ReportEqualsWithoutHash(
        List<ISymbol> written,
        List<string> replaced,
        TypeShell shell,
        Problems problems
    )
    {
        if (replaced.Contains($"Equals({shell.Name})") && !replaced.Contains("GetHashCode()"))
        {
            var equals = written.First(member => member.Name == "Equals");
            problems.Add(
                equals,
                DeclarationErrors.MemberConflict,
                "Equals",
                "Write GetHashCode too, so that equal values hash alike"
            );
        }
    }

    /// <summary>
    /// Without a format, the generated overloads call the user's <c>ToString()</c>, so it must not call them that way.
    /// </summary>
    private static void ReportEndlessToString(List<ISymbol> written, List<string> replaced, Problems problems)
    {
        if (!replaced.Contains(Signatures.PlainToString) || replaced.Contains(Signatures.FormattedToString))
        {
            return;
        }

        var method = written.Find(member => member is IMethodSymbol { Name: "ToString", Parameters.IsEmpty: true });
        var code = method?.DeclaringSyntaxReferences.SelectMany(reference => reference.GetSyntax().DescendantNodes());
        if (code?.FirstOrDefault(FormatsThisWithoutFormat) is { } loop)
        {
            problems.Add(
                loop.GetLocation(),
                DeclarationErrors.MemberConflict,
                "ToString",
                "This calls ToString() again, for ever. Format Value instead"
            );
        }
    }

    private static bool FormatsThisWithoutFormat(SyntaxNode node)
    {
        if (node is not InvocationExpressionSyntax { ArgumentList.Arguments: [var first, ..] } call)
        {
            return node is InterpolationSyntax { Expression: ThisExpressionSyntax, FormatClause: null };
        }

        var argument = first.Expression.ToString();
        var isNoFormat = argument is "null" or "\"\"" or "string.Empty" || argument.Contains("Culture");
        return isNoFormat && call.Expression.ToString() is "ToString" or "this.ToString";
    }
}
