namespace ValueTypes;

/// <summary>A constructor, cast or operator was given a value that breaks the type's rules.</summary>
public sealed class InvalidValueException : ArgumentException
{
    internal InvalidValueException(ValueError error)
        : base(error.Message) => Error = error;

    /// <summary>Why the value was refused.</summary>
    public ValueError Error { get; }
}
