using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.Views;

/// <summary>
/// Shows a tag helper the primitive behind <c>asp-for</c>. It would otherwise choose the input's type by the value
/// type's name, and its text by <c>ToString</c>.
/// </summary>
internal static class PrimitiveExpression
{
    /// <summary>The expression itself if it is not of a value type.</summary>
    public static ModelExpression For(ModelExpression expression, IModelMetadataProvider provider)
    {
        var declared = expression.Metadata;
        if (ValueTypeAdapter.Find(declared.ModelType) is not { } adapter)
        {
            return expression;
        }

        var type = declared.IsNullableValueType ? NullableOf(adapter.UnderlyingType) : adapter.UnderlyingType;
        var properties = declared.ContainerType is { } owner ? ModelTypes.StateOf(owner) : [];
        var property = Array.Find(properties, candidate => candidate.Name == declared.PropertyName);

        // With the property, the primitive keeps its attributes and its display name.
        var metadata =
            property is not null && provider is ModelMetadataProvider full
                ? full.GetMetadataForProperty(property, type)
                : provider.GetMetadataForType(type);
        var value = expression.Model is IValueType { IsInitialized: true } set ? adapter.Unwrap(set) : null;
        var container = expression.ModelExplorer.Container;
        return new(expression.Name, new ModelExplorer(provider, container, metadata, value));
    }

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Views need dynamic code.")]
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Views do not support trimming.")]
    private static Type NullableOf(Type type) => type.IsValueType ? typeof(Nullable<>).MakeGenericType(type) : type;
}
