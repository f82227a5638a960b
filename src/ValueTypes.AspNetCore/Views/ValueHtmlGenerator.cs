using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Options;

namespace ValueTypes.AspNetCore.Views;

/// <summary>Gives the inputs of HTML helpers, such as <c>HiddenFor</c>, the primitive as their value.</summary>
internal sealed class ValueHtmlGenerator(
    IAntiforgery antiforgery,
    IOptions<MvcViewOptions> options,
    IModelMetadataProvider metadata,
    IUrlHelperFactory urls,
    HtmlEncoder encoder,
    ValidationHtmlAttributeProvider validation
) : DefaultHtmlGenerator(antiforgery, options, metadata, urls, encoder, validation)
{
    protected override TagBuilder GenerateInput(
        ViewContext viewContext,
        InputType inputType,
        ModelExplorer modelExplorer,
        string expression,
        object? value,
        bool useViewData,
        bool isChecked,
        bool setId,
        bool isExplicitValue,
        string format,
        IDictionary<string, object> htmlAttributes
    ) =>
        base.GenerateInput(
            viewContext,
            inputType,
            modelExplorer,
            expression,
            value is IValueType own ? Primitive(own) : value,
            useViewData,
            isChecked,
            setId,
            isExplicitValue,
            format,
            htmlAttributes
        );

    private static object? Primitive(IValueType value) => value.IsInitialized ? value.Adapter.Unwrap(value) : null;
}
