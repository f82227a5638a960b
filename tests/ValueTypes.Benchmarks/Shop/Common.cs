// The types that every copy of Department.cs shares.
using ValueTypes;

namespace Shop;

[ValueType<Guid>, NonZero]
public readonly partial struct OrderId;

[ValueType<int>, AtLeast(1)]
public readonly partial struct CustomerId;

[ValueType<int>, InRange(1, 999), Arithmetic]
public readonly partial struct Quantity;

[ValueType<int>, AtLeast(0)]
public readonly partial struct Stock;

[ValueType<int>, InRange(0, 100)]
public readonly partial struct Percent;

[ValueType<int>, InRange(1, 5)]
public readonly partial struct Rating;

[ValueType<int>, InRange(1, 12)]
public readonly partial struct Month;

[ValueType<int>, AtLeast(1)]
public readonly partial struct PageNumber;

[ValueType<int>, InRange(1, 200)]
public readonly partial struct PageSize;

[ValueType<decimal>, AtLeast(0), DecimalPlaces(2), Arithmetic]
public readonly partial struct Money;

[ValueType<double>(Unit = "kg"), AtLeast(0)]
public readonly partial struct Weight;

[ValueType<string>, Trim, NotBlank, LengthInRange(1, 80)]
public readonly partial struct Name;

[ValueType<string>, OneOf("new", "paid", "sent")]
public readonly partial struct Status;
