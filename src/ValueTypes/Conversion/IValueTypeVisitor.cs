namespace ValueTypes.Conversion;

/// <summary>Recovers a value type's type arguments.</summary>
internal interface IValueTypeVisitor<out TResult>
{
    TResult Visit<TSelf, T>()
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull;
}
