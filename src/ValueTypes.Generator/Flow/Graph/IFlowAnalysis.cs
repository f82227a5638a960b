using Microsoft.CodeAnalysis.FlowAnalysis;

namespace ValueTypes.Generator.Flow.Graph;

/// <summary>The states in which a block is left. Null is a way out that cannot be taken.</summary>
internal readonly record struct BlockExits<TState>(TState? Jump, TState? FallThrough)
    where TState : class;

/// <summary>
/// What <see cref="GraphWalker{TState}"/> needs from an analysis. It may change any state that it is given.
/// </summary>
/// <typeparam name="TState">What the analysis knows at one point of a function.</typeparam>
internal interface IFlowAnalysis<TState>
    where TState : class
{
    /// <summary>Discards the findings so far, since only those of the last sweep hold.</summary>
    void BeginSweep();

    TState Entry();

    /// <summary>A state that holds whatever has happened.</summary>
    TState Unknown();

    /// <summary>A new state that holds wherever in a <c>try</c> statement an exception is thrown.</summary>
    /// <param name="statement">The try block together with its handlers.</param>
    /// <param name="before">The state as it begins, which must not be changed.</param>
    TState InHandler(ControlFlowRegion statement, TState before);

    TState Join(List<TState> states);

    /// <summary>Turns the state before a loop into one that holds on every turn.</summary>
    /// <param name="head">The block at the top of the loop.</param>
    /// <param name="state">The state before the loop.</param>
    /// <param name="isSettled">Whether no loop grows any more.</param>
    void EnterLoop(BasicBlock head, TState state, bool isSettled);

    /// <summary>
    /// Takes in a state that goes round again. Returns true if the top of the loop did not allow for it.
    /// </summary>
    bool RepeatLoop(BasicBlock head, TState state);

    BlockExits<TState> Transfer(BasicBlock block, TState state);

    /// <summary>Applies what happens along a branch, such as variables going out of scope.</summary>
    void Follow(ControlFlowBranch branch, TState state);
}
