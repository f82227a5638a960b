using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Validate;

namespace ValueTypes.Generator.Semantics;

/// <summary>The generated methods that the analysis understands.</summary>
internal enum MethodRole
{
    None,
    Constructor,
    CastFromUnderlying,
    CastToUnderlying,
    Assume,
    Clamp,
    Wrap,
    Parse,
    IsValid,
    Try,
    Comparison,
    Arithmetic,
}

/// <summary>
/// Tells a value type's generated members from the user's own, by holding each symbol against the table that the
/// emitter writes from. An overload that is not in the table is ordinary code, whatever its name.
/// </summary>
internal sealed class GeneratedMembers
{
    private readonly TypeShell _shell;
    private readonly Lazy<HashSet<string>> _signatures;
    private readonly string[] _replaced;

    /// <summary>Release 0.1.0 recorded only the names of replaced members, not which overloads they were.</summary>
    private readonly bool _knowsOverloads;

    private readonly ConcurrentDictionary<ISymbol, string?> _signatureOf = new(SymbolEqualityComparer.Default);

    /// <param name="type">The value type.</param>
    /// <param name="rules">Its rules.</param>
    /// <param name="replaced">The names and signatures of the members that the user has written instead.</param>
    public GeneratedMembers(INamedTypeSymbol type, RuleModel rules, string[] replaced)
    {
        _shell = new(null, default, "struct", ShellReader.NameOf(type), type.MetadataName);
        _signatures = new(() => [.. MemberTable.For(new(new(_shell, rules))).Select(member => member.Signature)]);
        _replaced = replaced;
        _knowsOverloads = Array.Exists(replaced, entry => entry.Contains("("));
    }

    /// <summary>The operation that a generated arithmetic operator does.</summary>
    public static BinaryOperatorKind? ArithmeticOf(IMethodSymbol method) =>
        method.Name switch
        {
            WellKnownMemberNames.AdditionOperatorName or WellKnownMemberNames.IncrementOperatorName =>
                BinaryOperatorKind.Add,
            WellKnownMemberNames.SubtractionOperatorName or WellKnownMemberNames.DecrementOperatorName =>
                BinaryOperatorKind.Subtract,
            WellKnownMemberNames.MultiplyOperatorName => BinaryOperatorKind.Multiply,
            WellKnownMemberNames.DivisionOperatorName => BinaryOperatorKind.Divide,
            _ => null,
        };

    /// <summary>
    /// Whether the user has replaced no member of this name, such as <c>Parse</c> or <c>operator +</c>.
    /// </summary>
    public bool IncludeAllNamed(string name) => !_replaced.Contains(name);

    /// <summary>Whether the member is certainly a generated one.</summary>
    public bool Include(ISymbol member) => MayInclude(member) && (_knowsOverloads || !HasReplacedNamesake(member));

    public bool HasReplacedNamesake(ISymbol member) =>
        _replaced.Length > 0
        && SignatureOf(member) is { } signature
        && _replaced.Contains(Signatures.NameIn(signature));

    public MethodRole RoleOf(IMethodSymbol method) => Include(method) ? PossibleRoleOf(method) : MethodRole.None;

    /// <summary>The role that the method has, unless the user wrote it.</summary>
    public MethodRole PossibleRoleOf(IMethodSymbol method) =>
        method.MethodKind switch
        {
            _ when !MayInclude(method) => MethodRole.None,
            MethodKind.Constructor when method.IsPublic() => MethodRole.Constructor,
            MethodKind.Conversion when method.ReturnType.SameAs(method.ContainingType) => MethodRole.CastFromUnderlying,
            MethodKind.Conversion => MethodRole.CastToUnderlying,
            MethodKind.UserDefinedOperator when ArithmeticOf(method) is not null => MethodRole.Arithmetic,
            MethodKind.UserDefinedOperator when IncludeAllNamed("CompareTo") && IncludeAllNamed("Equals") =>
                MethodRole.Comparison,
            _ => RoleByName(method.Name),
        };

    private static MethodRole RoleByName(string name) =>
        name switch
        {
            "Assume" => MethodRole.Assume,
            "Clamp" => MethodRole.Clamp,
            "Wrap" => MethodRole.Wrap,
            "IsValid" => MethodRole.IsValid,
            "Parse" => MethodRole.Parse,
            "TryCreate" or "TryParse" => MethodRole.Try,
            _ => MethodRole.None,
        };

    private bool MayInclude(ISymbol member) =>
        SignatureOf(member) is { } signature && !_replaced.Contains(signature) && _signatures.Value.Contains(signature);

    private string? SignatureOf(ISymbol member) =>
        _signatureOf.GetOrAdd(member.OriginalDefinition, symbol => new WrittenMember(symbol, _shell).Signature);
}
