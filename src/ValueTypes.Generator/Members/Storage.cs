namespace ValueTypes.Generator.Members;

/// <summary>How a value sits in its struct. <see cref="StorageLayouts"/> chooses it.</summary>
internal sealed record Storage
{
    public required string FieldType { get; init; }

    /// <summary>Turns an expression for the value into one for the field.</summary>
    public Func<string, string> Encode { get; init; } = value => value;

    /// <summary>Turns an expression for the field into one for the value.</summary>
    public Func<string, string> Decode { get; init; } = field => field;

    /// <summary>
    /// The test that tells a value from an unset one. Null if the type has a Default, and so is always set.
    /// </summary>
    public string? IsSet { get; init; }

    public bool HasFlag => IsSet == Names.FlagField;

    /// <summary>
    /// The mask as a value of the underlying type, where a vector of that type can be stored directly.
    /// </summary>
    public string? VectorMask { get; init; }

    /// <summary>
    /// Turns an expression for the field into one that is equal exactly for equal values, unset ones included. Null if
    /// there is none.
    /// </summary>
    public Func<string, string>? EqualityKey { get; init; }

    /// <summary>The same for order, with unset first.</summary>
    public Func<string, string>? OrderKey { get; init; }

    /// <summary>The statements that store a checked value.</summary>
    public string[] Store(string value)
    {
        var assignment = $"{Names.ValueField} = {Encode(value)};";
        return HasFlag ? [assignment, $"{Names.FlagField} = true;"] : [assignment];
    }
}
