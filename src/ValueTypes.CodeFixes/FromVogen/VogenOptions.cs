using Microsoft.CodeAnalysis;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>The arguments of <c>[ValueObject]</c>, with those of <c>[VogenDefaults]</c> behind them.</summary>
internal sealed class VogenOptions(AttributeData marker, Compilation compilation)
{
    private const int Unspecified = -1;

    private readonly AttributeData? _defaults = compilation
        .Assembly.GetAttributes()
        .FirstOrDefault(attribute => attribute.IsVogen("VogenDefaultsAttribute"));

    public ITypeSymbol UnderlyingType =>
        marker.AttributeClass!.TypeArguments.FirstOrDefault()
        ?? Find("underlyingType")?.Value as ITypeSymbol
        ?? compilation.GetSpecialType(SpecialType.System_Int32);

    public ITypeSymbol? Exception => Find("throws")?.Value as ITypeSymbol;

    public bool CastsImplicitlyToPrimitive => Choice("toPrimitiveCasting") == "Implicit";

    public bool CastsImplicitlyFromPrimitive => Choice("fromPrimitiveCasting") == "Implicit";

    public bool HasStringComparers => Choice("stringComparers") == "Generate";

    public bool HasNumerics => Choice("numericsGeneration") == "Generate";

    public bool IgnoresCase => Choice("stringDefaultComparison") == "OrdinalIgnoreCase";

    public bool ComparesByCulture => Choice("stringDefaultComparison")?.Contains("Culture") == true;

    public bool ValidatesStoredValues =>
        Find("deserializationStrictness") is null
        || Flags("deserializationStrictness").Contains("RunMyValidationMethod");

    public bool WritesNumbersAsText => Flags("customizations").Contains("TreatNumberAsStringInSystemTextJson");

    public bool HasGuidFactory => Flags("customizations").Contains("AddFactoryMethodForGuids");

    public bool HasSharedInterface => Flags("staticAbstractsGeneration").Contains("ValueObjectsDeriveFromTheInterface");

    public IEnumerable<string> Conversions => Flags("conversions");

    private static IEnumerable<IFieldSymbol> MembersOf(TypedConstant? option) =>
        option?.Type?.GetMembers().OfType<IFieldSymbol>() ?? [];

    private static TypedConstant? Find(AttributeData? attribute, string name)
    {
        var parameter = attribute?.AttributeConstructor?.Parameters.FirstOrDefault(candidate => candidate.Name == name);
        if (parameter is null || parameter.Ordinal >= attribute!.ConstructorArguments.Length)
        {
            return null;
        }

        var argument = attribute.ConstructorArguments[parameter.Ordinal];
        var isLeftOut = parameter.HasExplicitDefaultValue && Equals(parameter.ExplicitDefaultValue, argument.Value);
        return isLeftOut || argument.Value is null or Unspecified ? null : argument;
    }

    private TypedConstant? Find(string name) => Find(marker, name) ?? Find(_defaults, name);

    private string? Choice(string name)
    {
        var option = Find(name);
        return MembersOf(option).FirstOrDefault(member => Equals(member.ConstantValue, option?.Value))?.Name;
    }

    private IEnumerable<string> Flags(string name)
    {
        var option = Find(name);
        var bits = option?.Value as int? ?? 0;
        return MembersOf(option)
            .Where(member => member.ConstantValue is int flag and > 0 && (bits & flag) == flag)
            .Select(member => member.Name);
    }
}
