using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>How generated code mends an invalid <c>value</c> in the common cases. The library does the rest.</summary>
/// <param name="Result">The mended value.</param>
/// <param name="Conditions">What must hold for that to be the whole of the work.</param>
internal sealed record Repair(string Result, params string[] Conditions)
{
    public const string IsWatched = $"{Names.Services}.Clamping.IsWatched";

    public string Applies => string.Join(" && ", Conditions);

    /// <summary>The repair that the type's policy makes to incoming data.</summary>
    public static Repair? ByPolicy(TypePlan plan) =>
        plan.Rules switch
        {
            { Policy: Policy.Wrap } => Wrap(plan),
            { MakesCorrections: false } => null,
            { Policy: Policy.Clamp } => Clamp(plan)?.UnlessWatched(),
            _ => Fallback(plan)?.UnlessWatched(),
        };

    /// <summary>It leaves a value that is in range as it is.</summary>
    public static Repair? Clamp(TypePlan plan)
    {
        if (!plan.Rules.IsRangeOnly)
        {
            return null;
        }

        var type = plan.Primitive;
        var (lowest, highest) = (plan.Legal.Lowest, plan.Legal.Highest);
        if (!type.IsNumber)
        {
            var unlessAbove = $"{type.CompareCode(">", highest.Ordinal)} ? {highest.Code} : value";
            return new($"{type.CompareCode("<", lowest.Ordinal)} ? {lowest.Code} : {unlessAbove}");
        }

        var method = type.IsInteger ? "Whole" : "Real";
        return OfNumber(plan, $"Clamping.{method}", lowest, highest);
    }

    public static Repair? Wrap(TypePlan plan)
    {
        var rules = plan.Rules;
        if (!rules.IsRangeOnly)
        {
            return null;
        }

        if (plan.Primitive.IsInteger)
        {
            return OfNumber(plan, "Wrapping.Whole", plan.Legal.Lowest, plan.Legal.Highest);
        }

        // A range with zero in it lies within one span of zero.
        var (min, max) = (rules.Minimum!, rules.Maximum!);
        var holdsZero = min.Value.Ordinal <= 0 && max.Value.Ordinal >= 0;
        var seam = min.IsExclusive ? max.Value : min.Value;
        return holdsZero ? OfNumber(plan, "Wrapping.Real", min.Value, max.Value, seam) : null;
    }

    /// <summary>An expression that gives the result where it applies, and otherwise calls the library.</summary>
    public string Or(string libraryCall) => Conditions is [] ? Result : $"{Applies} ? {Result} : {libraryCall}";

    private static Repair OfNumber(TypePlan plan, string method, params Constant[] bounds)
    {
        var arguments = string.Join(", ", bounds.Select(bound => bound.Code));
        var call = $"{Names.Services}.{method}<{plan.Underlying}>(value, {arguments})";
        return plan.Primitive.IsFloatingPoint ? new(call, $"{plan.Underlying}.IsFinite(value)") : new(call);
    }

    // A hook may refuse the fallback too, and null is never replaced.
    private static Repair? Fallback(TypePlan plan) =>
        plan switch
        {
            { Rules.HasHooks: true } => null,
            { Primitive.IsString: true } => new(plan.Rules.Fallback!.Code, $"{plan.Input} is not null"),
            _ => new(plan.Rules.Fallback!.Code),
        };

    private Repair UnlessWatched() => this with { Conditions = [$"!{IsWatched}", .. Conditions] };
}
