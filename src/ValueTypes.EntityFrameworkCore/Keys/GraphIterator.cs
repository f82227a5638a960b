using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>Sees each entity that a context is about to track, and how it was reached.</summary>
internal sealed class GraphIterator(IEntityEntryGraphIterator inner) : IEntityEntryGraphIterator
{
    public void TraverseGraph<TState>(
        EntityEntryGraphNode<TState> node,
        Func<EntityEntryGraphNode<TState>, bool> handleNode
    )
    {
        var links = LinksToRestore(node);
        inner.TraverseGraph(node, next => TryTrack(next) || handleNode(next));
        DefaultedLinks.Restore(links);
    }

    public async Task TraverseGraphAsync<TState>(
        EntityEntryGraphNode<TState> node,
        Func<EntityEntryGraphNode<TState>, CancellationToken, Task<bool>> handleNode,
        CancellationToken cancellationToken = default
    )
    {
        var links = LinksToRestore(node);
        await inner
            .TraverseGraphAsync(
                node,
                (next, token) => TryTrack(next) ? Task.FromResult(true) : handleNode(next, token),
                cancellationToken
            )
            .ConfigureAwait(false);
        DefaultedLinks.Restore(links);
    }

    // Only Add asks for this pair of states. An entity that is found in a navigation gets its link from there.
    private static List<PropertyEntry> LinksToRestore<TState>(EntityEntryGraphNode<TState> root) =>
        root.NodeState is ValueTuple<EntityState, EntityState, bool>(EntityState.Added, EntityState.Added, _)
            ? DefaultedLinks.Of(root)
            : [];

    private static bool TryTrack<TState>(EntityEntryGraphNode<TState> node)
    {
        // EF Core passes the state that was asked for in a tuple. A walk with any other state is left alone.
        if (node.NodeState is not ValueTuple<EntityState, EntityState, bool>(var wanted, _, _))
        {
            return false;
        }

        var isItem =
            node.InboundNavigation is INavigation
            {
                IsOnDependent: false,
                ForeignKey: { IsOwnership: true, IsUnique: false }
            };
        if (isItem)
        {
            ItemNumbers.NoteOwner(node.Entry.Entity, node.SourceEntry!.Entity);
        }

        if (wanted == EntityState.Added || node.Entry.State != EntityState.Detached)
        {
            return false;
        }

        if (isItem && ItemNumbers.IsNew(node.Entry))
        {
            node.Entry.State = EntityState.Added;
        }
        else if (DefaultedKeys.IsStoredRow(node) || DefaultedLinks.IsStoredRow(node))
        {
            node.Entry.State = wanted;
        }

        return node.Entry.State != EntityState.Detached;
    }
}
