using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace ValueTypes.Generator.Flow.Domain;

/// <summary>
/// Somewhere a value is kept: a variable, the compiler's temporary, or something that follows from another value.
/// </summary>
/// <param name="Root">The variable, or the identity of that other value.</param>
/// <param name="Member">The member of it that cannot change, or the calculation that is done on it.</param>
internal readonly record struct Place(object Root, object? Member = null)
{
    public static readonly Place This = new(new object());

    public static readonly Place Result = new(new object());

    /// <summary>Whether no assignment can change what is here.</summary>
    public bool IsOfValue => Member is not null;

    public bool IsVariable => Member is null && Root is ISymbol or CaptureId;
}
