using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.ValueGeneration;
using ValueTypes.Conversion;

namespace ValueTypes.EntityFrameworkCore;

/// <summary>
/// Stands in for keys until the database gives the real ones. EF Core's own stand-ins are negative, which a
/// positive-only key refuses. These are legal values from the top half of the range, which a database that counts
/// upwards reaches last.
/// </summary>
internal sealed class TemporaryKeys(ValueTypeAdapter adapter)
    : ValueGenerator,
        IValueTypeVisitor<(decimal Lowest, decimal Highest, decimal Step)>
{
    private const int MostTries = 10_000;

    private readonly ConditionalWeakTable<DbContext, StrongBox<long>> _counts = [];

    public override bool GeneratesTemporaryValues => true;

    public (decimal Lowest, decimal Highest, decimal Step) Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull =>
        (Number(TSelf.Rules.Lowest), Number(TSelf.Rules.Highest), Math.Max(Number(TSelf.Rules.MultipleOf), 1));

    protected override object NextValue(EntityEntry entry)
    {
        var (lowest, highest, step) = adapter.Accept(this);
        var count = _counts.GetOrCreateValue(entry.Context);
        for (var tries = 0; tries < MostTries; tries++)
        {
            var keysInTopHalf = decimal.Floor((highest - lowest) / step / 2) + 1;
            var stepsDown = count.Value++ % keysInTopHalf;
            var candidate = highest - (step * stepsDown);
            if (adapter.TryParse(candidate.ToString(CultureInfo.InvariantCulture), null, out var key, out _))
            {
                return key;
            }
        }

        throw new InvalidOperationException(
            $"The rules of {adapter.Rules.Name} leave no temporary key. "
                + "Give each entity its key, and configure it with ValueGeneratedNever()."
        );
    }

    private static decimal Number(object? value) => Convert.ToDecimal(value, CultureInfo.InvariantCulture);
}
