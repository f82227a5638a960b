using System.Globalization;
using System.Numerics;

namespace ValueTypes.Generator.Values;

/// <summary>
/// An underlying type. Every value except a string has an <see cref="Ordinals">ordinal</see>, a whole number that keeps
/// its order, so one exact piece of code handles the ranges of all types.
/// </summary>
internal sealed class Primitive
{
    public static readonly Primitive Byte = Integer("Byte", "byte", byte.MinValue, byte.MaxValue);
    public static readonly Primitive Int = Integer("Int32", "int", int.MinValue, int.MaxValue);
    public static readonly Primitive UInt = Integer("UInt32", "uint", uint.MinValue, uint.MaxValue);
    public static readonly Primitive ULong = Integer("UInt64", "ulong", ulong.MinValue, ulong.MaxValue);
    public static readonly Primitive Float = Real(PrimitiveKind.Float, "Single", "float", Ordinals.Of(float.MaxValue));
    public static readonly Primitive Double = Real(
        PrimitiveKind.Double,
        "Double",
        "double",
        Ordinals.Of(double.MaxValue)
    );

    public static readonly Primitive String = new("String", "string", PrimitiveKind.String, 0, 0);
    public static readonly Primitive Opaque = new(
        "Object",
        "object",
        PrimitiveKind.Opaque,
        long.MinValue,
        long.MaxValue
    );

    private static readonly Dictionary<string, Primitive> ByClrName = new[]
    {
        Integer("SByte", "sbyte", sbyte.MinValue, sbyte.MaxValue),
        Byte,
        Integer("Int16", "short", short.MinValue, short.MaxValue),
        Integer("UInt16", "ushort", ushort.MinValue, ushort.MaxValue),
        Int,
        UInt,
        Integer("Int64", "long", long.MinValue, long.MaxValue),
        ULong,
        Float,
        Double,
        Real(PrimitiveKind.Decimal, "Decimal", "decimal", Ordinals.Of(decimal.MaxValue)),
        new("Char", "char", PrimitiveKind.Char, 0, ushort.MaxValue),
        String,
        Named(PrimitiveKind.Guid, 0, (BigInteger.One << 128) - 1),
        Named(PrimitiveKind.DateOnly, 0, DateTime.MaxValue.Ticks / TimeSpan.TicksPerDay),
        Named(PrimitiveKind.TimeOnly, 0, TimeSpan.TicksPerDay - 1),
        Named(PrimitiveKind.TimeSpan, long.MinValue, long.MaxValue),
        Named(PrimitiveKind.DateTime, 0, DateTime.MaxValue.Ticks),
        Named(PrimitiveKind.DateTimeOffset, 0, DateTime.MaxValue.Ticks),
    }.ToDictionary(primitive => primitive._clrName);

    private readonly string _clrName;

    private Primitive(string clrName, string code, PrimitiveKind kind, BigInteger min, BigInteger max)
    {
        _clrName = clrName;
        Code = code;
        Kind = kind;
        Min = min;
        Max = max;
    }

    /// <summary>How generated code names the type.</summary>
    public string Code { get; }

    /// <summary>How messages name the type.</summary>
    public string Name => Code.StartsWith("global::", StringComparison.Ordinal) ? _clrName : Code;

    public PrimitiveKind Kind { get; }

    /// <summary>The ordinal of the lowest finite value.</summary>
    public BigInteger Min { get; }

    /// <summary>The ordinal of the highest finite value.</summary>
    public BigInteger Max { get; }

    public bool IsInteger => Kind == PrimitiveKind.Integer;

    public bool IsIntegral => Kind is PrimitiveKind.Integer or PrimitiveKind.Char;

    public bool IsFloatingPoint => Kind is PrimitiveKind.Float or PrimitiveKind.Double;

    public bool IsDecimal => Kind == PrimitiveKind.Decimal;

    public bool IsNumber => IsInteger || IsFloatingPoint || IsDecimal;

    /// <summary>Whether the language has arithmetic operators and numeric conversions for it.</summary>
    public bool IsNumberOrChar => IsNumber || IsIntegral;

    public bool IsString => Kind == PrimitiveKind.String;

    public bool IsOrdered => Kind is not (PrimitiveKind.String or PrimitiveKind.Guid or PrimitiveKind.Opaque);

    public static Primitive? FromClrName(string name) => ByClrName.TryGetValue(name, out var found) ? found : null;

    /// <summary>Whether the ordinal is that of a finite value of this type.</summary>
    public bool Holds(BigInteger ordinal) => ordinal >= Min && ordinal <= Max;

    public bool Holds(IntervalSet ordinals) => ordinals.Low >= Min && ordinals.High <= Max;

    /// <summary>
    /// The code that compares <c>value</c> with an ordinal, without building a date or time to do so.
    /// </summary>
    public string CompareCode(string symbol, BigInteger ordinal)
    {
        var digits = ordinal.ToString(CultureInfo.InvariantCulture);
        return Kind switch
        {
            // The only test of a Guid's ordinal is the one that keeps out zero.
            PrimitiveKind.Guid => "value != global::System.Guid.Empty",
            PrimitiveKind.DateOnly => $"value.DayNumber {symbol} {digits}",
            PrimitiveKind.DateTimeOffset => $"value.UtcTicks {symbol} {digits}L",
            PrimitiveKind.TimeOnly or PrimitiveKind.TimeSpan or PrimitiveKind.DateTime =>
                $"value.Ticks {symbol} {digits}L",
            _ => $"value {symbol} {Constant.At(this, ordinal).Code}",
        };
    }

    private static Primitive Integer(string clrName, string keyword, BigInteger min, BigInteger max) =>
        new(clrName, keyword, PrimitiveKind.Integer, min, max);

    private static Primitive Real(PrimitiveKind kind, string clrName, string keyword, BigInteger max) =>
        new(clrName, keyword, kind, -max, max);

    private static Primitive Named(PrimitiveKind kind, BigInteger min, BigInteger max) =>
        new(kind.ToString(), $"global::System.{kind}", kind, min, max);
}
