using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>
/// With <c>Default = 1</c>, EF Core takes a link to row 1 for a link to nothing, if it is part of the entity's own key.
/// An entity that is tracked by itself, with no principal to take the key from, means row 1.
/// </summary>
internal static class DefaultedLinks
{
    public static List<PropertyEntry> Of(EntityEntryGraphNode node)
    {
        var entry = node.Entry;
        if (node.SourceEntry is not null || entry.Metadata.IsOwned())
        {
            return [];
        }

        var parts = entry.Metadata.FindPrimaryKey()?.Properties ?? [];
        return [.. parts.Where(part => IsDefaultedLink(part, entry)).Select(part => entry.Property(part))];
    }

    /// <summary>Whether an entity that is being updated, attached or removed lacks no part of its key.</summary>
    public static bool IsStoredRow(EntityEntryGraphNode node)
    {
        var links = Of(node).ConvertAll(link => link.Metadata);
        if (links.Count == 0)
        {
            return false;
        }

        var otherParts = node.Entry.Metadata.FindPrimaryKey()!.Properties.Except(links);
        return !otherParts.Any(part => Equals(part.Sentinel, node.Entry.CurrentValues[part]));
    }

    /// <summary>Replaces the temporary values that EF Core gave the links while it added their entity.</summary>
    public static void Restore(List<PropertyEntry> links)
    {
        foreach (var link in links.Where(link => link.IsTemporary))
        {
            link.CurrentValue = link.Metadata.Sentinel;
            link.IsTemporary = false;
        }
    }

    private static bool IsDefaultedLink(IProperty part, EntityEntry entry)
    {
        if (!part.IsForeignKey() || part.IsShadowProperty() || part.Sentinel is not IValueType sentinel)
        {
            return false;
        }

        var isDefault = DefaultedKeys.IsRealKey(sentinel.Adapter) && sentinel.Equals(entry.CurrentValues[part]);
        return isDefault && !part.GetContainingForeignKeys().Any(foreignKey => HasPrincipal(foreignKey, entry));
    }

    private static bool HasPrincipal(IForeignKey foreignKey, EntityEntry entry) =>
        foreignKey.DependentToPrincipal is { } navigation && entry.Reference(navigation).CurrentValue is not null;
}
