using System.Globalization;
using System.Numerics;
using CsCheck;

namespace ValueTypes.Generator.Tests.Properties;

/// <summary>
/// A random declaration, and the plainest possible model of it. Numbers are whole counts of a unit: one for integers,
/// and a quarter, which they all hold exactly, for the real types.
/// </summary>
internal sealed record RuleDraw(string Type, BigInteger Floor, BigInteger Ceiling)
{
    private static readonly RuleDraw[] Types =
    [
        new("sbyte", sbyte.MinValue, sbyte.MaxValue),
        new("byte", 0, byte.MaxValue),
        new("short", short.MinValue, short.MaxValue),
        new("ushort", 0, ushort.MaxValue),
        new("int", int.MinValue, int.MaxValue),
        new("uint", 0, uint.MaxValue),
        new("long", long.MinValue, long.MaxValue),
        new("ulong", 0, ulong.MaxValue),
        new("float", -2000, 2000),
        new("double", -2000, 2000),
        new("decimal", -2000, 2000),
    ];

    public static Gen<RuleDraw> Any { get; } =
        Gen.OneOfConst(Types)
            .SelectMany(type =>
                Gen.Select(
                    type.Numbers.Array[6],
                    Gen.Int[0, 5].Array[6],
                    Gen.OneOfConst("", "Clamp", "Wrap", "Fallback"),
                    (numbers, dice, policy) =>
                        type with
                        {
                            Min = BigInteger.Min(numbers[0], numbers[1]),
                            Max = BigInteger.Max(numbers[0], numbers[1]),
                            MinExclusive = dice[0] == 0 && !(type.IsReal && policy == "Clamp"),
                            MaxExclusive = dice[0] == 1 && !(type.IsReal && policy == "Clamp"),
                            NonZero = dice[1] == 0 && !(type.IsReal && policy == "Clamp"),
                            Step = dice[2] < 2 && type.Type is not ("float" or "double") ? 2 + dice[3] : 1,
                            OneOf = dice[4] == 0 ? [.. numbers[2..5].Distinct()] : [],
                            Policy = policy,
                            Chosen = numbers[dice[4] == 0 ? 2 : 5],
                            HasDefault = dice[5] < 2,
                        }
                )
            )
            .Where(draw => draw.Min < draw.Max && draw.IsValid(draw.Chosen) && draw.OneOf.All(draw.IsValid));

    public BigInteger Min { get; init; }

    public BigInteger Max { get; init; }

    public bool MinExclusive { get; init; }

    public bool MaxExclusive { get; init; }

    public bool NonZero { get; init; }

    public int Step { get; init; }

    public BigInteger[] OneOf { get; init; } = [];

    public string Policy { get; init; } = "";

    /// <summary>A legal value, used as the fallback and the default.</summary>
    public BigInteger Chosen { get; init; }

    public bool HasDefault { get; init; }

    /// <summary>The one value that the Validate hook refuses, if there is a hook.</summary>
    public BigInteger? Rejected { get; init; }

    public string Hook =>
        Rejected is { } rejected
            ? $"static string? Validate({Type} value) => value == {Literal(rejected)} ? \"No.\" : null;"
            : "";

    public bool IsReal => Type is "float" or "double" or "decimal";

    public int PerOne => IsReal ? 4 : 1;

    public Gen<BigInteger> Numbers =>
        Gen.Select(
            Gen.OneOfConst(Floor, 0, 0, Ceiling),
            Gen.OneOf(Gen.Int[-2, 2], Gen.Int[-40, 40]),
            (anchor, offset) => BigInteger.Clamp(anchor + offset, Floor, Ceiling)
        );

    public string Attributes =>
        string.Join(
            ", ",
            (
                (string?[])
                    [
                        $"ValueType<{Type}>({(HasDefault ? $"Default = {Argument(Chosen)}" : "")})",
                        $"InRange({Argument(Min)}, {Argument(Max)}, MinExclusive = {(MinExclusive ? "true" : "false")}, MaxExclusive = {(MaxExclusive ? "true" : "false")})",
                        NonZero ? "NonZero" : null,
                        Step > 1 ? $"MultipleOf({Argument(Step)})" : null,
                        OneOf.Length > 0 ? $"OneOf({string.Join(", ", OneOf.Select(Argument))})" : null,
                        Policy switch
                        {
                            "" => null,
                            "Fallback" => $"Fallback({Argument(Chosen)})",
                            _ => Policy,
                        },
                        "Arithmetic",
                    ]
            ).OfType<string>()
        );

    public RuleDraw WithHook() => Max == Chosen ? this : this with { Rejected = Max };

    /// <summary>The attributes that a member of a value with several members can have.</summary>
    public string MemberAttributes =>
        System.Text.RegularExpressions.Regex.Replace(
            (this with { Policy = "" }).Attributes,
            @"^ValueType<\w+>\([^)]*\), |, Arithmetic$",
            ""
        );

    public string Text(BigInteger units) =>
        IsReal ? ((decimal)units / 4).ToString(CultureInfo.InvariantCulture) : units.ToString();

    public string Literal(BigInteger units) => $"({Type})({Text(units)}{(Type == "decimal" ? "m" : "")})";

    public bool IsValid(BigInteger value) =>
        InRange(value) && !(NonZero && value == 0) && value % Step == 0 && (OneOf.Length == 0 || OneOf.Contains(value));

    /// <summary>What a value becomes under a policy, or null if it is refused.</summary>
    public BigInteger? Admit(BigInteger value, string policy)
    {
        if (!InRange(value) && policy == "Clamp")
        {
            var direction = value <= Min ? 1 : -1;
            value =
                OneOf.Length > 0 ? (direction > 0 ? OneOf.Min() : OneOf.Max())
                : direction > 0 ? Min
                : Max;
            while (!IsValid(value))
            {
                value += direction;
            }
        }
        else if (!InRange(value) && policy == "Wrap")
        {
            var first = MinExclusive ? Min + 1 : Min;
            var length = Max - Min + (IsReal || MinExclusive || MaxExclusive ? 0 : 1);
            value = first + ((((value - first) % length) + length) % length);
        }

        return IsValid(value) && value != Rejected ? value
            : policy == "Fallback" ? Chosen
            : null;
    }

    private bool InRange(BigInteger value) =>
        (MinExclusive ? value > Min : value >= Min) && (MaxExclusive ? value < Max : value <= Max);

    private string Argument(BigInteger units) => Type == "decimal" ? $"\"{Text(units)}\"" : Text(units);
}
