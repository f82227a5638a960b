using System.ComponentModel;
using ValueTypes.Reading.Fields;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: the kinds of member that a barricade reads.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Fields
{
    /// <summary>A value type.</summary>
    public static Field<TSelf> Value<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => new ValueField<TSelf, T>();

    /// <summary>A plain primitive, with the range of its contract if it has one.</summary>
    public static Field<T> Primitive<T>(ValueRules<T> rules)
        where T : notnull => new PrimitiveField<T>(rules);

    /// <summary>A boolean.</summary>
    public static Field<bool> Boolean() => new BooleanField();

    /// <summary>An enum.</summary>
    public static Field<T> Enum<T>(bool isFlags)
        where T : struct, Enum => new EnumField<T>(isFlags);

    /// <summary>Another barricade type.</summary>
    public static Field<T> Record<T>()
        where T : IBarricade<T> => RecordField<T>.Instance;

    /// <summary>A list of any of these.</summary>
    public static Field<TList> List<TList, T>(Field<T> item, Func<List<T>, TList> convert) =>
        new ListField<TList, T>(item, convert);

    /// <summary>A nullable struct.</summary>
    public static Field<T?> Nullable<T>(Field<T> field)
        where T : struct => new OptionalField<T?, T>(field, static value => value);

    /// <summary>A nullable reference.</summary>
    public static Field<T> Optional<T>(Field<T> field)
        where T : class => new OptionalField<T, T>(field, static value => value);
}
