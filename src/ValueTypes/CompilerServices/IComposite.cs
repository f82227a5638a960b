using System.ComponentModel;
using ValueTypes.Conversion;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: any value with several members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IComposite
{
    /// <summary>False for the <c>default</c>, which no constructor has seen.</summary>
    bool IsInitialized { get; }

    internal CompositeAdapter Adapter { get; }

    /// <summary>The members, in order.</summary>
    object?[] GetParts();
}

/// <summary>For generated code: a value with several members. It is read from input as a barricade is.</summary>
/// <typeparam name="TSelf">The type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IComposite<TSelf> : IComposite, IBarricade<TSelf>, IEquatable<TSelf>
    where TSelf : struct, IComposite<TSelf>
{
    CompositeAdapter IComposite.Adapter => CompositeAdapter<TSelf>.Instance;

    /// <summary>Checks the members and runs the hook. It returns null if they pass.</summary>
    static abstract string? Make(object?[] parts, out TSelf result);
}
