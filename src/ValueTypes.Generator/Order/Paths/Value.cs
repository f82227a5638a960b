using System.Collections.Immutable;
using System.Numerics;
using Microsoft.CodeAnalysis;
using ValueTypes.Generator.Order.Declared;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Order.Paths;

/// <summary>What an expression gives on one path.</summary>
internal abstract record Value
{
    /// <summary>The objects whose fate is in the hands of whoever holds this value.</summary>
    public virtual IEnumerable<object> Objects => [];

    /// <summary>An object that has call-order rules.</summary>
    public sealed record Instance(object Id) : Value
    {
        public override IEnumerable<object> Objects => [Id];
    }

    /// <summary>An integer or enum member. False and null are 0, and true is 1.</summary>
    public sealed record Known(BigInteger Number) : Value
    {
        /// <summary>The objects whose state this result tells.</summary>
        public EquatableArray<object> TellsOf { get; init; }

        public override IEnumerable<object> Objects => TellsOf;

        public static Known Of(bool truth) => new(truth ? 1 : 0);
    }

    /// <summary>Anything else. Two are the same value if they have the same key.</summary>
    /// <param name="Key">The variable that first held it, or the operation that gave it.</param>
    /// <param name="Sources">The parameters, members and objects that it was worked out from.</param>
    public sealed record Unknown(object Key, ImmutableHashSet<object> Sources) : Value
    {
        public bool Equals(Unknown? other) => Key.Equals(other?.Key);

        public override int GetHashCode() => Key.GetHashCode();
    }

    /// <summary>The task of a call whose moves wait for it to be awaited.</summary>
    public sealed record Pending(Invocation Call) : Value
    {
        public override IEnumerable<object> Objects => Call.Uses.Select(use => use.Id);
    }
}

/// <summary>A call, and the objects that it was given.</summary>
internal sealed record Invocation(IOperation Operation, IMethodSymbol Method, EquatableArray<Use> Uses)
{
    /// <summary>The object that it was called on, if that has rules.</summary>
    public object? Receiver { get; init; }
}

internal sealed record Use(object Id, Step Step);
