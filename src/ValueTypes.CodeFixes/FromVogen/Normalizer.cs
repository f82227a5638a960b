using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.CodeFixes.FromVogen;

/// <summary>What <c>NormalizeInput</c> does, where attributes can do the same.</summary>
/// <param name="Trims">Whether it trims.</param>
/// <param name="Casing">The attribute for its change of case, if it makes one.</param>
/// <param name="StaysHook">Whether it does anything else.</param>
internal sealed record Normalizer(bool Trims = false, string? Casing = null, bool StaysHook = false)
{
    private const string Upper = "UpperCase";
    private const string Lower = "LowerCase";

    public IEnumerable<string> Attributes => new[] { Trims ? "Trim" : null, Casing }.OfType<string>();

    public bool DoesNothing => this == new Normalizer();

    public static Normalizer Read(VogenHook? hook)
    {
        if (hook is null)
        {
            return new();
        }

        var chain = hook.Body.Operations is [IReturnOperation only] ? ReadChain(only.ReturnedValue, null) : null;
        return chain ?? new(StaysHook: true);
    }

    /// <summary>Vogen checks for null only before normalizing.</summary>
    public static bool ReturnsNull(VogenHook hook) =>
        hook.Body.Descendants().OfType<IReturnOperation>().Any(result => CanBeNull(result.ReturnedValue));

    public bool Keeps(string text)
    {
        var trimmed = Trims ? text.Trim() : text;
        var normalized = Casing switch
        {
            Upper => trimmed.ToUpperInvariant(),
            Lower => trimmed.ToLowerInvariant(),
            _ => trimmed,
        };
        return !StaysHook && normalized == text;
    }

    private static bool CanBeNull(IOperation? result) =>
        result?.WithoutConversions() switch
        {
            IConditionalOperation choice => CanBeNull(choice.WhenTrue) || CanBeNull(choice.WhenFalse),
            ISwitchExpressionOperation choice => choice.Arms.Any(arm => CanBeNull(arm.Value)),
            var other => other?.IsNullConstant() == true,
        };

    // The input is never null, so "?." and "??" change nothing.
    private static Normalizer? ReadChain(IOperation? operation, Normalizer? receiver) =>
        operation switch
        {
            IParameterReferenceOperation => new(),
            IConditionalAccessInstanceOperation => receiver,
            IConditionalAccessOperation access => ReadChain(access.WhenNotNull, ReadChain(access.Operation, receiver)),
            ICoalesceOperation fallback => ReadChain(fallback.Value, receiver),
            IInvocationOperation { Arguments.IsEmpty: true } call
                when call.TargetMethod.ContainingType.Is("System", "String") => ReadChain(call.Instance, receiver)
                ?.Then(call.TargetMethod.Name),
            _ => null,
        };

    // No change of case makes or removes white space, so Trim may come first or last.
    private Normalizer? Then(string method) =>
        method switch
        {
            "Trim" => this with { Trims = true },
            "ToUpperInvariant" when Casing is null => this with { Casing = Upper },
            "ToLowerInvariant" when Casing is null => this with { Casing = Lower },
            _ => null,
        };
}
