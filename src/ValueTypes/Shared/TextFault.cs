namespace ValueTypes.Shared;

/// <summary>Why text is not a value of a primitive type.</summary>
internal enum TextFault
{
    None,
    Empty,
    TooLong,
    Unreadable,
    Comma,
    Grouping,
    Suffix,
    Percent,
    Currency,
    Accounting,
    Encoding,
    TooLarge,
    TooSmall,
}
