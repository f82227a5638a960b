namespace ValueTypes;

/// <summary>Why a value was refused. The <c>default</c> means no error.</summary>
public readonly record struct ValueError
{
    private readonly string? _message;

    internal ValueError(ValueErrorCode code, string message)
    {
        Code = code;
        _message = message;
    }

    /// <summary>The cause.</summary>
    public ValueErrorCode Code { get; }

    /// <summary>A sentence that names the type, the value and what is allowed.</summary>
    public string Message => _message ?? "";

    /// <summary>Returns <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
