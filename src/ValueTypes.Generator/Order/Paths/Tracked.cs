using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Order.Paths;

/// <summary>Whose an object is, which decides how sure we can be of its state.</summary>
internal enum Holding
{
    /// <summary>This method made it, or got it from a factory, and nothing else has it.</summary>
    Owned,

    /// <summary>It was given under a contract.</summary>
    Lent,

    /// <summary>Other code can reach it, so any call may change its state.</summary>
    Shared,
}

/// <summary>An object with call-order rules, on one path.</summary>
/// <param name="Type">The most exact type that is known.</param>
/// <param name="Holding">Whose it is.</param>
/// <param name="State">Null if unknown.</param>
internal sealed record Tracked(ITypeSymbol Type, Holding Holding, string? State)
{
    /// <summary>
    /// Its fault has been reported, or it turned out to be null. It counts for nothing until it moves.
    /// </summary>
    public bool IsVoid { get; init; }

    /// <summary>The object that this may be under another name.</summary>
    public object? MayBe { get; init; }

    /// <summary>An async method that is to move it, and has not been awaited.</summary>
    public string? Unawaited { get; init; }

    public History History { get; init; } = new(null, null);

    public Tracked Forgotten() => new(Type, Holding.Shared, null) { MayBe = MayBe };
}

/// <summary>How an object came to be in its state. All histories are equal, so that paths still merge.</summary>
/// <param name="Cause">Such as "Shutdown". Null if it has not moved.</param>
/// <param name="Place">Where it moved, or else where it came from.</param>
internal sealed record History(string? Cause, SyntaxNode? Place)
{
    /// <summary>Whether the cause is a call with <c>When</c>, whose other result leads elsewhere.</summary>
    public bool DependsOnResult { get; init; }

    public bool Equals(History? other) => other is not null;

    public override int GetHashCode() => 0;
}
