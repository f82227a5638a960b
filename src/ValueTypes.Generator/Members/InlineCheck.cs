using System.Globalization;
using System.Numerics;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>The expression that tells whether <c>value</c> is valid, for types whose rules are cheap enough to inline.</summary>
internal static class InlineCheck
{
    private const int MostInlinedValues = 32;

    /// <summary>Null leaves the check to the run-time library.</summary>
    public static string? For(RuleModel rules, LegalValues legal)
    {
        var type = rules.Primitive;
        if (rules.HasHooks || type.IsString || (rules.OneOf.Count > 0 && (!type.IsIntegral || rules.OneOf.Count > MostInlinedValues)))
        {
            return null;
        }

        var parts = rules.OneOf.Count > 0 ? [] : Conditions(rules, legal).ToList();
        return rules.OneOf.Count > 0 ? string.Join(" || ", rules.OneOf.Select(value => $"value == {value.Code}"))
            : parts.Count > 0 ? string.Join(" && ", parts)
            : "true";
    }

    private static IEnumerable<string> Conditions(RuleModel rules, LegalValues legal)
    {
        var type = rules.Primitive;

        // Both ends of a float are always tested, and only for success, which keeps out NaN and the infinities.
        var (testsLow, testsHigh) = (type.IsFloatingPoint || legal.Set.Low > type.Min, type.IsFloatingPoint || legal.Set.High < type.Max);
        if (testsLow && testsHigh && type.IsInteger)
        {
            // One comparison, which the JIT inlines into callers without a second branch.
            var unsigned = Primitive.FromClrName(type.Max > uint.MaxValue ? "UInt64" : "UInt32")!;
            yield return $"unchecked(({unsigned.Code})(value - {legal.Lowest.Code})) <= {Constant.At(unsigned, legal.Set.High - legal.Set.Low).Code}";
            (testsLow, testsHigh) = (false, false);
        }

        if (testsLow)
        {
            yield return Compare(type, ">=", legal.Set.Low);
        }

        if (testsHigh)
        {
            yield return Compare(type, "<=", legal.Set.High);
        }

        if (rules.NonZero && legal.Set.Low.Sign < 0)
        {
            yield return Compare(type, "!=", 0);
        }

        if (rules.MultipleOf is { } step)
        {
            yield return $"value % {step.Code} == 0";
        }

        if (rules.DecimalPlaces is { } places)
        {
            yield return $"decimal.Round(value, {places}) == value";
        }
    }

    private static string Compare(Primitive type, string symbol, BigInteger ordinal) => type.Kind switch
    {
        PrimitiveKind.Guid => "value != global::System.Guid.Empty",
        PrimitiveKind.DateOnly => $"value.DayNumber {symbol} {ordinal.ToString(CultureInfo.InvariantCulture)}",
        PrimitiveKind.DateTimeOffset => $"value.UtcTicks {symbol} {ordinal.ToString(CultureInfo.InvariantCulture)}L",
        PrimitiveKind.TimeOnly or PrimitiveKind.TimeSpan or PrimitiveKind.DateTime => $"value.Ticks {symbol} {ordinal.ToString(CultureInfo.InvariantCulture)}L",
        _ => $"value {symbol} {Constant.At(type, ordinal).Code}",
    };
}
