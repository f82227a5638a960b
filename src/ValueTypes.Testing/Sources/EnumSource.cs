using System.Globalization;

namespace ValueTypes.Sources;

/// <summary>An enum's members, and the combinations of its flags.</summary>
internal sealed class EnumSource<T>(Subject<T> subject) : PrimitiveSource<T>(subject)
    where T : notnull
{
    private readonly bool _hasFlags = typeof(T).IsDefined(typeof(FlagsAttribute), inherit: false);
    private readonly long[] _members = [.. Enum.GetValues(typeof(T)).Cast<T>().Select(BitsOf)];

    protected override T Draw(Random random) =>
        FromBits(_hasFlags ? Union(_members.Where(_ => random.Next(2) == 0)) : _members[random.Next(_members.Length)]);

    protected override IEnumerable<T> NearEdges()
    {
        long[] edges = _hasFlags ? [0, .. _members, Union(_members)] : _members;
        var outside = edges.Select(FromBits).SelectMany(Around).Where(neighbour => !IsValid(neighbour));
        return edges.Select(FromBits).Concat(outside);
    }

    protected override IEnumerable<T> Around(T value) => [FromBits(BitsOf(value) - 1), FromBits(BitsOf(value) + 1)];

    private static long Union(IEnumerable<long> flags) => flags.Aggregate(0L, (all, flag) => all | flag);

    private static T FromBits(long bits) => (T)Enum.ToObject(typeof(T), bits);

    private static long BitsOf(T value) =>
        Type.GetTypeCode(typeof(T)) == TypeCode.UInt64
            ? (long)Convert.ToUInt64(value, CultureInfo.InvariantCulture)
            : Convert.ToInt64(value, CultureInfo.InvariantCulture);
}
