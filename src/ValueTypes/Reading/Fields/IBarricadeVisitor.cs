namespace ValueTypes.Reading.Fields;

/// <summary>Recovers a barricade type as a type argument.</summary>
internal interface IBarricadeVisitor<out TResult>
{
    TResult Visit<T>()
        where T : IBarricade<T>;
}
