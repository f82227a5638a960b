using System.ComponentModel;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: selects the private constructor, whose argument has already been checked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Verified;
