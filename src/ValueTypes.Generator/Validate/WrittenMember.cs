using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Validate;

/// <summary>A member that the user wrote, described in the terms that generated members are.</summary>
internal sealed class WrittenMember
{
    private readonly TypeShell _shell;

    public WrittenMember(ISymbol symbol, TypeShell shell)
    {
        Symbol = symbol;
        _shell = shell;
        Signature = symbol is IMethodSymbol method ? SignatureOf(method) : symbol.Name;
    }

    public ISymbol Symbol { get; }

    /// <summary>Null for a generic method, as no generated member is one.</summary>
    public string? Signature { get; }

    /// <summary>Whether the compiler would refuse the two side by side.</summary>
    public bool ClashesWith(Member generated)
    {
        var canOverload =
            Symbol is IMethodSymbol && generated is { IsProperty: false, Replacement: not Replacement.ByName };
        return generated.Signature == Signature || (generated.Name == Symbol.Name && !canOverload);
    }

    /// <summary>Whether code that uses the generated member could use this one.</summary>
    public bool CanStandInFor(Member generated)
    {
        if (Symbol.IsStatic != generated.IsStatic)
        {
            return false;
        }

        // The signature of a constructor or conversion says all about it.
        if (generated.Returns is null)
        {
            return Symbol is IMethodSymbol;
        }

        var type = generated.IsProperty ? (Symbol as IPropertySymbol)?.Type : (Symbol as IMethodSymbol)?.ReturnType;
        return Symbol.IsPublic() && type is not null && TypeName(type) == generated.Returns;
    }

    private string? SignatureOf(IMethodSymbol method) =>
        method.IsGenericMethod ? null : Signatures.Of(NameOf(method), method.Parameters.Select(ParameterType));

    private string NameOf(IMethodSymbol method) =>
        method.MethodKind switch
        {
            MethodKind.Constructor => _shell.ConstructorName,
            _ when SyntaxFacts.IsCheckedOperator(method.Name) => method.Name,
            MethodKind.Conversion => $"operator {TypeName(method.ReturnType)}",
            MethodKind.UserDefinedOperator => method.OperatorName(),
            _ => method.Name,
        };

    // Overloads cannot differ only in the kind of reference, so all kinds count as the one that we generate.
    private string ParameterType(IParameterSymbol parameter) =>
        parameter.RefKind == RefKind.None ? TypeName(parameter.Type) : $"out {TypeName(parameter.Type)}";

    private string TypeName(ITypeSymbol type) => type.SameAs(Symbol.ContainingType) ? _shell.Name : type.ToCode();
}
