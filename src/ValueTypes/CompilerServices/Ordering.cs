using System.ComponentModel;

namespace ValueTypes.CompilerServices;

/// <summary>For generated code: equality and order, where unset equals unset and sorts first.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Ordering<TSelf, T>
    where TSelf : struct, IValueType<TSelf, T>
    where T : notnull
{
    /// <summary>Compares for equality as the underlying type does.</summary>
    public static bool AreEqual(TSelf left, TSelf right)
    {
        if (!left.IsInitialized)
        {
            return !right.IsInitialized;
        }

        return right.IsInitialized && EqualityComparer<T>.Default.Equals(left.Value, right.Value);
    }

    /// <summary>Hashes as the underlying type does.</summary>
    public static int Hash(TSelf value) => value.IsInitialized ? value.Value.GetHashCode() : 0;

    /// <summary>Orders as the underlying type does.</summary>
    public static int Compare(TSelf left, TSelf right) =>
        left.IsInitialized && right.IsInitialized
            ? Comparer<T>.Default.Compare(left.Value, right.Value)
            : left.IsInitialized.CompareTo(right.IsInitialized);

    /// <summary>Implements <see cref="IComparable"/>.</summary>
    public static int CompareObject(TSelf left, object? obj) =>
        obj switch
        {
            null => 1,
            TSelf right => left.CompareTo(right),
            _ => throw new ArgumentException(
                $"{TSelf.Rules.Name} cannot be compared with {obj.GetType().Name}.",
                nameof(obj)
            ),
        };
}
