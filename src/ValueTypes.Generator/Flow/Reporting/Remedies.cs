using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>The code fixes for range verdicts.</summary>
internal sealed class Remedies(SemanticModel model)
{
    /// <summary>Replaces a constant by the legal value nearest to it.</summary>
    public Fix? Nearest(Site site, AbstractValue value)
    {
        if (value.Exact is not { } ordinal)
        {
            return null;
        }

        var legal = site.Target.Legal;
        var ends = legal.Set.Intervals.SelectMany(part => new[] { part.Low, part.High });
        BigInteger[] multiples = [Ordinals.RoundDown(ordinal, legal.Stride), Ordinals.RoundUp(ordinal, legal.Stride)];
        var nearest = ends.Concat(multiples)
            .Where(legal.Contains)
            .OrderBy(candidate => BigInteger.Abs(candidate - ordinal))
            .First();
        return Substitute(site, site.Target.Rules.Restate(Constant.At(site.Target.Primitive, nearest)));
    }

    public Fix? Substitute(Site site, Constant value)
    {
        // A default argument has the whole call as its syntax.
        var syntax = site.Syntax;
        var isWritten =
            syntax is ExpressionSyntax and not (InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);
        if (site.Input?.ConstantValue.HasValue != true || !isWritten || site.Target.Rules.IsSensitive)
        {
            return null;
        }

        var code = Spelling.Of(value, site.Input.Type, syntax, model);
        var needsBrackets = syntax.Parent is CastExpressionSyntax && code[0] == '-';
        return Fix.Replace("Constant", syntax, needsBrackets ? $"({code})" : code);
    }

    public IEnumerable<Fix> ClampOrWrap(Site site)
    {
        if (
            site
            is not {
                Target: { Symbol: { } type, Rules.IsRangeOnly: true } known,
                Replaceable: { } creation,
                Input: { } input
            }
        )
        {
            yield break;
        }

        if (input.Type.IsNullable() || (creation is CastExpressionSyntax && IsConvertedByCast(input)))
        {
            yield break;
        }

        if (known.Rules.HasRange)
        {
            yield return Calling("Clamp");
        }

        if (known.Legal.CanWrap)
        {
            yield return Calling("Wrap");
        }

        Fix Calling(string method) =>
            Fix.Replace(method, creation, $"{type.NameAt(creation, model)}.{method}({input.Syntax})");
    }

    /// <summary>Replaces <c>new Month(int.Parse(text))</c> by <c>Month.Parse(text)</c>.</summary>
    public Fix? OwnParse(Site site)
    {
        if (
            site is not { Replaceable: { } creation, Target.Symbol: { } type }
            || site.Input?.WithoutConversions() is not IInvocationOperation call
        )
        {
            return null;
        }

        var written = call.Arguments.Where(argument => !argument.IsImplicit).ToList();
        if (written.Skip(1).Any(argument => argument.Parameter?.Type.Name != "IFormatProvider"))
        {
            return null;
        }

        var arguments = string.Join(", ", written.Select(argument => argument.Value.Syntax));
        return Fix.Replace("Parse", creation, $"{type.NameAt(creation, model)}.Parse({arguments})");
    }

    // A cast may narrow its operand on the way, which a method call would not do.
    private static bool IsConvertedByCast(IOperation input) =>
        !input.IsImplicit && input.Type?.Name != input.WithoutConversions().Type?.Name;
}
