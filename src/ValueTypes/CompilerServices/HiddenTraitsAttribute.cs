using System.ComponentModel;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: tells analyzers in other projects what a reference assembly does not show.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Struct)]
public sealed class HiddenTraitsAttribute : Attribute
{
    /// <summary>The type has a <c>Normalize</c> hook.</summary>
    public bool Normalizes { get; set; }

    /// <summary>The type has a <c>Validate</c> hook.</summary>
    public bool Validates { get; set; }

    /// <summary>The type was built with <c>ValueTypesStrict</c>.</summary>
    public bool Strict { get; set; }

    /// <summary>The generated members that hand-written ones replace, separated by semicolons.</summary>
    public string? Replaced { get; set; }
}
