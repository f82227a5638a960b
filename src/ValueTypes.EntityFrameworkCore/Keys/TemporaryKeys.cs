using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.ValueGeneration;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore.Keys;

/// <summary>
/// Stands in for keys until the database gives the real ones. EF Core keeps a temporary key in the change tracker,
/// and never in the entity or the database, so it is made without the type's checks.
/// </summary>
internal sealed class TemporaryKeys(IProperty key, ValueTypeAdapter adapter, ConstructorInfo uncheckedConstructor)
    : ValueGenerator
{
    private readonly ConditionalWeakTable<DbContext, Counter> _counters = [];
    private readonly Integers? _legal = Integers.Of(adapter);

    public override bool GeneratesTemporaryValues => true;

    protected override object NextValue(EntityEntry entry)
    {
        RefuseStepInSqlite(entry.Context);
        var counter = _counters.GetOrCreateValue(entry.Context);
        while (true)
        {
            var primitive = PrimitiveAt(counter.Next(entry.Context.ContextId.Lease));
            var candidate = (IValueType)uncheckedConstructor.Invoke([primitive, default(Verified)]);

            // One value at most has the bits of unset, and one is the sentinel.
            if (candidate.IsInitialized && !candidate.Equals(key.Sentinel))
            {
                return candidate;
            }
        }
    }

    private object PrimitiveAt(long position)
    {
        var type = adapter.UnderlyingType;
        if (_legal is not null)
        {
            return Integers.FromNumber(TemporaryRange.For(_legal).At(position), type);
        }

        return type switch
        {
            _ when type == typeof(float) => (float)(position - (1 << 23)),
            _ when adapter.IsNumber => Integers.FromNumber(int.MinValue + position, type),
            _ when type == typeof(Guid) => Guid.NewGuid(),
            _ when type == typeof(string) => Guid.NewGuid().ToString(),
            _ when type == typeof(DateTime) => new DateTime(position + 1),
            _ when type == typeof(DateTimeOffset) => new DateTimeOffset(position + 1, TimeSpan.Zero),
            _ => throw CannotGenerate($"EF Core has no temporary value for {type.Name}"),
        };
    }

    private void RefuseStepInSqlite(DbContext context)
    {
        var isCountedInSteps = _legal?.Step > 1 && !KeyConvention.HasDefaultSql(key);
        if (isCountedInSteps && context.Database.ProviderName == Providers.Sqlite)
        {
            throw CannotGenerate($"SQLite counts in ones, and {adapter.Rules.Name} does not");
        }
    }

    private InvalidOperationException CannotGenerate(string cause) =>
        new(
            $"{key.DeclaringType.DisplayName()}.{key.Name} cannot be generated: {cause}. "
                + "Give each entity its key, and configure it with ValueGeneratedNever()."
        );

    public sealed class Factory(IProperty key) : IValueTypeVisitor<ValueGenerator>
    {
        public ValueGenerator Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            const BindingFlags flags = BindingFlags.Instance | BindingFlags.NonPublic;
            var constructor = typeof(TSelf).GetConstructor(flags, [typeof(T), typeof(Verified)])
                ?? throw new InvalidOperationException(
                    $"{TSelf.Rules.Name} lacks the constructor that temporary keys need. "
                        + "Keep its assembly from being trimmed, or configure the key with ValueGeneratedNever()."
                );
            return new TemporaryKeys(key, ValueTypeAdapter<TSelf, T>.Instance, constructor);
        }
    }

    /// <summary>Starts again whenever a pool lends its context out.</summary>
    private sealed class Counter
    {
        private int _lease;
        private long _position;

        public long Next(int lease)
        {
            if (lease != _lease)
            {
                (_lease, _position) = (lease, 0);
            }

            return _position++;
        }
    }
}
