namespace ValueTypes;

/// <summary>An incoming value that <c>Clamp</c> or <c>Fallback</c> changed.</summary>
public sealed class Correction
{
    internal Correction(Type type, object? input, object? result, ValueErrorCode code, string message)
    {
        Type = type;
        Input = input;
        Result = result;
        Code = code;
        Message = message;
    }

    /// <summary>The value type.</summary>
    public Type Type { get; }

    /// <summary>
    /// The value that came in, or its text if the underlying type cannot hold it. Null for a sensitive type.
    /// </summary>
    public object? Input { get; }

    /// <summary>The underlying value that was used. Null for a sensitive type.</summary>
    public object? Result { get; }

    /// <summary>The rule that the input broke.</summary>
    public ValueErrorCode Code { get; }

    /// <summary>The rule, the input and the result in words.</summary>
    public string Message { get; }

    /// <summary>Returns <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
