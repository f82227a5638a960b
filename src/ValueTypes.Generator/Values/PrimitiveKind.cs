namespace ValueTypes.Generator.Values;

internal enum PrimitiveKind
{
    Integer,
    Float,
    Double,
    Decimal,
    Char,
    String,
    Guid,
    DateOnly,
    TimeOnly,
    TimeSpan,
    DateTime,
    DateTimeOffset,

    /// <summary>A type about whose values nothing is known.</summary>
    Opaque,
}
