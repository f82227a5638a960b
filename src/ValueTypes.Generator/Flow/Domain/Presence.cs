namespace ValueTypes.Generator.Flow.Domain;

/// <summary>Whether the out value of a Try method was set.</summary>
internal enum Presence
{
    Present,
    Failed,
    MaybeFailed,
}
