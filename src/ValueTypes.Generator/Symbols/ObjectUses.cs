using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ValueTypes.Generator.Symbols;

/// <summary>Tells the uses that leave a struct or a collection as it is from those that may change it.</summary>
internal static class ObjectUses
{
    /// <summary>These read their source, and never hand it out as it is.</summary>
    private static readonly string[] ReadingMethods =
    [
        "Select",
        "SelectMany",
        "Where",
        "Any",
        "All",
        "Count",
        "Contains",
        "ContainsKey",
        "TryGetValue",
        "IndexOf",
        "First",
        "Last",
        "Single",
        "FirstOrDefault",
        "LastOrDefault",
        "ElementAt",
        "Min",
        "Max",
        "Sum",
        "Average",
        "Order",
        "OrderDescending",
        "OrderBy",
        "OrderByDescending",
        "GroupBy",
        "Distinct",
        "Skip",
        "SkipWhile",
        "Take",
        "TakeWhile",
        "Zip",
        "Join",
        "ToList",
        "ToArray",
        "ToHashSet",
        "ToDictionary",
    ];

    /// <summary>Whether the use may change a part of a struct where it lies.</summary>
    public static bool MayChangeInPlace(this IOperation value)
    {
        if (!IsMutableStruct(value.Type))
        {
            return false;
        }

        return value.Parent switch
        {
            IFieldReferenceOperation field => field.MayBeChanged(),
            IPropertyReferenceOperation property => property.IsWritten() || !OnlyReads(property.Property.GetMethod),
            IInvocationOperation call => !call.TargetMethod.IsReadOnly,
            IEventReferenceOperation
            or IImplicitIndexerReferenceOperation
            or IInlineArrayAccessOperation
            or IAwaitOperation => true,
            var other => other is IForEachLoopOperation or IUsingOperation,
        };
    }

    public static bool MayBeChanged(this IOperation place) =>
        place.IsWritten() || place.Escapes() || place.MayChangeInPlace();

    /// <summary>Whether the use neither changes a collection nor lets other code get hold of it.</summary>
    public static bool OnlyReadsItems(this IOperation collection) =>
        collection.Parent switch
        {
            IConversionOperation { IsImplicit: true } conversion
                when conversion.OperatorMethod?.IsFramework() != false => conversion.OnlyReadsItems(),
            IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation => !collection.Parent.MayBeChanged(),
            IPropertyReferenceOperation { Property.Name: "Length" or "Count" or "this[]" } read =>
                read.Property.IsFramework() && !read.MayBeChanged(),
            IInvocationOperation call => IsReading(call.TargetMethod),
            IArgumentOperation { Parent: IInvocationOperation call, Parameter: { } parameter } => IsReading(
                call.TargetMethod
            ) && IsSource(parameter),
            ISimpleAssignmentOperation { Parent: IExpressionStatementOperation } assignment => assignment.Target
                == collection,
            var other => other is IForEachLoopOperation or INameOfOperation || other?.IsSpread() == true,
        };

    private static bool IsMutableStruct(ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Struct, IsReadOnly: false, SpecialType: SpecialType.None } && !type.IsNullable();

    private static bool OnlyReads(IMethodSymbol? getter) =>
        getter is { RefKind: RefKind.None } && (getter.IsReadOnly || getter.IsAutoAccessor());

    private static bool IsReading(IMethodSymbol method) => ReadingMethods.Contains(method.Name) && method.IsFramework();

    // A parameter of type T, such as a default value, may be handed back.
    private static bool IsSource(IParameterSymbol parameter) =>
        parameter.OriginalDefinition.Type is not ITypeParameterSymbol;
}
