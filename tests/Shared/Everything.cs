using ValueTypes;

namespace Domain;

[ValueType<sbyte>, AtLeast(-100)]
public partial struct VSByte;

[ValueType<byte>, AtMost(200)]
public partial struct VByte;

[ValueType<short>, NonZero]
public partial struct VShort;

[ValueType<ushort>, MultipleOf(5)]
public partial struct VUShort;

[ValueType<uint>, GreaterThan(0)]
public partial struct VUInt;

[ValueType<long>, LessThan(0)]
public partial struct VLong;

[ValueType<ulong>, AtLeast(1)]
public partial struct VULong;

[ValueType<float>, InRange(0, 0.1)]
public partial struct VFloat;

[ValueType<decimal>, GreaterThan(0)]
public partial struct VDecimal;

[ValueType<string>, NotBlank, LengthInRange(4, 40)]
public partial struct VString;

[ValueType<string>, OneOf("it's", "\"; --\\")]
public partial struct VQuoted;

[ValueType<char>, InRange('A', 'z')]
public partial struct VChar;

[ValueType<TimeOnly>, AtLeast("08:00")]
public partial struct VTime;

[ValueType<TimeSpan>, GreaterThan("00:00:00")]
public partial struct VDuration;

[ValueType<DateTime>, AtLeast("2021-04-30T14:30:00")]
public partial struct VDateTime;

[ValueType<DateTimeOffset>, AtLeast("2021-04-30T16:30:00+02:00")]
public partial struct VMoment;

[ValueType<int>, AtLeast(1)]
public partial struct CustomerId;

/// <summary>Every underlying type, with values that sit on their bounds.</summary>
public sealed record Everything
{
    public int Id { get; init; } = 1;
    public VSByte A { get; init; } = new(-100);
    public VByte B { get; init; } = new(200);
    public VShort C { get; init; } = new(short.MinValue);
    public VUShort D { get; init; } = new(65_535);
    public Month E { get; init; } = new(12);
    public VUInt F { get; init; } = new(uint.MaxValue);
    public VLong G { get; init; } = new(long.MinValue);
    public VULong H { get; init; } = new(long.MaxValue);
    public VFloat I { get; init; } = new(0.1f);
    public Temperature_C J { get; init; } = new(-273.15);
    public VDecimal K { get; init; } = new(1234567890.123456789012345670m);
    public VString L { get; init; } = new("😀😀");
    public VString M { get; init; } = new("2021-04-30T14:30:00+02:00");
    public VQuoted N { get; init; } = new("\"; --\\");
    public VChar O { get; init; } = new('_');
    public OrderId P { get; init; } = new(new("11111111-2222-3333-4444-555555555555"));
    public ThisCentury Q { get; init; } = ThisCentury.MinValue;
    public VTime R { get; init; } = VTime.MinValue;
    public VDuration S { get; init; } = new(new(10, 2, 3, 4, 5));
    public VDateTime T { get; init; } = new(new(2021, 4, 30, 14, 30, 0, DateTimeKind.Utc));
    public VMoment U { get; init; } = new(new(2021, 4, 30, 14, 30, 0, TimeSpan.Zero));
    public Month? V { get; init; }
    public Month? W { get; init; } = new(1);

    public static readonly Guid LastGuid = new("ffffffff-ffff-ffff-ffff-ffffffffffff");

    /// <summary>Differs in every member, so that one left at its initial value shows.</summary>
    public static Everything Other { get; } =
        new()
        {
            Id = 2,
            A = new(1),
            B = new(2),
            C = new(3),
            D = new(5),
            E = new(5),
            F = new(6),
            G = new(-7),
            H = new(8),
            I = new(0.09f),
            J = new(10.1),
            K = new(0.0000000000000000000000000011m),
            L = new("text"),
            M = new("2021-04-30"),
            N = new("it's"),
            O = new('Z'),
            P = new(LastGuid),
            Q = ThisCentury.MaxValue,
            R = new(new(23, 59, 59, 999)),
            S = new(TimeSpan.FromSeconds(1)),
            T = new(new(2030, 1, 2, 3, 4, 5, 678, DateTimeKind.Utc)),
            U = new(new(2030, 1, 2, 3, 4, 5, 678, TimeSpan.Zero)),
            V = new(2),
            W = new(3),
        };
}
