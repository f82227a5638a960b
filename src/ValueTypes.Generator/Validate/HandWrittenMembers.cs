using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Validate;

/// <summary>Decides which of the user's members replace generated ones, and which cannot stand.</summary>
internal static class HandWrittenMembers
{
    /// <summary>Returns null if a conflict leaves nothing that would compile.</summary>
    public static ValueTypeModel? Merge(INamedTypeSymbol type, ValueTypeModel model, Problems problems)
    {
        var written = type.GetMembers().Where(member => !member.IsImplicitlyDeclared && member is not IMethodSymbol { AssociatedSymbol: not null }).ToList();
        if (written.Count == 0 && !MemberTable.MayHaveName(type.Name))
        {
            return model;
        }

        var generated = MemberTable.For(model);
        var namesakes = generated.FindAll(member => member.Name == type.Name && member.Returns.Length > 0);
        if (namesakes.Exists(member => !member.IsOptional))
        {
            problems.Add(type, Descriptors.MemberConflict, type.Name, "Give the type another name");
            return null;
        }

        if (Bypasses.ReportPrimaryConstructor(type, problems))
        {
            return null;
        }

        var state = Bypasses.ReportState(type, problems);
        var replaced = namesakes.ConvertAll(member => member.Signature);
        foreach (var symbol in written)
        {
            var signature = Signature(symbol, model);
            foreach (var member in generated.Where(member => member.Signature == signature || (member.Name == symbol.Name && (symbol is not IMethodSymbol || member.IsProperty))))
            {
                // One mistake gets one error, and a field named Value has had its own.
                if (!CanReplace(symbol, member, model, state.Contains(symbol) ? new() : problems))
                {
                    return null;
                }

                replaced.Add(member.Signature);
            }
        }

        if (state.Count == 0)
        {
            Bypasses.ReportUncheckedCode(type, problems);
        }

        if (replaced.Contains($"Equals({model.Shell.Name})") && !replaced.Contains("GetHashCode()"))
        {
            problems.Add(type.GetMembers("Equals").First(written.Contains), Descriptors.MemberConflict, "Equals", "Write GetHashCode too, so that equal values hash alike");
        }

        if (replaced.Contains("ToString()") && !replaced.Contains("ToString(string, global::System.IFormatProvider)"))
        {
            ReportEndlessToString(written.OfType<IMethodSymbol>().FirstOrDefault(method => method is { Name: "ToString", Parameters.IsEmpty: true }), problems);
        }

        return model with { Replaced = new(replaced), HasExtraState = state.Count > 0 };
    }

    /// <summary>Without a format, the generated overloads call the user's <c>ToString()</c>, so it must not call them that way.</summary>
    private static void ReportEndlessToString(IMethodSymbol? method, Problems problems)
    {
        var loop = method?.DeclaringSyntaxReferences.SelectMany(reference => reference.GetSyntax().DescendantNodes()).FirstOrDefault(node => node switch
        {
            InterpolationSyntax { Expression: ThisExpressionSyntax, FormatClause: null } => true,
            InvocationExpressionSyntax { ArgumentList.Arguments: [var first, ..] } call when $"{call.Expression}" is "ToString" or "this.ToString" =>
                $"{first.Expression}" is var format && (format is "null" or "\"\"" or "string.Empty" || format.Contains("Culture")),
            _ => false,
        });
        if (loop is not null)
        {
            problems.Add(loop.GetLocation(), Descriptors.MemberConflict, "ToString", "This calls ToString() again, for ever. Format Value instead");
        }
    }

    private static bool CanReplace(ISymbol symbol, Member member, ValueTypeModel model, Problems problems)
    {
        var returns = symbol switch
        {
            IMethodSymbol method when !member.IsProperty => member.Returns.Length == 0 ? "" : TypeName(method.ReturnType, symbol, model),
            IPropertySymbol property when member.IsProperty => TypeName(property.Type, symbol, model),
            _ => null,
        };
        var fits = returns == member.Returns && symbol.IsStatic == member.IsStatic && (returns.Length == 0 || symbol.DeclaredAccessibility == Accessibility.Public);
        if (member.IsGuard)
        {
            var subject = symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? "This constructor" : $"A hand-written '{symbol.Name}'";
            problems.Add(symbol, Descriptors.BypassesRules, subject, model.Rules.Name, "Remove or rename it, and put any check of your own in a Validate hook");
        }
        else if (!fits && !member.IsOptional)
        {
            problems.Add(symbol, Descriptors.MemberConflict, symbol.Name, $"Rename it, or declare it as '{member.Header.Replace("global::", "")}'");
        }

        return fits || member.IsOptional;
    }

    private static string Signature(ISymbol symbol, ValueTypeModel model)
    {
        if (symbol is not IMethodSymbol { IsGenericMethod: false } method)
        {
            return symbol is IMethodSymbol ? "" : symbol.Name;
        }

        var name = method.MethodKind switch
        {
            MethodKind.Constructor => model.Shell.ConstructorName,
            MethodKind.Conversion when !SyntaxFacts.IsCheckedOperator(method.Name) => $"operator {TypeName(method.ReturnType, method, model)}",
            MethodKind.UserDefinedOperator when !SyntaxFacts.IsCheckedOperator(method.Name) => $"operator {SyntaxFacts.GetText(SyntaxFacts.GetOperatorKind(method.Name))}",
            _ => method.Name,
        };
        var parameters = method.Parameters.Select(parameter => (parameter.RefKind == RefKind.None ? "" : "out ") + TypeName(parameter.Type, method, model));
        return $"{name}({string.Join(", ", parameters)})";
    }

    private static string TypeName(ITypeSymbol type, ISymbol user, ValueTypeModel model) => type.SameAs(user.ContainingType) ? model.Shell.Name : type.ToCode();
}
