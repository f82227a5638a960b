using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>
/// The values that a struct makes without validation: through <c>[Instance]</c>, or Vogen's private constructor. Every
/// constructor of a value type checks, so each of them must be known to come through unchanged.
/// </summary>
internal sealed class Instances
{
    private readonly VogenStruct _source;
    private readonly Checks _checks;
    private readonly List<FieldDeclarationSyntax> _doubtfulFields = [];

    public Instances(VogenStruct source, Checks checks)
    {
        _source = source;
        _checks = checks;
        foreach (var attribute in source.Symbol.GetAttributes().Where(found => found.IsVogen("InstanceAttribute")))
        {
            ReadAttribute(attribute);
        }

        var code = source.Parts.SelectMany(part => part.DescendantNodes());
        foreach (var creation in code.OfType<BaseObjectCreationExpressionSyntax>().Where(CreatesOwnType))
        {
            ReadCreation(creation);
        }
    }

    private enum Fate
    {
        Kept,
        Doubtful,
        Refused,
    }

    /// <summary>Whether one breaks the rules, as a sentinel does, or cannot be read.</summary>
    public bool AnyIsLost { get; private set; }

    /// <summary>The members whose values may be refused or normalized.</summary>
    public List<string> Doubtful { get; } = [];

    public List<AttributeSyntax> Attributes { get; } = [];

    public List<string> NewMembers { get; } = [];

    /// <summary>A field that threw would break the whole type, and could run before a hook's own fields.</summary>
    public void MakeDoubtfulFieldsLazy(Edits edits)
    {
        foreach (var field in _doubtfulFields)
        {
            var modifier = field.Modifiers.First(token => token.IsKind(SyntaxKind.ReadOnlyKeyword));
            edits.Replace(
                field.SyntaxTree,
                TextSpan.FromBounds(modifier.SpanStart, modifier.GetNextToken().SpanStart),
                ""
            );
            edits.Replace(field.Declaration.Variables[0].Initializer!.EqualsToken, "=>");
        }
    }

    private void ReadAttribute(AttributeData attribute)
    {
        var arguments = attribute.ConstructorArguments;
        if (arguments is not [{ Value: string name }, { Value: { } written }, ..] || ValueOf(written) is not { } value)
        {
            AnyIsLost = true;
            return;
        }

        Attributes.Add(attribute.Syntax()!);
        var fate = _source.Primitive.IsString ? FateOf(value.Text) : FateOf(IntervalSet.Point(value.Ordinal));
        Note(name, fate);
        var comment = arguments.ElementAtOrDefault(2).Value as string;
        var summary = string.IsNullOrWhiteSpace(comment) ? $"The instance named {name.TrimStart('@')}." : comment!;
        var type = _source.NameOf(_source.Symbol);
        var identifier = Literal.Identifier(name);
        var code = value.Code.Replace("global::System.", "System.");
        var member =
            fate == Fate.Kept
                ? $"public static readonly {type} {identifier} = new({code});"
                : $"public static {type} {identifier} => new({code});";
        NewMembers.Add(Documentation.Summary(summary) + member);
    }

    // Vogen reads numbers as ticks, and dates in ways of its own, so only the plain spellings are taken.
    private Constant? ValueOf(object written)
    {
        var type = _source.Primitive;
        var isTime = type.Kind is PrimitiveKind.DateTime or PrimitiveKind.DateTimeOffset or PrimitiveKind.TimeSpan;
        if (isTime || type == Primitive.Opaque)
        {
            return null;
        }

        if (TextOf(written, type) is not { } text)
        {
            return null;
        }

        ConstantText.Parse(type, text, unit: null, out var value);
        return value;
    }

    private static string? TextOf(object written, Primitive type) =>
        written switch
        {
            // Vogen pastes text between quotes, so the compiler reads its escapes a second time.
            string text when type.IsString => SyntaxFactory.ParseExpression($"\"{text}\"")
                is LiteralExpressionSyntax { ContainsDiagnostics: false } literal
                ? literal.Token.ValueText
                : null,
            float real => type.IsFloatingPoint ? TextOf((double)real, type) : null,

            // A decimal takes only 15 digits from a double.
            double real => real.ToString(type.IsDecimal ? "G15" : "G17", CultureInfo.InvariantCulture),
            _ => Convert.ToString(written, CultureInfo.InvariantCulture),
        };

    // Without Vogen's generated part, the constructor does not bind but the type still does.
    private bool CreatesOwnType(BaseObjectCreationExpressionSyntax creation)
    {
        var type = _source.ModelOf(creation).GetTypeInfo(creation);
        if (!(type.Type ?? type.ConvertedType).SameAs(_source.Symbol) || creation.ArgumentList?.Arguments.Count != 1)
        {
            return false;
        }

        var constructor = _source.ModelOf(creation).GetSymbolInfo(creation).Symbol;
        return !_source.WrittenMembers.Any(member => member.SameAs(constructor));
    }

    private void ReadCreation(BaseObjectCreationExpressionSyntax creation)
    {
        var argument = creation.ArgumentList!.Arguments[0].Expression;
        var fate = FateOf(_source.ModelOf(argument).GetOperation(argument));
        var member = creation.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        var field = member as FieldDeclarationSyntax;
        SyntaxNode named = field is null ? member : field.Declaration.Variables[0];
        Note(_source.ModelOf(named).GetDeclaredSymbol(named)?.Name ?? "new", fate);
        if (fate == Fate.Doubtful && creation.Parent?.Parent == named && IsLoneReadOnly(field))
        {
            _doubtfulFields.Add(field!);
        }
    }

    private static bool IsLoneReadOnly(FieldDeclarationSyntax? field) =>
        field is { Declaration.Variables.Count: 1, AttributeLists.Count: 0 }
        && field.Modifiers.Any(SyntaxKind.ReadOnlyKeyword);

    private void Note(string name, Fate fate)
    {
        AnyIsLost |= fate == Fate.Refused;
        if (fate == Fate.Doubtful && !Doubtful.Contains(name))
        {
            Doubtful.Add(name);
        }
    }

    private Fate FateOf(IOperation? argument)
    {
        var type = _source.Primitive;
        if (argument?.Parent is IConversionOperation { IsImplicit: true } converted)
        {
            argument = converted;
        }

        return argument switch
        {
            null => Fate.Doubtful,
            _ when argument.WithoutConversions().IsNullConstant() => Fate.Refused,
            _ when type.IsString && Constants.TextOf(argument) is { } text => FateOf(text),
            _ when type.IsString => _checks.Normalizer.DoesNothing ? FateOf(_checks.Space.All) : Fate.Doubtful,
            { ConstantValue.Value: double.NaN or float.NaN } => Fate.Refused,
            IInvocationOperation { TargetMethod: { Name: "NewGuid" or "CreateVersion7" } factory }
                when factory.ContainingType.Is("System", "Guid") => FateOf(_checks.Space.All.Except(ValueSpace.Zero)),
            _ when Constants.OrdinalOf(argument, type) is { } ordinal => FateOf(IntervalSet.Point(ordinal)),
            _ => FateOf(_checks.Space.All),
        };
    }

    private Fate FateOf(string text) =>
        _checks.Normalizer.Keeps(text) || _checks.Normalizer.StaysHook
            ? FateOf(ValueSpace.PlaceOf(text))
            : Fate.Refused;

    private Fate FateOf(IntervalSet values)
    {
        if (!values.Intersect(_checks.Space.Finite).Except(_checks.Refused).IsEmpty)
        {
            return values.IsSubsetOf(_checks.Accepted) && !_checks.Normalizer.StaysHook ? Fate.Kept : Fate.Doubtful;
        }

        return Fate.Refused;
    }
}
