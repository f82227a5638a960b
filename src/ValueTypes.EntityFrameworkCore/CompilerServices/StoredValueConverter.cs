using System.ComponentModel;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Storage.Json;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using ValueTypes.EntityFrameworkCore.Storage;

namespace ValueTypes.EntityFrameworkCore.CompilerServices;

/// <summary>For compiled models: converts a value type to what the provider stores for its primitive.</summary>
/// <typeparam name="TSelf">The value type.</typeparam>
/// <typeparam name="TStored">The primitive, or what EF Core converts the primitive to.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StoredValueConverter<TSelf, TStored> : ValueConverter<TSelf, TStored>
    where TSelf : struct, IValueType
{
    /// <summary>Creates the converter.</summary>
    public StoredValueConverter()
        : this(Conversions.Standard(typeof(TSelf), typeof(TStored))) { }

    /// <summary>
    /// Creates the converter. EF Core 8 writes a converter into a compiled model as two lambdas, which cannot carry the
    /// sentinel, unless it has this constructor and <see cref="JsonReaderWriter"/>.
    /// </summary>
    public StoredValueConverter(JsonValueReaderWriter jsonReaderWriter)
        : this() => _ = jsonReaderWriter;

    internal StoredValueConverter(ValueConverter plain)
        : base(
            (Expression<Func<TSelf, TStored>>)plain.ConvertToProviderExpression,
            (Expression<Func<TStored, TSelf>>)plain.ConvertFromProviderExpression,
            plain.MappingHints
        )
    {
        var write = base.ConvertToProvider;
        var read = base.ConvertFromProvider;
        ConvertToProvider = value => UnsetSentinel.Is<TSelf>(value) ? UnsetSentinel.Literal : write(value);
        ConvertFromProvider = stored => UnsetSentinel.IsLiteral(stored) ? default(TSelf) : read(stored);
    }

    /// <summary>What a compiled model passes to the constructor, which has no use for it.</summary>
    public JsonValueReaderWriter JsonReaderWriter { get; } = JsonStringReaderWriter.Instance;

    /// <inheritdoc/>
    public override Func<object?, object?> ConvertToProvider { get; }

    /// <inheritdoc/>
    public override Func<object?, object?> ConvertFromProvider { get; }

    /// <inheritdoc/>
    public override ValueConverter ComposeWith(ValueConverter? secondConverter) =>
        secondConverter is null ? this : Conversions.AsStored(base.ComposeWith(secondConverter));
}
