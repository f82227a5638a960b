namespace ValueTypes;

/// <summary>Recovers a value type's type arguments, with no reflection and no run-time code generation.</summary>
/// <typeparam name="TResult">What the visitor makes, such as a library's converter.</typeparam>
public interface IValueTypeVisitor<out TResult>
{
    /// <summary>Visits a type that wraps one value.</summary>
    TResult Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull;

    /// <summary>Visits a value with several members. Unless it is implemented, it refuses the type.</summary>
    TResult VisitComposite<TSelf>()
        where TSelf : struct =>
        throw new NotSupportedException(
            $"{typeof(TSelf).Name} has several members, and {GetType().Name} handles only single values."
        );
}
