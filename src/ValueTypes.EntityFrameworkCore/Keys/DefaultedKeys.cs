using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>
/// With <c>Default = 1</c>, a new entity and row 1 have the same key, and EF Core takes both for new. What was asked
/// of the context tells them apart.
/// </summary>
internal static class DefaultedKeys
{
    /// <summary>Whether the type's default can be a stored key. A default of zero is EF Core's own "no key".</summary>
    public static bool IsRealKey(ValueTypeAdapter adapter) => adapter.Accept(new DefaultIsNotZero());

    /// <summary>Whether an entity that is being updated, attached or removed is the row with the default key.</summary>
    public static bool IsStoredRow(EntityEntryGraphNode node)
    {
        var entry = node.Entry;
        if (FindDefaultedKey(entry) is not { } key || entry.IsKeySet)
        {
            return false;
        }

        if (node.SourceEntry is null)
        {
            return true;
        }

        if (IsNewDependent(node))
        {
            return false;
        }

        var name = entry.Metadata.DisplayName();
        throw new InvalidOperationException(
            $"A related {name} may be new or stored: its {key.Name} is the Default of its type, which is also a real "
                + $"key. Call Add, Update or Attach on that {name} first, or take the Default off the type."
        );
    }

    private static IProperty? FindDefaultedKey(EntityEntry entry)
    {
        if (entry.Metadata.FindPrimaryKey()?.Properties is not [{ ValueGenerated: ValueGenerated.OnAdd } key])
        {
            return null;
        }

        var isDefaulted = key.Sentinel is IValueType sentinel && IsRealKey(sentinel.Adapter);
        return isDefaulted && !key.IsShadowProperty() ? key : null;
    }

    // A stored dependent already refers to its principal.
    private static bool IsNewDependent(EntityEntryGraphNode node)
    {
        if (node.InboundNavigation is not INavigation { IsOnDependent: false, ForeignKey: var foreignKey })
        {
            return false;
        }

        var principal = node.SourceEntry!;
        if (principal.State == EntityState.Added)
        {
            return true;
        }

        return foreignKey
            .Properties.Zip(foreignKey.PrincipalKey.Properties)
            .Where(pair => !pair.First.IsShadowProperty())
            .Any(pair => !Equals(node.Entry.CurrentValues[pair.First], principal.CurrentValues[pair.Second]));
    }

    private sealed class DefaultIsNotZero : IValueTypeVisitor<bool>
    {
        public bool Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull =>
            default(TSelf).IsInitialized && !EqualityComparer<T>.Default.Equals(default(TSelf).Value, default);
    }
}
