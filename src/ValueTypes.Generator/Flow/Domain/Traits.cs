namespace ValueTypes.Generator.Flow.Domain;

/// <summary>What is certain of a value, although neither its ordinal nor its text shows it.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>An object other than a string, which is not null.</summary>
    NotNull = 1,

    /// <summary>A <c>DateTime</c> of kind UTC, or a <c>DateTimeOffset</c> with no offset.</summary>
    Utc = 2,
}
