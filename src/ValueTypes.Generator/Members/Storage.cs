using System.Globalization;
using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Rules;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Members;

/// <summary>
/// How a value sits in its struct. All-zero bits must mean the Default, or else unset, so the field holds the value XOR a mask:
/// the Default, or a bit pattern that no legal value has. Only a type with no spare pattern needs a flag.
/// </summary>
internal sealed record Storage(string FieldType, Func<string, string> Encode, Func<string, string> Decode, string? IsSet)
{
    public const string Field = "__value";
    public const string Flag = "__isSet";
    public const string HiddenFromDebugger = "global::System.Diagnostics.DebuggerBrowsable(global::System.Diagnostics.DebuggerBrowsableState.Never)";

    private const string Bits = MemberTable.Services + ".Bits";
    private const string Converter = "global::System.BitConverter";
    private const string BitCast = "global::System.Runtime.CompilerServices.Unsafe.BitCast";

    public bool HasFlag => IsSet == Flag;

    /// <summary>The mask as a value of the underlying type, where a vector of that type can be stored directly.</summary>
    public string? VectorMask { get; private init; }

    /// <summary>Whether two values are equal exactly when their fields are.</summary>
    public bool HasOnePatternPerValue { get; private init; }

    /// <summary>Whether decoding needs no check before comparing, because unset decodes to less than every legal value.</summary>
    public bool DecodesInOrder { get; private init; }

    public static Storage For(RuleModel rules, LegalValues legal)
    {
        var (type, fixedDefault) = (rules.Primitive, rules.Default);
        var mask = fixedDefault?.Ordinal ?? Spare(type, legal);
        return type.Kind switch
        {
            PrimitiveKind.String => new("string?", Same, fixedDefault is null ? Same : field => $"{field} ?? {fixedDefault.Code}", fixedDefault is null ? $"{Field} is not null" : null),
            PrimitiveKind.Float or PrimitiveKind.Double => Real(type, fixedDefault),
            PrimitiveKind.Decimal => Wide("Decimal", fixedDefault, $"{Bits}.Spare"),
            PrimitiveKind.DateTimeOffset => Wide("DateTimeOffset", fixedDefault, $"{Bits}.Spare"),
            PrimitiveKind.DateOnly => Counted("int", value => $"{value}.DayNumber", count => $"{type.Code}.FromDayNumber({count})", fixedDefault, -1),
            PrimitiveKind.TimeOnly => Counted("long", value => $"{value}.Ticks", count => $"new {type.Code}({count})", fixedDefault, -1),
            PrimitiveKind.DateTime => Moment(type, fixedDefault),
            _ when mask is null => new(type.Code, Same, Same, Flag),
            PrimitiveKind.Guid => Wide("Guid", fixedDefault, mask.Value.IsZero ? $"default({Bits})" : $"{Bits}.Of({Constant.At(type, mask.Value).Code})"),
            PrimitiveKind.TimeSpan => Counted("long", value => $"{value}.Ticks", count => $"new {type.Code}({count})", fixedDefault, mask.Value),
            _ => Whole(type, Constant.At(type, mask.Value), fixedDefault is not null) with { DecodesInOrder = fixedDefault is not null || mask < legal.Set.Low },
        };
    }

    /// <summary>The statements that store a checked value.</summary>
    public string Store(string value) => $"{Field} = {Encode(value)};" + (HasFlag ? $"\n{Flag} = true;" : "");

    private static string Same(string expression) => expression;

    // Zero costs nothing to decode, and the type's minimum sorts first by itself.
    private static BigInteger? Spare(Primitive type, LegalValues legal) =>
        new[] { 0, type.Min, type.Max, 1, legal.Set.Intervals[0].High + 1 }.Where(ordinal => ordinal <= type.Max && !legal.Contains(ordinal)).Cast<BigInteger?>().FirstOrDefault();

    private static Storage Whole(Primitive type, Constant mask, bool hasDefault)
    {
        Func<string, string> flip = mask.Ordinal.IsZero ? Same
            : type.Max > ushort.MaxValue ? value => $"{value} ^ {mask.Code}"
            : value => $"unchecked(({type.Code})({value} ^ {mask.Code}))";
        return new(type.Code, flip, flip, hasDefault ? null : $"{Field} != 0") { VectorMask = mask.Code, HasOnePatternPerValue = true };
    }

    // Adding zero turns negative zero into zero, which leaves negative zero spare. XOR with it is negation.
    private static Storage Real(Primitive type, Constant? fixedDefault)
    {
        var (bitsType, toBits, fromBits, zero) = type.Kind == PrimitiveKind.Float
            ? ("int", $"{Converter}.SingleToInt32Bits", $"{Converter}.Int32BitsToSingle", "0f")
            : ("long", $"{Converter}.DoubleToInt64Bits", $"{Converter}.Int64BitsToDouble", "0d");
        if (fixedDefault is null)
        {
            return new(type.Code, value => $"-({value} + {zero})", field => $"-{field}", $"{toBits}({Field}) != 0") { VectorMask = $"{type.Code}.NegativeZero" };
        }

        var mask = $"{toBits}({fixedDefault.Code})";
        return fixedDefault.Ordinal.IsZero
            ? new(type.Code, value => $"{value} + {zero}", Same, null) { VectorMask = zero, HasOnePatternPerValue = true, DecodesInOrder = true }
            : new(bitsType, value => $"{toBits}({value} + {zero}) ^ {mask}", field => $"{fromBits}({field} ^ {mask})", null)
            {
                VectorMask = fixedDefault.Code,
                HasOnePatternPerValue = true,
                DecodesInOrder = true,
            };
    }

    private static Storage Counted(string fieldType, Func<string, string> count, Func<string, string> build, Constant? fixedDefault, BigInteger spare)
    {
        var mask = (fixedDefault?.Ordinal ?? spare).ToString(CultureInfo.InvariantCulture);
        return new(fieldType, value => $"{count(value)} ^ {mask}", field => build($"{field} ^ {mask}"), fixedDefault is null ? $"{Field} != 0" : null) { HasOnePatternPerValue = true };
    }

    // The bits hold the Kind as well as the ticks.
    private static Storage Moment(Primitive type, Constant? fixedDefault)
    {
        var toBits = $"{BitCast}<{type.Code}, long>";
        var mask = fixedDefault is null ? "-1" : $"{toBits}({fixedDefault.Code})";
        return new("long", value => $"{toBits}({value}) ^ {mask}", field => $"{BitCast}<long, {type.Code}>({field} ^ {mask})", fixedDefault is null ? $"{Field} != 0" : null);
    }

    private static Storage Wide(string name, Constant? fixedDefault, string spare)
    {
        var mask = fixedDefault is null ? spare : $"{Bits}.Of({fixedDefault.Code})";
        return new(Bits, value => $"{Bits}.Of({value}) ^ {mask}", field => $"({field} ^ {mask}).To{name}()", fixedDefault is null ? $"!{Field}.IsZero" : null);
    }
}
