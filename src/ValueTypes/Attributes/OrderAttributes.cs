using ValueTypes.Attributes;

namespace ValueTypes;

/// <summary>
/// Gives a class or interface call-order rules, whose states are the members of one enum. They are checked at compile
/// time only. On a constructor, it gives the state that this constructor leaves.
/// </summary>
/// <param name="state">The state of a new object.</param>
[AttributeUsage(Targets.StatefulType | AttributeTargets.Constructor)]
public sealed class StartsInAttribute(object state) : Attribute
{
    /// <summary>The state of a new object.</summary>
    public object State { get; } = state;
}

/// <summary>Warns where a method drops an object that it made, or got from a factory, in any other state.</summary>
/// <param name="state">A state that the object may end in.</param>
/// <param name="others">The other such states.</param>
[AttributeUsage(Targets.StatefulType)]
public sealed class MustEndInAttribute(object state, params object[] others) : Attribute
{
    /// <summary>The states that the object may end in.</summary>
    public IReadOnlyList<object> States { get; } = [state, .. others];
}

/// <summary>Allows a member, or an argument, only in these states. On a result it is a promise.</summary>
/// <param name="state">A state that is allowed.</param>
/// <param name="others">The other such states.</param>
[AttributeUsage(Targets.Call | AttributeTargets.ReturnValue)]
public sealed class OnlyInAttribute(object state, params object[] others) : Attribute
{
    /// <summary>The states that are allowed.</summary>
    public IReadOnlyList<object> States { get; } = [state, .. others];
}

/// <summary>
/// Says which state a member leaves its object in, or an argument. An async method moves it when it is awaited.
/// </summary>
/// <param name="state">The state after the call.</param>
[AttributeUsage(Targets.Call, AllowMultiple = true)]
public sealed class MovesToAttribute(object state) : Attribute
{
    /// <summary>The state after the call.</summary>
    public object State { get; } = state;

    /// <summary>If it is set, the object moves only when the member returns this.</summary>
    public bool When { get; set; }
}
