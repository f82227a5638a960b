namespace ValueTypes;

/// <summary><c>Parse</c> was given text that is not a valid value.</summary>
public sealed class ValueFormatException : FormatException
{
    internal ValueFormatException(ValueError error)
        : base(error.Message) => Error = error;

    /// <summary>Why the text was refused.</summary>
    public ValueError Error { get; }
}
