using System.ComponentModel;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.ValueGeneration;
using ValueTypes.Conversion;
using ValueTypes.EntityFrameworkCore.Keys;

namespace ValueTypes.EntityFrameworkCore.CompilerServices;

/// <summary>For compiled models: makes the generator for a key whose type is a value type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KeyGeneratorFactory : ValueGeneratorFactory
{
    /// <inheritdoc/>
    public override ValueGenerator Create(IProperty property, ITypeBase typeBase)
    {
        ArgumentNullException.ThrowIfNull(property);
        var adapter = ValueTypeAdapter.Find(property.ClrType)
            ?? throw new ArgumentException($"{property.Name} is not a value type.", nameof(property));
        var isInteger = Integers.IsInteger(adapter.UnderlyingType);
        if (isInteger && property.ValueGenerated == ValueGenerated.Never)
        {
            return new ItemNumbers(property, adapter);
        }

        var isMadeByProvider = isInteger ? KeyConvention.UsesHiLo(property) : adapter.UnderlyingType == typeof(Guid);
        return isMadeByProvider && !KeyConvention.HasDefaultSql(property)
            ? new ProviderKeys(property, adapter)
            : adapter.Accept(new TemporaryKeys.Factory(property));
    }
}
