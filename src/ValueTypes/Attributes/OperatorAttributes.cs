using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>Generates arithmetic operators that compute the exact result, then clamp, wrap or throw.</summary>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class ArithmeticAttribute : Attribute;

/// <summary>Makes the conversion to the underlying type implicit.</summary>
[AttributeUsage(Targets.Type, Inherited = false)]
public sealed class ImplicitToPrimitiveAttribute : Attribute;
