namespace ValueTypes.Reading.Input;

internal enum ScalarKind
{
    None,
    Text,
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
