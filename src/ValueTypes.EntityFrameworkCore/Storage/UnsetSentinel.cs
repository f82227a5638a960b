namespace ValueTypes.EntityFrameworkCore.Storage;

/// <summary>
/// EF Core knows that a property has no value yet by its sentinel, which for a value type is unset. A compiled model
/// writes the sentinel through the converter, and that must refuse every other unset value. So the model holds one box
/// for each type, which the converter knows by reference.
/// </summary>
internal sealed class UnsetSentinel : IValueTypeVisitor<object>
{
    /// <summary>Stands for the sentinel in a compiled model. No database gives a value of this type.</summary>
    public static object Literal => Array.Empty<char>();

    public static bool IsLiteral(object? stored) => stored is char[];

    public static bool Is<TSelf>(object? value)
        where TSelf : struct => ReferenceEquals(value, Box<TSelf>.Instance);

    public object Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull => Box<TSelf>.Instance;

    private static class Box<TSelf>
        where TSelf : struct
    {
        public static readonly object Instance = default(TSelf);
    }
}
