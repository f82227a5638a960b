namespace ValueTypes.Sources;

/// <summary>Values with several members.</summary>
internal sealed class CompositeSource(ValueTypeInfo info) : Source(info.Type.Name)
{
    private const int OneInForNull = 5;
    private const int OneInForAlike = 3;
    private const int TriesForEdge = 200;

    private readonly Source[] _members =
    [
        .. info.Members.Select(member => member.Rules is null ? Of(member.Type) : PrimitiveSource.For(info, member)),
    ];

    /// <summary>Each edge of each member, wherever the hook lets other members be found to go with it.</summary>
    public override IEnumerable<object> Edges()
    {
        var random = FixedRandom();
        var sample = Next(random);
        return EdgesOfMembers((object?[])info.Unwrap(sample), random).DefaultIfEmpty(sample);
    }

    protected override object? TryOnce(Random random) => TryCreate(DrawParts(random));

    private IEnumerable<object> EdgesOfMembers(object?[] sample, Random random)
    {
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

    private object?[] DrawParts(Random random)
    {
        var parts = new object?[_members.Length];
        for (var index = 0; index < parts.Length; index++)
        {
            var isNull = info.Members[index].IsNullable && random.Next(OneInForNull) == 0;
            parts[index] = isNull ? null : _members[index].Next(random);
        }

        // A hook often ties like members together, as it does the two ends of a short stay.
        var leader = random.Next(parts.Length * OneInForAlike);
        return leader < parts.Length ? WithLikeMembersNear(leader, parts[leader], parts, random) : parts;
    }

    private object? Complete(int index, object? edge, object?[] sample, Random random)
    {
        var others = Enumerable.Range(0, TriesForEdge).Select(_ => DrawParts(random));
        var nearby = Enumerable.Range(0, TriesForEdge).Select(_ => WithLikeMembersNear(index, edge, sample, random));
        object?[][] plainest =
        [
            [.. sample],
            WithLikeMembers(index, sample, _ => edge),
        ];
        foreach (var parts in plainest.Concat(nearby).Concat(others))
        {
            parts[index] = edge;
            if (TryCreate(parts) is { } value)
            {
                return value;
            }
        }

        return null;
    }

    private object?[] WithLikeMembersNear(int index, object? part, object?[] parts, Random random)
    {
        var areEqual = random.Next(OneInForAlike) == 0;
        return WithLikeMembers(index, parts, other =>
            part is null || areEqual || other == index ? part : _members[other].Near(part, random)
        );
    }

    private object?[] WithLikeMembers(int index, object?[] parts, Func<int, object?> partFor) =>
        [.. parts.Select((own, other) => BareType(other) == BareType(index) ? partFor(other) : own)];

    private Type BareType(int index) =>
        Nullable.GetUnderlyingType(info.Members[index].Type) ?? info.Members[index].Type;

    private object? TryCreate(object?[] parts)
    {
        object? value = null;
        return Holds(() => info.TryCreate(parts, out value, out _)) ? value : null;
    }
}
