using System.Collections.Concurrent;

namespace ValueTypes.Sources;

/// <summary>Valid values of one type.</summary>
internal abstract class Source(string name)
{
    private const int MostTries = 20_000;

    private static readonly ConcurrentDictionary<Type, Source> ByType = new();

    private Exception? _hookFailure;

    public static Source Of(Type type)
    {
        var info = ValueTypeInfo.Find(type)
            ?? throw new ArgumentException($"{type.Name} is not a value type of ValueTypes.", nameof(type));
        return ByType.GetOrAdd(info.Type, _ => info.Accept(new Maker(info)));
    }

    public virtual object Next(Random random) =>
        TryNext(random)
        ?? throw new InvalidOperationException(
            $"No valid {name} was found in {MostTries} tries: a hook or a pattern refuses nearly everything. Give the test some values by hand.",
            _hookFailure
        );

    /// <summary>A valid value at a distance of any size from another, or that one itself.</summary>
    public virtual object Near(object value, Random random) => value;

    public abstract IEnumerable<object> Edges();

    /// <summary>The same on every run, so that edges and invalid inputs are too.</summary>
    protected static Random FixedRandom() => new(Seed: 1);

    /// <summary>
    /// False if a hook throws. One is often written for likely input, and overflows or fails to parse on the rest.
    /// </summary>
    protected bool Holds(Func<bool> check)
    {
        try
        {
            return check();
        }
        catch (Exception failure)
        {
            _hookFailure = failure;
            return false;
        }
    }

    protected object? TryNext(Random random) =>
        Enumerable.Range(0, MostTries).Select(_ => TryOnce(random)).FirstOrDefault(value => value is not null);

    /// <summary>Null if what was drawn is refused.</summary>
    protected abstract object? TryOnce(Random random);

    private sealed class Maker(ValueTypeInfo info) : IValueTypeVisitor<Source>
    {
        public Source Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull => new Wrapping(info, PrimitiveSource.For(info.Type.Name, TSelf.Rules, TSelf.IsValid));

        public Source VisitComposite<TSelf>()
            where TSelf : struct => new CompositeSource(info);
    }

    private sealed class Wrapping(ValueTypeInfo info, Source primitives) : Source(info.Type.Name)
    {
        public override object Next(Random random) => info.Create(primitives.Next(random));

        public override object Near(object value, Random random) =>
            info.Create(primitives.Near(info.Unwrap(value), random));

        public override IEnumerable<object> Edges() => primitives.Edges().Select(info.Create);

        protected override object? TryOnce(Random random) =>
            primitives.TryOnce(random) is { } primitive ? info.Create(primitive) : null;
    }
}
