using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;

namespace ValueTypes.Reading.Fields;

/// <summary>A barricade type as seen by frameworks that have only a <see cref="Type"/>.</summary>
internal interface IRecordField
{
    RecordMember[] Members { get; }

    /// <summary>False where <see cref="Validate"/> could not tell whether there is a hook.</summary>
    bool CanValidate { get; }

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2067",
        Justification = "The generated reader constructs the type, so trimming keeps it."
    )]
    static IRecordField? Find(Type type)
    {
        var isConcrete = type is { IsAbstract: false, ContainsGenericParameters: false };
        if (!isConcrete || !type.IsAssignableTo(typeof(IBarricade)))
        {
            return null;
        }

        // A class that merely derives from a barricade type inherits a reader that does not make it.
        var record = ((IBarricade)RuntimeHelpers.GetUninitializedObject(type)).Field;
        return ((Field)record).Type == type ? record : null;
    }

    TResult Accept<TResult>(IBarricadeVisitor<TResult> visitor);

    /// <summary>Runs the hook on a record that a framework has made. Its members must have been checked.</summary>
    string? Validate(object record);

    ReadResult<object> Read(
        IEnumerable<KeyValuePair<string, string?>> fields,
        Func<string, IFormatProvider?>? cultureOf = null
    );

    ReadResult<object> Read(InputNode root);
}
