using System.Collections;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.ValueGeneration;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>
/// Numbers a new item of an owned collection after its siblings, which are always loaded with their owner. An identity
/// column would change the tables that exist, and SQLite has none for part of a key.
/// </summary>
internal sealed class ItemNumbers(IProperty key, ValueTypeAdapter adapter) : ValueGenerator
{
    private static readonly ConditionalWeakTable<object, object> Owners = [];

    private readonly Integers _legal = Integers.Of(adapter)!;
    private readonly IForeignKey _ownership = ((IEntityType)key.DeclaringType).FindOwnership()!;

    public override bool GeneratesTemporaryValues => false;

    /// <summary>Saves a search of the change tracker, for an item that was reached from its owner.</summary>
    public static void NoteOwner(object item, object owner) => Owners.AddOrUpdate(item, owner);

    /// <summary>Whether an untracked item still lacks the id that we generate for it.</summary>
    public static bool IsNew(EntityEntry item)
    {
        var id = item.Metadata.FindPrimaryKey()!.Properties.FirstOrDefault(part => !part.IsForeignKey());
        return id is { ValueGenerated: ValueGenerated.Never, Sentinel: IValueType }
            && id.GetValueGeneratorFactory() is not null
            && id.GetGetter().GetClrValue(item.Entity)!.Equals(id.Sentinel);
    }

    protected override object NextValue(EntityEntry entry)
    {
        var taken = SiblingsOf(entry)
            .Select(key.GetGetter().GetClrValue)
            .Where(id => id is IValueType { IsInitialized: true })
            .Select(id => Integers.ToNumber(adapter.Unwrap(id!)));
        var next = taken.Select(number => number + _legal.Step).Append(_legal.FirstKey).Max();
        if (next > _legal.Highest)
        {
            throw new InvalidOperationException(
                $"{adapter.Rules.Name} has no value left for a new {key.DeclaringType.DisplayName()}. "
                    + $"Widen its range, or give the item its {key.Name}."
            );
        }

        return adapter.Create(Integers.FromNumber(next, adapter.UnderlyingType));
    }

    private IEnumerable<object> SiblingsOf(EntityEntry item)
    {
        if (KnownOwnerOf(item.Entity) is null)
        {
            NoteTrackedOwners(item.Context.ChangeTracker);
        }

        var owner = KnownOwnerOf(item.Entity)
            ?? throw new InvalidOperationException(
                $"{key.DeclaringType.DisplayName()}.{key.Name} cannot be generated: the item is in no tracked "
                    + "owner's collection. Add it to its owner's collection first."
            );
        return ItemsOf(owner);
    }

    // An item can have moved since it was noted.
    private object? KnownOwnerOf(object item)
    {
        if (!Owners.TryGetValue(item, out var owner) || !_ownership.PrincipalEntityType.ClrType.IsInstanceOfType(owner))
        {
            return null;
        }

        return ItemsOf(owner).Contains(item, ReferenceEqualityComparer.Instance) ? owner : null;
    }

    private IEnumerable<object> ItemsOf(object owner) =>
        (_ownership.PrincipalToDependent!.GetGetter().GetClrValue(owner) as IEnumerable)?.Cast<object>() ?? [];

    private void NoteTrackedOwners(ChangeTracker tracker)
    {
        // Listing the entries would detect changes, and that may be what brought us here.
        var detectsChanges = tracker.AutoDetectChangesEnabled;
        tracker.AutoDetectChangesEnabled = false;
        try
        {
            var owners = tracker
                .Entries()
                .Where(entry => _ownership.PrincipalEntityType.IsAssignableFrom(entry.Metadata));
            foreach (var owner in owners)
            {
                foreach (var item in ItemsOf(owner.Entity))
                {
                    NoteOwner(item, owner.Entity);
                }
            }
        }
        finally
        {
            tracker.AutoDetectChangesEnabled = detectsChanges;
        }
    }
}
