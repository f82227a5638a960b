namespace ValueTypes;

/// <summary>One fault in a record's input, or one correction that was made to it.</summary>
public sealed record InputError
{
    internal InputError(string path, ValueErrorCode code, string message)
    {
        Path = path;
        Code = code;
        Message = message;
    }

    /// <summary>The member, such as <c>stops[1].month</c>. It is empty for the record as a whole.</summary>
    public string Path { get; }

    /// <summary>The cause.</summary>
    public ValueErrorCode Code { get; }

    /// <summary>What was wrong, in words.</summary>
    public string Message { get; }

    /// <summary>The path and the message.</summary>
    public override string ToString() => Path.Length == 0 ? Message : $"{Path}: {Message}";
}
