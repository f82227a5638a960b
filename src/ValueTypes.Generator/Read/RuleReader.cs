using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Read;

/// <summary>Builds a <see cref="RuleModel"/> from attributes, in source or in metadata.</summary>
internal static class RuleReader
{
    private static readonly string[] Policies = ["Clamp", "Wrap", "Fallback"];

    private static readonly HashSet<string?> DeclarativeNames = [.. RuleCatalog.Attributes];

    private static readonly HashSet<string?> RuleNames =
    [
        .. RuleCatalog.Attributes,
        .. Policies,
        "Arithmetic",
        "ImplicitToPrimitive",
    ];

    /// <summary>Whether it is one of our attributes that means nothing without an underlying type.</summary>
    public static bool IsRule(AttributeData attribute) => RuleNames.Contains(attribute.OwnName());

    public static RuleModel ReadType(INamedTypeSymbol type, RuleModel seed, Problems problems)
    {
        var declaration = new RuleDeclaration(seed, type.GetAttributes(), problems);
        var marker = type.FindAttribute("ValueType")!;
        ReadOptions(declaration, marker);
        RuleCatalog.ReadAll(declaration);
        ReadPolicy(declaration);
        ReadDefault(declaration, marker);
        return declaration.Model;
    }

    /// <summary>The rules on a parameter, result or member, or null if there is none.</summary>
    public static RuleModel? ReadContract(
        string name,
        ITypeSymbol type,
        ImmutableArray<AttributeData> attributes,
        Problems problems
    )
    {
        var first = attributes.FirstOrDefault(attribute => DeclarativeNames.Contains(attribute.OwnName()));
        if (first is null)
        {
            return null;
        }

        if (UnderlyingReader.Read(name, type.WithoutNullable()) is not { } seed)
        {
            const string needs = "a plain number, text, character, Guid, date or time";
            problems.Add(first.Locate(), DeclarationErrors.RuleDoesNotApply, first.OwnName()!, name, needs);
            return null;
        }

        var declaration = new RuleDeclaration(seed, attributes, problems);
        RuleCatalog.ReadAll(declaration);
        var allowsNull = type.NullableAnnotation == NullableAnnotation.Annotated;
        return declaration.Model.All.Count > seed.All.Count ? declaration.Model with { AllowsNull = allowsNull } : null;
    }

    private static void ReadOptions(RuleDeclaration declaration, AttributeData marker)
    {
        var type = declaration.Type;
        var unit = marker.Named("Unit")?.Value as string;
        var hasUnit = !string.IsNullOrWhiteSpace(unit);
        var isNumber = declaration.Model.IsNumber;
        if (hasUnit && !isNumber)
        {
            ReportMisplaced("Unit", "a number");
        }

        var ignoresCase = marker.IsSet("IgnoreCase");
        if (ignoresCase && !type.IsString)
        {
            ReportMisplaced("IgnoreCase", "a string");
        }

        declaration.Model = declaration.Model with
        {
            Unit = hasUnit && isNumber ? unit : null,
            IgnoreCase = ignoresCase && type.IsString,
            IsSensitive = marker.IsSet("Sensitive"),
            AllowAssume = marker.IsSet("AllowAssume"),
            Arithmetic = declaration.Find("Arithmetic", type.IsNumber, "a number") is not null,
            ImplicitToPrimitive = declaration.Has("ImplicitToPrimitive"),
        };

        void ReportMisplaced(string option, string needs) =>
            declaration.Report(
                marker.Locate(option),
                DeclarationErrors.RuleDoesNotApply,
                option,
                declaration.Model.Name,
                needs
            );
    }

    private static void ReadPolicy(RuleDeclaration declaration)
    {
        var model = declaration.Model;
        var policies = declaration.Attributes.Where(attribute => Policies.Contains(attribute.OwnName())).ToList();
        if (policies is [var first, var second, ..])
        {
            declaration.Report(
                second.Locate(),
                DeclarationErrors.ConflictingRules,
                second.OwnName()!,
                first.OwnName()!,
                "policy"
            );
        }
        else if (declaration.Has("Clamp"))
        {
            ReadRangePolicy(declaration, Policy.Clamp, model.HasRange || model.Arithmetic, "a range");
        }
        else if (declaration.Has("Wrap"))
        {
            const string needs = "a range of numbers with two different ends, at least one of them included";
            ReadRangePolicy(declaration, Policy.Wrap, new LegalValues(model).CanWrap, needs);
        }
        else if (declaration.Find("Fallback", applies: true, "a type that has constants") is { } attribute)
        {
            ReadFallback(declaration, attribute);
        }
    }

    private static void ReadRangePolicy(RuleDeclaration declaration, Policy policy, bool applies, string needs)
    {
        // The range that it lacks may be the one that was left out.
        if (!applies && declaration.IsIncomplete)
        {
            return;
        }

        if (declaration.Find(policy.ToString(), applies, needs) is not null)
        {
            declaration.Model = declaration.Model with { Policy = policy };
        }
    }

    private static void ReadFallback(RuleDeclaration declaration, AttributeData attribute)
    {
        var value = declaration.ReadLegalConstant("Fallback", RuleArgument.At(attribute, 0), new(declaration.Model));
        if (value is not null)
        {
            declaration.Model = declaration.Model with { Policy = Policy.Fallback, Fallback = value };
        }
    }

    private static void ReadDefault(RuleDeclaration declaration, AttributeData marker)
    {
        if (marker.Named("Default") is { IsNull: false } written)
        {
            var argument = new RuleArgument(written, () => marker.Locate("Default"));
            var value = declaration.ReadLegalConstant("Default", argument, new(declaration.Model));
            declaration.Model = declaration.Model with { Default = value };
        }
    }
}
