using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>The code fixes for range verdicts.</summary>
internal sealed class Remedies(SemanticModel model)
{
    public static Fix? Nearest(Site site, AbstractValue value)
    {
        if (value.Exact is not { } ordinal)
        {
            return null;
        }

        var legal = site.Target.Legal;
        var nearest = legal.Set.Intervals.SelectMany(part => new[] { part.Low, part.High })
            .Concat([Ordinals.RoundDown(ordinal, legal.Stride), Ordinals.RoundUp(ordinal, legal.Stride)])
            .Where(legal.Contains)
            .OrderBy(candidate => BigInteger.Abs(candidate - ordinal))
            .First();
        return Substituting(site, Constant.At(site.Target.Primitive, nearest));
    }

    public static Fix? Substituting(Site site, Constant value)
    {
        var needsBrackets = site.Input.Syntax.Parent is CastExpressionSyntax && value.Code[0] == '-';
        return site.Input is { ConstantValue.HasValue: true, Syntax: ExpressionSyntax syntax and not (InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax) } && !site.Target.Rules.IsSensitive
            ? Fix.Replace("Constant", syntax, needsBrackets ? $"({value.Code})" : value.Code)
            : null;
    }

    public IEnumerable<Fix> Forcing(Site site)
    {
        if (site is not { Target: { Symbol: { } type, Rules.IsRangeOnly: true } known, Creation: { } creation } || site.Input.Type?.Name == "Nullable")
        {
            yield break;
        }

        var input = site.Input.IsImplicit || creation is not CastExpressionSyntax || site.Input.Type?.Name == site.Input.WithoutConversions().Type?.Name ? $"{site.Input.Syntax}" : null;
        foreach (var (name, exists) in new[] { ("Clamp", known.Rules.HasRange), ("Wrap", known.Legal.CanWrap) })
        {
            if (exists && input is not null)
            {
                yield return Fix.Replace(name, creation, $"{type.NameAt(creation, model)}.{name}({input})");
            }
        }
    }

    public Fix? Parsing(Site site) => site is { Creation: { } creation, Target.Symbol: { } type }
        && site.Input.WithoutConversions() is IInvocationOperation call
        && call.Arguments.Where(argument => !argument.IsImplicit).ToList() is var arguments
        && arguments.Skip(1).All(argument => argument.Parameter?.Type.Name == "IFormatProvider")
            ? Fix.Replace("Parse", creation, $"{type.NameAt(creation, model)}.Parse({string.Join(", ", arguments.Select(argument => argument.Value.Syntax))})")
            : null;
}
