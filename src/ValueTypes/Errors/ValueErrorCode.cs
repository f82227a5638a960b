namespace ValueTypes;

/// <summary>Why input was refused or corrected. The numbers never change.</summary>
public enum ValueErrorCode
{
    /// <summary>There is no error.</summary>
    None = 0,

    /// <summary>The input is null, empty or absent.</summary>
    Missing = 1,

    /// <summary>The input is not a value of the underlying type.</summary>
    Malformed = 2,

    /// <summary>The number is NaN or an infinity.</summary>
    NotFinite = 3,

    /// <summary>The value is below the range.</summary>
    BelowMinimum = 4,

    /// <summary>The value is above the range.</summary>
    AboveMaximum = 5,

    /// <summary>The value breaks <see cref="NonZeroAttribute"/>.</summary>
    Zero = 6,

    /// <summary>The value breaks <see cref="MultipleOfAttribute"/>.</summary>
    NotMultiple = 7,

    /// <summary>The value breaks <see cref="DecimalPlacesAttribute"/>.</summary>
    TooManyDecimalPlaces = 8,

    /// <summary>The value is not in the <see cref="OneOfAttribute"/> list, or is not a member of the enum.</summary>
    NotOneOf = 9,

    /// <summary>The text is shorter than <see cref="LengthInRangeAttribute"/> allows.</summary>
    TooShort = 10,

    /// <summary>The text is longer than <see cref="LengthInRangeAttribute"/> allows.</summary>
    TooLong = 11,

    /// <summary>The text breaks <see cref="NotBlankAttribute"/>.</summary>
    Blank = 12,

    /// <summary>The text breaks <see cref="MatchesAttribute"/>.</summary>
    PatternMismatch = 13,

    /// <summary>A pattern that needs backtracking ran out of time.</summary>
    PatternTimeout = 14,

    /// <summary>A <c>Validate</c> hook gave a reason.</summary>
    Rejected = 15,

    /// <summary>A name is given more than once.</summary>
    Duplicate = 16,

    /// <summary>The text can be read in more than one way, and no option says which.</summary>
    Ambiguous = 17,

    /// <summary>A CSV row has more cells than the header.</summary>
    TooManyCells = 18,

    /// <summary>The input is past one of the <see cref="ReadOptions"/> limits.</summary>
    LimitExceeded = 19,

    /// <summary>The time breaks <see cref="UtcAttribute"/>.</summary>
    NotUtc = 20,
}
