using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Read;

/// <summary>Reads the members of a barricade type: their names in the input, and their defaults.</summary>
internal static class BarricadeMemberReader
{
    private const string Supported =
        "Use a value type, a primitive, an enum, another [Barricade] type, or a nullable or list of those";

    /// <summary>Leaves out the members that cannot be read.</summary>
    public static List<BarricadeMember> ReadAll(List<ISymbol> symbols, INamedTypeSymbol owner, Problems problems)
    {
        var members = new List<BarricadeMember>();
        var firstByKey = new Dictionary<string, ISymbol>();
        foreach (var symbol in symbols)
        {
            if (Read(symbol, owner, problems) is not { } member)
            {
                continue;
            }

            members.Add(member with { SettingName = SettingName(symbol, owner) });
            var key = InputNames.Key(member.InputName ?? member.Name);
            if (firstByKey.TryGetValue(key, out var first))
            {
                var cause =
                    $"its name in the input is the same as that of '{first.Name}'. Give it another with [InputName]";
                Report(symbol, owner, cause, problems);
            }
            else
            {
                firstByKey[key] = symbol;
            }
        }

        return members;
    }

    public static bool Sets(IParameterSymbol parameter, ISymbol member) =>
        string.Equals(parameter.Name, member.Name, StringComparison.OrdinalIgnoreCase);

    private static BarricadeMember? Read(ISymbol member, INamedTypeSymbol owner, Problems problems)
    {
        var type = member.DataType()!;
        if (FieldTypeOf(member, type, owner) is not { } field)
        {
            // The compiler has reported a type that does not exist.
            if (type.TypeKind != TypeKind.Error)
            {
                Report(member, owner, $"its type is '{type.ToDisplayString()}'. {Supported}", problems);
            }

            return null;
        }

        if (member is not IParameterSymbol parameter)
        {
            var hasDefault = !member.IsRequired() && HasInitializer(member);
            return new(member.Name, InputName([member]), field, IsParameter: false, hasDefault, DefaultCode: null);
        }

        var inputName = InputName([parameter, .. owner.GetMembers().Where(other => Sets(parameter, other))]);
        var defaultCode = parameter.HasExplicitDefaultValue ? DefaultCode(parameter) : null;
        return new(member.Name, inputName, field, IsParameter: true, parameter.HasExplicitDefaultValue, defaultCode);
    }

    private static FieldType? FieldTypeOf(ISymbol member, ITypeSymbol type, INamedTypeSymbol owner)
    {
        if (member is IParameterSymbol { RefKind: RefKind.Out or RefKind.Ref })
        {
            return null;
        }

        var namesakes = member is IParameterSymbol parameter
            ? owner.GetMembers().Where(other => Sets(parameter, other))
            : [];
        var attributes = member.GetAttributes().AddRange(namesakes.SelectMany(other => other.GetAttributes()));
        var contract = RuleReader.ReadContract(member.Name, type, attributes, Problems.Ignored());
        return FieldTypeReader.Read(type, contract);
    }

    private static string? InputName(ISymbol[] namesakes)
    {
        var attributes = namesakes.SelectMany(symbol => symbol.GetAttributes()).ToList();
        var naming = attributes.Find(attribute => attribute.OwnName() == "InputName")
            ?? attributes.Find(attribute => attribute.AttributeClass?.Name == "JsonPropertyNameAttribute");
        return naming?.ConstructorArguments.FirstOrDefault().Value as string;
    }

    private static string? SettingName(ISymbol member, INamedTypeSymbol owner)
    {
        var namesakes = member is IParameterSymbol parameter
            ? owner.GetMembers().Where(other => Sets(parameter, other))
            : [];
        var naming = namesakes
            .Prepend(member)
            .SelectMany(symbol => symbol.GetAttributes())
            .FirstOrDefault(attribute => attribute.AttributeClass?.Name == "ConfigurationKeyNameAttribute");
        return naming?.ConstructorArguments.FirstOrDefault().Value as string;
    }

    private static bool HasInitializer(ISymbol member) =>
        member.DeclaringSyntaxReferences.Any(reference => IsRealValue(InitializerOf(reference.GetSyntax())));

    private static ExpressionSyntax? InitializerOf(SyntaxNode declaration) =>
        declaration switch
        {
            PropertyDeclarationSyntax property => property.Initializer?.Value,
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            _ => null,
        };

    // "= null!" only silences a warning.
    private static bool IsRealValue(ExpressionSyntax? value) =>
        value is not null && !value.IsKind(SyntaxKind.SuppressNullableWarningExpression);

    private static string DefaultCode(IParameterSymbol parameter)
    {
        // Reals go by their bits, since NaN and the infinities have no literal.
        const string converter = "global::System.BitConverter";
        return parameter.ExplicitDefaultValue switch
        {
            null => "default",
            string text => Literal.Of(text),
            decimal exact => Constant.Of(exact).Code,
            float real => $"{converter}.Int32BitsToSingle({Literal.Of(Ordinals.BitsOf(real))})",
            double real => $"{converter}.Int64BitsToDouble({Literal.Of(BitConverter.DoubleToInt64Bits(real))})",
            var other => $"({parameter.Type.ToCode()})({PrimitiveLiteral(other)})",
        };

        static string? PrimitiveLiteral(object value) =>
            SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false);
    }

    private static void Report(ISymbol member, INamedTypeSymbol owner, string cause, Problems problems)
    {
        // A member that is inherited from another assembly has no place in source.
        var place = member.Locations.Any(location => location.IsInSource) ? member : owner;
        problems.Add(place, DeclarationErrors.UnreadableMember, member.Name, cause);
    }
}
