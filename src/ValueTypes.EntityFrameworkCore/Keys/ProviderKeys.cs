using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.ValueGeneration;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>
/// A provider makes Guids in the order that suits its indexes, but only for a property of the plain type. The same goes
/// for Hi/Lo in PostgreSQL's provider for EF Core 8. This shows it such a property, and wraps what it makes.
/// </summary>
internal sealed class ProviderKeys(IProperty key, ValueTypeAdapter adapter)
    : ValueGenerator,
        IValueTypeVisitor<Func<object, bool>>
{
    private IProperty? _plainKey;

    public override bool GeneratesTemporaryValues => false;

    public Func<object, bool> Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => value => TSelf.IsValid((T)value);

    protected override object NextValue(EntityEntry entry) => Wrap(PlainGenerator(entry.Context).Next(entry)!);

    protected override async ValueTask<object?> NextValueAsync(
        EntityEntry entry,
        CancellationToken cancellationToken
    ) => Wrap((await PlainGenerator(entry.Context).NextAsync(entry, cancellationToken).ConfigureAwait(false))!);

    private object Wrap(object value)
    {
        // A hook may admit only random Guids.
        var isRefusedGuid = value is Guid && !adapter.Accept(this)(value);
        return adapter.Create(isRefusedGuid ? Guid.NewGuid() : value);
    }

    // Asked each time, because a Hi/Lo generator uses its context's connection.
    private ValueGenerator PlainGenerator(DbContext context)
    {
        var plainKey = LazyInitializer.EnsureInitialized(ref _plainKey, () => BuildPlainKey(context));
        return context.GetService<IValueGeneratorSelector>().Select(plainKey, plainKey.DeclaringType);
    }

    private IProperty BuildPlainKey(DbContext context)
    {
        var builder = new ModelBuilder();
        var entity = builder.Entity("PlainKey");
        var property = entity.Property(adapter.UnderlyingType, key.Name).ValueGeneratedOnAdd().Metadata;
        entity.HasKey(key.Name);
        if (adapter.UnderlyingType != typeof(Guid))
        {
            CopyHiLo(builder, property);
        }

        var model = context.GetService<IModelRuntimeInitializer>().Initialize(builder.FinalizeModel());
        return model.GetEntityTypes().Single().GetProperty(key.Name);
    }

    private void CopyHiLo(ModelBuilder builder, IMutableProperty plainKey)
    {
        var model = key.DeclaringType.Model;
        foreach (var setting in model.GetAnnotations().Concat(key.GetAnnotations()).Where(IsHiLoSetting))
        {
            plainKey.SetAnnotation(setting.Name, setting.Value);
        }

        foreach (var sequence in model.GetSequences())
        {
            builder.HasSequence(sequence.Name, sequence.Schema).IncrementsBy(sequence.IncrementBy);
        }

        builder.HasDefaultSchema(model.GetDefaultSchema());

        static bool IsHiLoSetting(IAnnotation annotation) =>
            annotation.Name.Contains(":HiLo", StringComparison.Ordinal)
            || annotation.Name.EndsWith(":ValueGenerationStrategy", StringComparison.Ordinal);
    }
}
