namespace ValueTypes;

/// <summary>What a type does with a value that breaks its rules.</summary>
public enum ValuePolicy
{
    /// <summary>Refuses it.</summary>
    Refuse = 0,

    /// <summary>Takes the nearest legal value.</summary>
    Clamp = 1,

    /// <summary>Takes it modulo the range.</summary>
    Wrap = 2,

    /// <summary>Takes a neutral value.</summary>
    Fallback = 3,
}
