using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>The framework's ways of making a time in UTC, or an address.</summary>
internal static class TraitFacts
{
    public static AbstractValue WithTraitsOf(this AbstractValue value, IOperation operation) =>
        Of(operation) is not Traits.None and var traits ? value with { Traits = traits } : value;

    private static Traits Of(IOperation operation) =>
        operation switch
        {
            IMemberReferenceOperation read when GivesUtc(read.Member) => Traits.Utc,
            IInvocationOperation call when GivesUtc(call.TargetMethod) => Traits.Utc,
            IObjectCreationOperation { Type: { } made } when made.Is("System", "Uri") => Traits.NotNull,
            _ => Traits.None,
        };

    private static bool GivesUtc(ISymbol member) =>
        member.Name is "UtcNow" or "UtcDateTime" or "UnixEpoch" or "ToUniversalTime"
        && member.ContainingType.AsPrimitive() is not null;
}
