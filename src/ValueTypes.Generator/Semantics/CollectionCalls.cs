using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ValueTypes.Generator.Symbols;

namespace ValueTypes.Generator.Semantics;

/// <summary>The constructor, the <c>Add</c> methods and the conversions behind a collection expression.</summary>
internal sealed class CollectionCalls(SemanticModel model, ConversionCalls conversions)
{
    public IEnumerable<MadeCall> Of(IOperation collection)
    {
        // The oldest compilers give the type only to the conversion around it.
        if ((collection.Type ?? collection.Parent?.Type)?.WithoutNullable() is not { } type)
        {
            return [];
        }

        var arguments = collection.ChildOperations.OfType<IArgumentOperation>().ToList();
        var elements = collection.ChildOperations.Where(child => child is not IArgumentOperation);
        var isFilledByAdd = type is not IArrayTypeSymbol && !type.HasAttribute("CollectionBuilderAttribute");
        var adders = isFilledByAdd ? Lookup(type, "Add", collection.Syntax) : [];
        return
        [
            .. Construction(type, arguments, collection.Syntax),
            .. elements.SelectMany(element => Adding(element, type, adders)),
        ];
    }

    private static IEnumerable<MadeCall> Construction(
        ITypeSymbol type,
        List<IArgumentOperation> arguments,
        SyntaxNode at
    )
    {
        if (arguments is [{ Parameter.ContainingSymbol: IMethodSymbol chosen }, ..])
        {
            return [MadeCall.WithArguments(chosen, at, arguments) with { Evidence = CallEvidence.Implied }];
        }

        var constructors = type is INamedTypeSymbol named ? Calls.ConstructorsWithoutArguments(named) : [];
        return constructors.Select(constructor => new MadeCall(constructor, at, [], CallEvidence.Implied));
    }

    private List<IMethodSymbol> Lookup(ITypeSymbol type, string name, SyntaxNode at) =>
        [
            .. model
                .LookupSymbols(at.SpanStart, type, name, includeReducedExtensionMethods: true)
                .OfType<IMethodSymbol>(),
        ];

    private IEnumerable<MadeCall> Adding(IOperation element, ITypeSymbol collection, List<IMethodSymbol> adders)
    {
        if (element.Syntax is not SpreadElementSyntax spread)
        {
            // The compiler has converted a plain element already. The oldest shows the whole call of Add instead.
            var isShownAsCall = element is IInvocationOperation { IsImplicit: true, TargetMethod.Name: "Add" };
            return isShownAsCall
                ? []
                : Chosen(adders, element.Type).Select(adder => MadeCall.On(null, adder, element.Syntax, element));
        }

        var source = model.GetTypeInfo(spread.Expression).Type;
        var enumerators = source is null ? [] : Lookup(source, "GetEnumerator", spread);
        var item = ItemType(source, spread);
        var chosen = Chosen(adders, item);
        List<ITypeSymbol?> targets =
            chosen.Count == 0 ? [ItemType(collection, spread)] : [.. chosen.Select(adder => adder.Parameters[0].Type)];
        return
        [
            .. enumerators.Select(method => MadeCall.On(element.ChildOperations.FirstOrDefault(), method, spread)),
            .. chosen.Select(adder => MadeCall.On(null, adder, spread, [null])),
            .. targets.SelectMany(target =>
                item is null
                    ? ConversionCalls.ImplicitlyInto(target, spread)
                    : conversions.Between(item, target, spread)
            ),
        ];
    }

    /// <summary>The overload that takes exactly this type, or else every one that could take it.</summary>
    private List<IMethodSymbol> Chosen(List<IMethodSymbol> adders, ITypeSymbol? item)
    {
        var callable = adders.FindAll(adder => !adder.Parameters.IsEmpty && adder.NeedsNoArgumentAfter(1));
        var exact = callable.FindAll(adder => adder.Parameters is [var only] && only.Type.SameAs(item));
        return exact.Count > 0 ? exact : callable.FindAll(MayTakeItem);

        bool MayTakeItem(IMethodSymbol adder)
        {
            var isOpen =
                item is null or { TypeKind: TypeKind.Dynamic } || adder.IsGenericMethod || adder.Parameters[0].IsParams;
            return isOpen || model.Compilation.HasImplicitConversion(item, adder.Parameters[0].Type);
        }
    }

    private ITypeSymbol? ItemType(ITypeSymbol? collection, SyntaxNode at)
    {
        if (collection is null or IArrayTypeSymbol or IDynamicTypeSymbol)
        {
            return (collection as IArrayTypeSymbol)?.ElementType ?? collection;
        }

        var items = Lookup(collection, "GetEnumerator", at)
            .SelectMany(method => model.LookupSymbols(at.SpanStart, method.ReturnType, "Current"))
            .Select(current => current.DataType());

        // The enumerator of IEnumerable<T> hides one whose items are objects.
        return items.FirstOrDefault(item => item?.SpecialType != SpecialType.System_Object)
            ?? collection.SequenceItemType();
    }
}
