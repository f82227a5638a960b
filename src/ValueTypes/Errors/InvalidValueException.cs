namespace ValueTypes;

/// <summary>A constructor, cast or operator was given a value that breaks the type's rules.</summary>
public sealed class InvalidValueException : ArgumentException
{
    /// <summary>Reports a refusal, as a value type's own constructor does.</summary>
    /// <param name="error">What a <c>TryCreate</c> or <c>TryParse</c> gave as the cause.</param>
    public InvalidValueException(ValueError error)
        : base(error.Message) => Error = error;

    /// <summary>Why the value was refused.</summary>
    public ValueError Error { get; }
}
