namespace ValueTypes.Primitives;

/// <summary>Any enum. It has no constraint, so that it can be made without reflection.</summary>
internal sealed class EnumPrimitive<T> : ForeignPrimitive<T>
    where T : notnull
{
    private const int MostListedNames = 20;

    private readonly bool _hasFlags = typeof(T).IsDefined(typeof(FlagsAttribute), inherit: false);
    private readonly long[] _members =
    [
        .. Enum.GetValuesAsUnderlyingType(typeof(T)).Cast<object>().Select(EnumBits.Of),
    ];

    public override string Expectation
    {
        get
        {
            var names = Enum.GetNames(typeof(T));
            var members =
                names.Length <= MostListedNames ? string.Join(", ", names) : $"the members of {typeof(T).Name}";
            return _hasFlags ? $"a combination of {members}" : $"one of {members}";
        }
    }

    public override bool IsDefined(T value)
    {
        var bits = EnumBits.Of(value);
        var contained = _members.Where(member => (bits & member) == member);
        return _hasFlags ? contained.Aggregate(0L, (all, member) => all | member) == bits : _members.Contains(bits);
    }

    protected override bool TryParse(string text, IFormatProvider? provider, out T? value)
    {
        // The exact spelling wins, and the framework would also combine "A, B" for an enum that has no flags.
        var isRead =
            Enum.TryParse(typeof(T), text, ignoreCase: false, out var member)
            || Enum.TryParse(typeof(T), text, ignoreCase: true, out member);
        value = isRead ? (T)member! : default;
        return isRead && (_hasFlags || !text.Contains(','));
    }
}
