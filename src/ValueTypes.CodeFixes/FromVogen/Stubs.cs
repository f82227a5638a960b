using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>The members that Vogen generated and callers still need, written out over the new ones.</summary>
internal sealed class Stubs(VogenStruct source, Uses uses)
{
    private static readonly string[] ComparerNames =
    [
        "Ordinal",
        "OrdinalIgnoreCase",
        "CurrentCulture",
        "CurrentCultureIgnoreCase",
        "InvariantCulture",
        "InvariantCultureIgnoreCase",
    ];

    private readonly string _vogen = source.VogenPrefix;
    private readonly string _self = source.NameOf(source.Symbol);
    private readonly string _primitive = source.NameOf(source.Options.UnderlyingType);

    /// <summary>The members that are written only if they are used.</summary>
    public static IEnumerable<string> OptionalMembers => ["TryFrom", "Equals", "FromNewVersion7Guid"];

    private string OptionalPrimitive =>
        source.Options.UnderlyingType.IsReferenceType
            ? _primitive + source.NullableMarkAt(source.MainPart)
            : _primitive;

    public IEnumerable<string> All() => Factories().Concat(GuidFactories()).Concat(Comparisons());

    public string ValidateHook(string original) =>
        $"private static string{source.NullableMarkAt(source.MainPart)} Validate({_primitive} value) => "
        + $"{HookRewriter.Adapter}({original}(value));";

    public string NormalizeHook(string original) =>
        $"private static {_primitive} Normalize({_primitive} value) => {original}(value);";

    public string Adapter() =>
        $"""
            private static string{source.NullableMarkAt(
                source.MainPart
            )} {HookRewriter.Adapter}({_vogen}Validation result) =>
            {"\t"}result == {_vogen}Validation.Ok ? null : result.ErrorMessage;
            """;

    private static string Member(string summary, string code) => Documentation.Summary(summary) + code;

    private string TypeName(string metadataName) =>
        source.Compilation.GetTypeByMetadataName(metadataName) is { } type ? source.NameOf(type) : metadataName;

    private bool IsWritten(string name, int parameters) =>
        source
            .WrittenMembers.OfType<IMethodSymbol>()
            .Where(method => method.Name == name && method.Parameters.Length == parameters)
            .Any(method => parameters == 0 || method.Parameters[0].Type.SameAs(source.Options.UnderlyingType));

    private IEnumerable<string> Factories()
    {
        if (!IsWritten("From", 1))
        {
            yield return Member("Creates a value, or throws.", From());
        }

        if (!IsWritten("TryFrom", 2))
        {
            yield return Member(
                "Creates a value, or returns false.",
                $"public static bool TryFrom({OptionalPrimitive} value, out {_self} vo) => TryCreate(value, out vo);"
            );
        }

        if (!IsWritten("TryFrom", 1) && NeedsTryFromWithError())
        {
            yield return Member(
                "Creates a value, or returns the reason why not.",
                $"""
                public static {_vogen}ValueObjectOrError<{_self}> TryFrom({_primitive} value) =>
                {"\t"}TryCreate(value, out var vo, out var error)
                {"\t\t"}? new(vo)
                {"\t\t"}: new({_vogen}Validation.Invalid(error.Message));
                """
            );
        }

        if (source.Options.CastsImplicitlyFromPrimitive)
        {
            yield return Member(
                "Creates a value, or throws.",
                $"public static implicit operator {_self}({_primitive} value) => From(value);"
            );
        }
    }

    // It keeps the project's dependency on Vogen, so it is not written without need.
    private bool NeedsTryFromWithError() =>
        uses.Of("TryFrom").Any(use => use.Call?.ArgumentList.Arguments.Count is null or 1)
        || source
            .Symbol.AllInterfaces.SelectMany(contract => contract.GetMembers("TryFrom"))
            .Any(member => member is IMethodSymbol { Parameters.Length: 1 });

    private string From()
    {
        var vogens = uses.ExpectsVogenException ? _vogen + "ValueObjectValidationException" : null;
        var exception = source.Options.Exception is { } own ? source.NameOf(own) : vogens;
        return exception is null
            ? $"public static {_self} From({_primitive} value) => new(value);"
            : $"""
                public static {_self} From({_primitive} value) =>
                {"\t"}TryCreate(value, out var vo, out var error) ? vo : throw new {exception}(error.Message);
                """;
    }

    private IEnumerable<string> GuidFactories()
    {
        if (!source.Options.HasGuidFactory || !source.Options.UnderlyingType.Is("System", "Guid"))
        {
            yield break;
        }

        yield return Member(
            "Creates a fresh id.",
            $"public static {_self} FromNewGuid() => From({_primitive}.NewGuid());"
        );
        var counts = uses.Of("FromNewVersion7Guid").Select(use => use.Call?.ArgumentList.Arguments.Count ?? 0);
        foreach (var takesTime in counts.Select(count => count > 0).Distinct())
        {
            var parameter = takesTime ? TypeName("System.DateTimeOffset") + " d" : "";
            var id = $"{_primitive}.CreateVersion7({(takesTime ? "d" : "")})";
            yield return Member(
                "Creates a fresh id that sorts by time.",
                $"public static {_self} FromNewVersion7Guid({parameter}) => From({id});"
            );
        }
    }

    private IEnumerable<string> Comparisons()
    {
        const string summary = "Compares the value with a primitive.";
        var comparer = TypeName("System.StringComparer");
        var equalsCounts = uses.Of("Equals").Select(use => use.Call!.ArgumentList.Arguments.Count).ToList();

        // Without this overload, such a call would compile against Equals(object) and always be false.
        if (!IsWritten("Equals", 1) && (uses.IsComparedWithPrimitive || equalsCounts.Contains(1)))
        {
            var test = source.Options.IgnoresCase
                ? $"{comparer}.OrdinalIgnoreCase.Equals(Value, primitive)"
                : "Value.Equals(primitive)";
            yield return Member(summary, $"public bool Equals({OptionalPrimitive} primitive) => {test};");
        }

        if (!IsWritten("Equals", 2) && equalsCounts.Contains(2) && source.Primitive.IsString)
        {
            yield return Member(
                summary,
                $"public bool Equals({OptionalPrimitive} primitive, {comparer} comparer) =>\n"
                    + "\tcomparer.Equals(Value, primitive);"
            );
        }

        if (uses.IsComparedWithPrimitive && !source.WrittenMembers.Any(member => member.Name == "op_Equality"))
        {
            foreach (var (symbol, not) in new[] { ("==", ""), ("!=", "!") })
            {
                var head = $"public static bool operator {symbol}";
                yield return Member(
                    summary,
                    $"{head}({_self} left, {OptionalPrimitive} right) => {not}left.Equals(right);"
                );
                yield return Member(
                    summary,
                    $"{head}({OptionalPrimitive} left, {_self} right) => {not}right.Equals(left);"
                );
            }
        }

        if (source.Options.HasStringComparers && source.Primitive.IsString)
        {
            yield return Member("Other ways to compare the text.", Comparers(comparer));
        }
    }

    private string Comparers(string comparer)
    {
        var contract = TypeName("System.Collections.Generic.IEqualityComparer`1").Replace("<T>", $"<{_self}>");
        var factory = TypeName("System.Collections.Generic.EqualityComparer`1").Replace("<T>", $"<{_self}>");
        var properties = ComparerNames.Select(name =>
            $"\t{Documentation.Summary($"Compares as StringComparer.{name} does.")}"
            + $"\tpublic static {contract} {name} => By({comparer}.{name});\n\n"
        );
        return $$"""
            public static class Comparers
            {
            {{string.Concat(properties)}}{{"\t"}}private static {{factory}} By({{comparer}} text) =>
            {{"\t\t"}}{{factory}}.Create((x, y) => text.Equals(x.Value, y.Value), x => text.GetHashCode(x.Value));
            }
            """;
    }
}
