using System.ComponentModel;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes;

/// <summary>Any type marked <see cref="BarricadeAttribute"/>.</summary>
public interface IBarricade
{
    internal IRecordField Field { get; }
}

/// <summary>
/// A type marked <see cref="BarricadeAttribute"/>, for generic code. Only the generator implements it.
/// </summary>
/// <typeparam name="TSelf">The type.</typeparam>
public interface IBarricade<TSelf> : IBarricade
    where TSelf : IBarricade<TSelf>
{
    IRecordField IBarricade.Field => RecordField<TSelf>.Instance;

    /// <summary>For generated code: runs <c>Validate</c> on a record. Code from release 0.1.0 leaves it null.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static virtual Func<TSelf, string?>? Hook => null;

    /// <summary>For generated code: lists the members.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static abstract RecordMember[] Describe();

    /// <summary>For generated code: reads the members and, if all are valid, makes the record.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    static abstract TSelf? Read(RecordReader reader);
}
