using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Rules;

/// <summary>
/// An attribute's argument. Its place is looked up only to report it, since that loads the syntax tree.
/// </summary>
internal sealed record RuleArgument(TypedConstant Value, Func<Location?> Locate)
{
    public static RuleArgument At(AttributeData attribute, int position) =>
        new(attribute.ConstructorArguments[position], () => attribute.Locate(position));
}
