using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ValueTypes.CompilerServices;

namespace ValueTypes.Reading.Fields;

/// <summary>A barricade type as seen by frameworks that have only a <see cref="Type"/>.</summary>
internal interface IRecordField
{
    RecordMember[] Members { get; }

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The generated reader constructs the type, so trimming keeps it.")]
    static IRecordField? Find(Type type) => type is { IsAbstract: false, ContainsGenericParameters: false } && type.IsAssignableTo(typeof(IBarricade))
        && ((IBarricade)RuntimeHelpers.GetUninitializedObject(type)).Field is var field && ((Field)field).Type == type
            ? field
            : null;

    TResult Accept<TResult>(IBarricadeVisitor<TResult> visitor);

    ReadResult<object> Read(IEnumerable<KeyValuePair<string, string?>> fields, IFormatProvider? provider);
}
