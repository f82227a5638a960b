using System.Globalization;

namespace ValueTypes.Blazor.Controls;

/// <summary>A number box or a slider. The browser shows it in the user's culture, and posts invariant text.</summary>
internal sealed class NumberControl(EditedType edited, string inputType) : Control(edited)
{
    private const string WithoutTrailingZeros = "0.############################";

    private TypeCode Code => Type.GetTypeCode(Edited.Underlying);

    /// <summary>Wider numbers are edited as text, because a browser rounds them when it steps.</summary>
    public static bool Suits(EditedType edited) =>
        !edited.Underlying.IsEnum && Type.GetTypeCode(edited.Underlying) is >= TypeCode.SByte and <= TypeCode.Decimal;

    public override IEnumerable<(string Name, string? Value)> Attributes(Shown shown)
    {
        yield return ("type", inputType);
        if (!Suits(Edited))
        {
            yield break;
        }

        // The arrows must pass the end of a cycle, to come round. A slider needs its ends.
        var hasEnds = Edited.Info.Rules.Policy != ValuePolicy.Wrap || inputType == "range";
        var step = Step();
        var min = hasEnds ? End(Edited.Minimum, step, inwards: 1) : null;
        yield return ("min", min);
        yield return ("max", hasEnds ? End(Edited.Maximum, step, inwards: -1) : null);

        // With no minimum a browser counts steps from the value, and a refused one may lie between two steps.
        var hasStepBase = min is not null || !shown.IsRefused;
        yield return ("step", hasStepBase && step is { } size ? Write(size) : "any");
    }

    /// <summary>
    /// The nearest legal value to a bound, since a browser counts steps from the minimum. With no step there is no
    /// nearest, and an exclusive bound is left for the rule to refuse.
    /// </summary>
    private static string? End(Bound<object>? bound, decimal? step, int inwards)
    {
        if (bound is null)
        {
            return null;
        }

        if (step is not { } size)
        {
            return Convert.ToString(bound.Value, CultureInfo.InvariantCulture);
        }

        var limit = ToDecimal(bound.Value);
        var multiple = limit - (limit % size);
        var isLegal = multiple == limit ? !bound.IsExclusive : Math.Sign(multiple - limit) == inwards;
        return Write(isLegal ? multiple : multiple + (inwards * size));
    }

    private static decimal GreatestCommonDivisor(decimal a, decimal b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);

    private static decimal ToDecimal(object? number) => Convert.ToDecimal(number, CultureInfo.InvariantCulture);

    private static string Write(decimal number) => number.ToString(WithoutTrailingZeros, CultureInfo.InvariantCulture);

    /// <summary>The distance between legal values, if they are evenly spaced.</summary>
    private decimal? Step()
    {
        var places = Code <= TypeCode.UInt64 ? 0 : Edited.Info.Rules.DecimalPlaces;
        decimal? lastPlace = places is { } scale ? new decimal(1, 0, 0, isNegative: false, (byte)scale) : null;
        var multiple = Math.Abs(ToDecimal(Edited.MultipleOf));
        if (multiple == 0)
        {
            return lastPlace;
        }

        return lastPlace is { } unit ? multiple * (unit / GreatestCommonDivisor(multiple, unit)) : multiple;
    }
}
