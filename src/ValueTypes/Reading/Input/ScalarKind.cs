namespace ValueTypes.Reading.Input;

/// <summary>What a member's text holds. It decides which JSON tokens fit, and how a table reads the cell.</summary>
internal enum ScalarKind
{
    /// <summary>A record or a list, which has no text of its own.</summary>
    None,

    /// <summary>A string or a character, in which spaces count.</summary>
    Text,

    /// <summary>Any other value with no kind of its own, such as a GUID or a duration.</summary>
    Word,
    Boolean,
    Enum,
    Integer,
    Real,
    Date,
    Time,
    DateTime,
    DateTimeOffset,
}
