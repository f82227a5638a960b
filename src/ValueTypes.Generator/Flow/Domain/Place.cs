namespace ValueTypes.Generator.Flow.Domain;

/// <summary>
/// Somewhere a value is kept: a variable or the compiler's temporary, or a property of one that cannot change.
/// </summary>
internal readonly record struct Place(object Root, string? Member = null);
