namespace ValueTypes.Sources;

/// <summary>Values with several members.</summary>
internal sealed class CompositeSource(ValueTypeInfo info) : Source(info.Type.Name)
{
    private const int OneInForNull = 5;
    private const int OneInForRepeat = 4;
    private const int TriesForEdge = 100;

    private readonly Source[] _members =
    [
        .. info.Members.Select(member => member.Rules is null ? Of(member.Type) : PrimitiveSource.For(info, member)),
    ];

    /// <summary>Each edge of each member, wherever the hook lets other members be found to go with it.</summary>
    public override IEnumerable<object> Edges()
    {
        var random = FixedRandom();
        var sample = (object?[])info.Unwrap(Next(random));
        for (var index = 0; index < _members.Length; index++)
        {
            IEnumerable<object?> edges = _members[index].Edges();
            foreach (var edge in info.Members[index].IsNullable ? edges.Append(null) : edges)
            {
                if (Complete(index, edge, sample, random) is { } value)
                {
                    yield return value;
                }
            }
        }
    }

    protected override object? TryOnce(Random random) => TryCreate(DrawParts(random));

    private object?[] DrawParts(Random random)
    {
        var parts = new object?[_members.Length];
        for (var index = 0; index < parts.Length; index++)
        {
            var isNull = info.Members[index].IsNullable && random.Next(OneInForNull) == 0;
            parts[index] = isNull ? null : _members[index].Next(random);
        }

        // A hook often ties like members together, as it does the two ends of a short stay.
        var repeated = random.Next(parts.Length * OneInForRepeat);
        return repeated < parts.Length ? WithLikeMembersAs(repeated, parts[repeated], parts) : parts;
    }

    private object? Complete(int index, object? edge, object?[] sample, Random random)
    {
        var others = Enumerable.Range(0, TriesForEdge).Select(_ => DrawParts(random));
        foreach (var parts in others.Prepend(WithLikeMembersAs(index, edge, sample)).Prepend([.. sample]))
        {
            parts[index] = edge;
            if (TryCreate(parts) is { } value)
            {
                return value;
            }
        }

        return null;
    }

    private object?[] WithLikeMembersAs(int index, object? part, object?[] parts) =>
        [.. parts.Select((own, other) => info.Members[other].Type == info.Members[index].Type ? part : own)];

    private object? TryCreate(object?[] parts) => info.TryCreate(parts, out var value, out _) ? value : null;
}
