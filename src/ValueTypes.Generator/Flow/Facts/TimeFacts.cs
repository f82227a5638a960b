using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Flow.Arithmetic;
using ValueTypes.Generator.Flow.Domain;
using ValueTypes.Generator.Semantics;
using ValueTypes.Generator.Symbols;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Flow.Facts;

/// <summary>The parts, totals and factories of <c>TimeSpan</c>.</summary>
internal static class TimeFacts
{
    private static readonly Primitive Long = Primitive.FromClrName("Int64")!;

    /// <summary>Each unit in ticks, and how many of it make the next.</summary>
    private static readonly Dictionary<string, (long Ticks, int? PerNext)> Units = new()
    {
        ["Days"] = (TimeSpan.TicksPerDay, null),
        ["Hours"] = (TimeSpan.TicksPerHour, 24),
        ["Minutes"] = (TimeSpan.TicksPerMinute, 60),
        ["Seconds"] = (TimeSpan.TicksPerSecond, 60),
        ["Milliseconds"] = (TimeSpan.TicksPerMillisecond, 1000),
        ["Microseconds"] = (10, 1000),
        ["Ticks"] = (1, null),
    };

    public static AbstractValue? OfMember(ISymbol member, AbstractValue? span)
    {
        if (
            span is not { Type.Kind: PrimitiveKind.TimeSpan, IsFinite: true }
            || member.DataType().AsPrimitive() is not { } type
        )
        {
            return null;
        }

        var ticks = new AbstractValue(Long, span.Set) { Evidence = span.Evidence };
        var name = member.Name.Replace("Total", "");
        if (!Units.TryGetValue(name, out var unit))
        {
            return null;
        }

        var result = name == member.Name ? Part(ticks, unit.Ticks, unit.PerNext) : Total(ticks, unit.Ticks);
        return Numeric.Convert(result, type) with { Unit = FrameworkContracts.UnitNamedIn(name) };
    }

    public static AbstractValue? OfFactory(IMethodSymbol method, AbstractValue[] arguments)
    {
        if (
            method.ContainingType.AsPrimitive() is not { Kind: PrimitiveKind.TimeSpan } type
            || arguments is not [{ IsFinite: true } count, ..]
        )
        {
            return null;
        }

        var takesOneUnit =
            method.Name.StartsWith("From", StringComparison.Ordinal)
            && arguments.Skip(1).All(other => other.Exact == 0);
        if (!takesOneUnit || !Units.TryGetValue(method.Name["From".Length..], out var unit))
        {
            return null;
        }

        // A fraction of a tick is dropped, and a span that is too long throws.
        var working = count.Type!.IsFloatingPoint ? count.Type : Long;
        var product = Numeric.Apply(
            BinaryOperatorKind.Multiply,
            Numeric.Convert(count, working),
            Number(working, unit.Ticks),
            working,
            isChecked: true
        );
        var ticks = Numeric.Convert(product, Long, isChecked: !working.IsFloatingPoint);
        return new(type, ticks.Set) { Evidence = ticks.Evidence };
    }

    /// <summary>The sum or difference of two spans, which throws where it would overflow.</summary>
    public static AbstractValue? OfOperator(BinaryOperatorKind kind, AbstractValue a, AbstractValue b)
    {
        var areSpans = a.Type is { Kind: PrimitiveKind.TimeSpan } && a.Type == b.Type;
        return areSpans && RealArithmetic.IsAdditive(kind)
            ? Numeric.Apply(kind, a with { Type = Long }, b with { Type = Long }, Long, isChecked: true) with
            {
                Type = a.Type,
            }
            : null;
    }

    private static AbstractValue Number(Primitive type, long value) =>
        Numeric.Convert(AbstractValue.Point(Long, value), type.IsFloatingPoint ? Primitive.Double : type);

    private static AbstractValue Part(AbstractValue ticks, long ticksPerUnit, int? perNext)
    {
        var whole = Numeric.Apply(BinaryOperatorKind.Divide, ticks, Number(Long, ticksPerUnit), Long, isChecked: false);
        if (perNext is not { } modulus)
        {
            return whole;
        }

        // As with a remainder, that a span of unknown sign can be negative is not a fact.
        var part = Numeric.Apply(BinaryOperatorKind.Remainder, whole, Number(Long, modulus), Long, isChecked: false);
        var isUnknown = ticks.Set.Low == Long.Min && ticks.Set.High == Long.Max;
        return isUnknown ? part with { Evidence = Evidence.Of(0, modulus - 1, 1) } : part;
    }

    // TotalMilliseconds is cut to a whole number at the very ends of the type, which lie within these bounds too.
    private static AbstractValue Total(AbstractValue ticks, long ticksPerUnit)
    {
        var ends = new[] { ticks.Set.Low, ticks.Set.High }.Select(Quotient).ToList();
        var isNearTheEnds = ticks.Set.Magnitude > long.MaxValue / 2;
        var set = isNearTheEnds
            ? IntervalSet.Range(ticks.Set.Low < 0 ? Quotient(long.MinValue) : 0, Quotient(long.MaxValue))
            : IntervalSet.Range(ends[0], ends[1]);
        return new(Primitive.Double, set) { Evidence = ticks.Evidence?.Map(end => Quotient(end), Evidence.EndsOnly) };

        BigInteger Quotient(BigInteger count) => Ordinals.Of((double)(long)count / ticksPerUnit);
    }
}
