using System.Collections;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Update;
using ValueTypes.CompilerServices;

namespace ValueTypes.EntityFrameworkCore.Composites;

/// <summary>
/// Keeps a value with several members valid as it is saved. This runs after change detection and the application's
/// interceptors, and before any command is sent.
/// </summary>
internal sealed class SaveGuard(ICommandBatchPreparer inner) : ICommandBatchPreparer, IResettableService
{
    public IEnumerable<ModificationCommandBatch> BatchCommands(
        IList<IUpdateEntry> entries,
        IUpdateAdapter updateAdapter
    )
    {
        foreach (var entry in entries.Where(entry => entry.EntityState is EntityState.Added or EntityState.Modified))
        {
            foreach (var property in entry.EntityType.GetComplexProperties())
            {
                Guard(entry, property, entry.ToEntityEntry().Entity);
            }
        }

        return inner.BatchCommands(entries, updateAdapter);
    }

    public IEnumerable<ModificationCommandBatch> CreateCommandBatches(
        IEnumerable<IReadOnlyModificationCommand> commandSet,
        bool moreCommandSets
    ) => inner.CreateCommandBatches(commandSet, moreCommandSets);

    // Later versions of the interface include these.
    public void ResetState() => (inner as IResettableService)?.ResetState();

    public Task ResetStateAsync(CancellationToken cancellationToken = default) =>
        (inner as IResettableService)?.ResetStateAsync(cancellationToken) ?? Task.CompletedTask;

    private static bool HoldsComposite(IComplexProperty property) =>
        property.ComplexType.ClrType.IsAssignableTo(typeof(IComposite))
        || property.ComplexType.GetComplexProperties().Any(HoldsComposite);

    private static object? ValueOf(IComplexProperty property, object owner) =>
        property.FieldInfo is { } field ? field.GetValue(owner) : property.PropertyInfo?.GetValue(owner);

    private static void Guard(IUpdateEntry entry, IComplexProperty property, object owner)
    {
        if (!HoldsComposite(property) || ValueOf(property, owner) is not { } value)
        {
            return;
        }

        if (CompositeMember.IsCollection(property))
        {
            CheckAll(property, owner);
            return;
        }

        // An entity that was attached to change one column need not have its other values.
        var columns = CompositeMember.Leaves(property.ComplexType).ToList();
        var isAdded = entry.EntityState == EntityState.Added;
        if (value is IComposite composite && (isAdded || columns.Exists(entry.IsModified)))
        {
            Check(composite);
            if (!isAdded && CompositeMember.AreTied(composite.Adapter))
            {
                SaveWhole(entry, columns);
            }
        }

        foreach (var nested in property.ComplexType.GetComplexProperties())
        {
            Guard(entry, nested, value);
        }
    }

    // Two contexts that each changed one member would otherwise leave a mixture that neither has checked.
    private static void SaveWhole(IUpdateEntry entry, List<IProperty> columns)
    {
        foreach (var column in columns.Where(column => column.GetAfterSaveBehavior() == PropertySaveBehavior.Save))
        {
            entry.SetPropertyModified(column);
        }
    }

    private static void CheckAll(IComplexProperty property, object owner)
    {
        var value = ValueOf(property, owner);
        var items =
            CompositeMember.IsCollection(property) && value is IEnumerable collection ? collection : new[] { value };
        foreach (var item in items.OfType<object>())
        {
            if (item is IComposite composite)
            {
                Check(composite);
            }

            foreach (var nested in property.ComplexType.GetComplexProperties())
            {
                CheckAll(nested, item);
            }
        }
    }

    // The change tracker can set a single member behind the constructor's back.
    private static void Check(IComposite value)
    {
        var adapter = value.Adapter;
        var parts = adapter.PartsOf(value);
        var names = Array.ConvertAll(adapter.Members, member => member.DeclaredName);
        var faults = new List<InputError>();
        if (adapter.TryCreate(parts, names, faults) is null)
        {
            throw new InvalidValueException(new(faults[0].Code, faults[0].Message));
        }
    }
}
