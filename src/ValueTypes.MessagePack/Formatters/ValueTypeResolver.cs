using System.Collections.Concurrent;
using MessagePack;
using MessagePack.Formatters;

namespace ValueTypes.Formatters;

/// <summary>Stands in front of the application's resolver, which would take a value type apart.</summary>
internal sealed class ValueTypeResolver(IFormatterResolver inner) : IFormatterResolver, IValueTypeVisitor<object?>
{
    private readonly ConcurrentDictionary<Type, object?> _formatters = new();

    public IMessagePackFormatter<T>? GetFormatter<T>()
    {
        if (Known<T>.Info is not { } info)
        {
            return inner.GetFormatter<T>();
        }

        return (IMessagePackFormatter<T>?)
            _formatters.GetOrAdd(
                typeof(T),
                static (_, state) => state.info.Accept(state.Resolver),
                (info, Resolver: this)
            );
    }

    public object? Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => HandWritten<TSelf>() ?? new ValueFormatter<TSelf, T>(inner);

    public object? VisitComposite<TSelf>()
        where TSelf : struct => HandWritten<TSelf>() ?? new CompositeFormatter<TSelf>(this);

    /// <summary>The application's own formatter for the type. Its stored data is in that form.</summary>
    private IMessagePackFormatter<T>? HandWritten<T>() =>
        Primitives.TryFind<T>(inner) is { } formatter && !Primitives.IsAutomatic(formatter) ? formatter : null;

    private static class Known<T>
    {
        // MessagePack's own formatter for a nullable comes back here for the value.
        public static readonly ValueTypeInfo? Info = Nullable.GetUnderlyingType(typeof(T)) is null
            ? ValueTypeInfo.Find(typeof(T))
            : null;
    }
}
