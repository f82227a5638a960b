using System.Numerics;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Reporting;

/// <summary>Puts what is known about a value into words.</summary>
internal static class ValueWording
{
    private const string OutsideTheRange = "outside the range";

    /// <summary>Completes "This is …".</summary>
    public static string Describe(KnownType known, AbstractValue value)
    {
        if (value.Text is { } text)
        {
            return known.Show(Constant.Of(text));
        }

        var set = value.Set;
        return set switch
        {
            { IsEmpty: true } => "NaN",
            { Single: { } only } => Show(known, only),
            { Intervals.Count: > 1 } => OutsideTheRange,
            _ => Span(
                known,
                set.Low > known.Primitive.Min ? set.Low : null,
                set.High < known.Primitive.Max ? set.High : null
            ),
        };
    }

    /// <summary>Completes "This can be …". An example inside the range says more than the ends do.</summary>
    public static string Reachable(KnownType known, Evidence evidence, BigInteger example) =>
        known.Legal.Range.Contains(example) ? Show(known, example) : Span(known, evidence.Low, evidence.High);

    public static string Show(Primitive type, BigInteger ordinal) => Show(Plain(type), ordinal);

    /// <summary>The values that it really takes, or null if there are none to name.</summary>
    public static string? Shown(AbstractValue value) =>
        value switch
        {
            { Origin.Rules.IsSensitive: true } => null,
            { Text: not null } or { IsExact: true } => Describe(Plain(value.Type!), value),
            { Evidence: { } evidence } when evidence.Ends.Any() => Span(
                Plain(value.Type!),
                evidence.Low,
                evidence.High
            ),
            _ => null,
        };

    private static KnownType Plain(Primitive type) => new(new("", type));

    private static string Show(KnownType known, BigInteger ordinal) =>
        known.Primitive switch
        {
            var type when type.Holds(ordinal) => known.Show(Constant.At(type, ordinal)),
            { IsInteger: true } => known.Show(Constant.At(Primitive.Int, ordinal)),
            { IsFloatingPoint: true } => "infinite",
            _ => "too large",
        };

    private static string Span(KnownType known, BigInteger? low, BigInteger? high) =>
        (low, high) switch
        {
            ({ } from, { } to) when from == to || known.Rules.IsSensitive => Show(known, from),
            ({ } from, { } to) => $"{Show(known, from)} to {Show(known, to)}",
            ({ } from, null) => $"{Show(known, from)} or more",
            (null, { } to) => $"{Show(known, to)} or less",
            _ => OutsideTheRange,
        };
}
