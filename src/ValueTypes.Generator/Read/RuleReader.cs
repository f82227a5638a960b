using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ValueTypes.Generator.Diagnostics;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;
using ValueTypes.Shared;

namespace ValueTypes.Generator.Read;

/// <summary>
/// Builds a <see cref="RuleModel"/> from attributes, in source or in metadata. A faulty rule is reported once and left out,
/// so that the type is still generated and the code that uses it still compiles.
/// </summary>
internal sealed partial class RuleReader
{
    private readonly Dictionary<string, AttributeData> _attributes = [];
    private readonly Problems _problems;
    private RuleModel _rules;

    private RuleReader(string name, Primitive primitive, ImmutableArray<AttributeData> attributes, Problems problems)
    {
        _rules = new(name, primitive);
        _problems = problems;
        foreach (var attribute in attributes)
        {
            // The compiler reports repeated and half-typed attributes.
            if (attribute.OwnName() is { } ownName && !_attributes.ContainsKey(ownName))
            {
                IsIncomplete |= !IsWhole(attribute);
                _attributes[ownName] = attribute;
            }
        }
    }

    public static IReadOnlyList<string> RangeRules { get; } = ["InRange", "AtLeast", "AtMost", "GreaterThan", "LessThan"];

    public static IReadOnlyList<string> AllRules { get; } =
    [
        .. RangeRules, "NonZero", "MultipleOf", "DecimalPlaces", "OneOf", "LengthInRange", "NotBlank", "Matches", "Trim",
        "Clamp", "Wrap", "Fallback", "Arithmetic", "ImplicitToPrimitive",
    ];

    /// <summary>Whether a rule was left out, which makes complaints about what depends on it a cascade.</summary>
    private bool IsIncomplete { get; set; }

    private Primitive Type => _rules.Primitive;

    /// <summary>The underlying type of a value type, or null for any other type.</summary>
    public static ITypeSymbol? UnderlyingType(ITypeSymbol type) => type.FindAttribute("ValueType")?.AttributeClass!.TypeArguments.FirstOrDefault();

    public static RuleModel ReadType(INamedTypeSymbol type, Primitive primitive, Problems problems)
    {
        var reader = new RuleReader(type.Name, primitive, type.GetAttributes(), problems);
        var declaration = reader._attributes["ValueType"];
        reader.ReadOptions(declaration);
        reader.ReadRange();
        reader.ReadNumberRules();
        reader.ReadTextRules();
        reader.ReadOneOf();
        reader.ReadPolicy();
        if (declaration.Named("Default") is { IsNull: false } value)
        {
            reader._rules = reader._rules with { Default = reader.ReadLegal("Default", value, () => Problems.Locate(declaration, "Default")) };
        }

        return reader._rules;
    }

    /// <summary>The range on a parameter or return value, or null if there is none.</summary>
    public static RuleModel? ReadContract(string name, ITypeSymbol type, ImmutableArray<AttributeData> attributes, Problems problems)
    {
        if (attributes.FirstOrDefault(attribute => RangeRules.Contains(attribute.OwnName()!)) is not { } first)
        {
            return null;
        }

        if (type.WithoutNullable().AsPrimitive() is not { IsOrdered: true } primitive)
        {
            problems.Add(Problems.Locate(first), Descriptors.RuleDoesNotApply, first.OwnName()!, name, "a plain number, character, date or time");
            return null;
        }

        var reader = new RuleReader(name, primitive, attributes, problems);
        reader.ReadRange();
        return reader._rules.HasRange ? reader._rules : null;
    }

    private static bool IsWhole(AttributeData attribute) =>
        attribute.AttributeConstructor?.Parameters.Length == attribute.ConstructorArguments.Length
        && attribute.ConstructorArguments.All(argument => argument.Kind switch
        {
            TypedConstantKind.Array => argument.IsNull || argument.Values.All(item => item.Kind != TypedConstantKind.Error),
            var kind => kind != TypedConstantKind.Error,
        });

    private void ReadOptions(AttributeData declaration)
    {
        var unit = declaration.Named("Unit")?.Value as string;
        _rules = _rules with
        {
            Unit = !string.IsNullOrWhiteSpace(unit) && OptionApplies("Unit", Type.IsNumber, "a number") ? unit : null,
            IgnoreCase = declaration.IsSet("IgnoreCase") && OptionApplies("IgnoreCase", Type.IsString, "a string"),
            IsSensitive = declaration.IsSet("Sensitive"),
            AllowAssume = declaration.IsSet("AllowAssume"),
            Arithmetic = Find("Arithmetic", Type.IsNumber, "a number") is not null,
            ImplicitToPrimitive = _attributes.ContainsKey("ImplicitToPrimitive"),
        };

        bool OptionApplies(string name, bool applies, string needs) =>
            applies || Reject(Problems.Locate(declaration, name), Descriptors.RuleDoesNotApply, name, _rules.Name, needs);
    }

    private void ReadRange()
    {
        string? lowerRule = null, upperRule = null;
        foreach (var name in RangeRules)
        {
            if (Find(name, Type.IsOrdered, "a number, character, date or time") is not { } attribute)
            {
                continue;
            }

            var (hasLower, hasUpper) = (name is not ("AtMost" or "LessThan"), name is not ("AtLeast" or "GreaterThan"));
            if (((hasLower ? lowerRule : null) ?? (hasUpper ? upperRule : null)) is { } earlier)
            {
                Reject(Problems.Locate(attribute), Descriptors.ConflictingRules, name, earlier, hasLower ? "lower bound" : "upper bound");
                continue;
            }

            (lowerRule, upperRule) = (hasLower ? name : lowerRule, hasUpper ? name : upperRule);
            var lower = hasLower ? ReadLimit(attribute, 0, name == "GreaterThan" || attribute.IsSet("MinExclusive")) : _rules.Minimum;
            var upper = hasUpper ? ReadLimit(attribute, hasLower ? 1 : 0, name == "LessThan" || attribute.IsSet("MaxExclusive")) : _rules.Maximum;
            Narrow(attribute, _rules with { Minimum = lower, Maximum = upper });
        }
    }

    private Limit? ReadLimit(AttributeData attribute, int position, bool isExclusive) =>
        Read(attribute.ConstructorArguments[position], () => Problems.Locate(attribute, position)) is { } value ? new(value, isExclusive) : null;

    private void ReadNumberRules()
    {
        if (Find("NonZero", Type.IsNumber || Type.Kind is PrimitiveKind.Guid or PrimitiveKind.TimeSpan, "a number, TimeSpan or Guid") is { } nonZero)
        {
            Narrow(nonZero, _rules with { NonZero = true });
        }

        if (Find("MultipleOf", Type.IsInteger || Type.IsDecimal, "an integer or decimal") is { } multiple
            && Read(multiple.ConstructorArguments[0], () => Problems.Locate(multiple, 0)) is { } step
            && (step.Ordinal.Sign > 0 || Reject(Problems.Locate(multiple, 0), Descriptors.BadConstant, step.Text, "a number above zero")))
        {
            Narrow(multiple, _rules with { MultipleOf = step });
        }

        if (Find("DecimalPlaces", Type.IsDecimal, "a decimal") is { ConstructorArguments: [{ Value: int places } argument] } precision
            && (places is >= 0 and <= Ordinals.DecimalScale || Reject(Problems.Locate(precision, 0), Descriptors.BadConstant, argument.ToCSharpString(), "0 to 28 places")))
        {
            Narrow(precision, _rules with { DecimalPlaces = places });
        }
    }

    private void ReadTextRules()
    {
        _rules = _rules with { Trim = FindTextRule("Trim") is not null, NotBlank = FindTextRule("NotBlank") is not null };
        if (FindTextRule("LengthInRange") is { ConstructorArguments: [{ Value: int min } shortest, { Value: int max }] } length
            && (min >= 0 || Reject(Problems.Locate(length, 0), Descriptors.BadConstant, shortest.ToCSharpString(), "a length of 0 or more")))
        {
            Narrow(length, _rules with { MinLength = min, MaxLength = max });
        }

        if (FindTextRule("Matches") is { } matches)
        {
            try
            {
                // On its own, because "a)(b" would become valid inside the anchors' group.
                var pattern = matches.ConstructorArguments[0].Value as string ?? throw new ArgumentException("It is null.");
                _ = new Regex(pattern);
                _rules = _rules with { Pattern = pattern };
            }
            catch (ArgumentException exception)
            {
                Reject(Problems.Locate(matches, 0), Descriptors.BadPattern, Echo.Escaped(exception.Message.AsSpan()));
            }
        }

        AttributeData? FindTextRule(string name) => Find(name, Type.IsString, "a string");
    }

    private AttributeData? Find(string name, bool applies = true, string needs = "") =>
        _attributes.TryGetValue(name, out var attribute) && IsWhole(attribute)
        && (applies || Reject(Problems.Locate(attribute), Descriptors.RuleDoesNotApply, name, _rules.Name, needs))
            ? attribute
            : null;

    private Constant? Read(TypedConstant argument, Func<Location?> locate)
    {
        var value = ConstantReader.Convert(argument, Type);
        if (value is null)
        {
            Reject(locate(), Descriptors.BadConstant, Echo.Plain(argument.ToCSharpString().AsSpan()), ConstantReader.Expected(Type));
        }

        return value;
    }

    /// <summary>Takes a rule on, unless it leaves no value at all.</summary>
    private void Narrow(AttributeData attribute, RuleModel narrower)
    {
        var isEmpty = Type.IsString ? narrower.MaxLength < Math.Max(narrower.MinLength ?? 0, narrower.NotBlank ? 1 : 0) : new LegalValues(narrower).Set.IsEmpty;
        if (!isEmpty || Reject(Problems.Locate(attribute), Descriptors.NoLegalValue, _rules.Name, RuleWording.Allowed(narrower)))
        {
            _rules = narrower;
        }
    }

    /// <summary>Reports a problem, and returns false so that it can end a condition.</summary>
    private bool Reject(Location? location, DiagnosticDescriptor descriptor, params string[] arguments)
    {
        _problems.Add(location, descriptor, arguments);
        IsIncomplete = true;
        return false;
    }
}
