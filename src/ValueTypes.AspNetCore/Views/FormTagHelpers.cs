using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.AspNetCore.Views;

/// <summary>Makes our subclasses of the tag helpers that write a field's value, and leaves the others alone.</summary>
/// <param name="earlier">The activator that was registered before. MVC adds none once there is ours.</param>
internal sealed class FormTagHelpers(ITagHelperActivator? earlier) : ITagHelperActivator
{
    public TTagHelper Create<TTagHelper>(ViewContext context)
        where TTagHelper : ITagHelper
    {
        var services = context.HttpContext.RequestServices;
        ITagHelper? own = typeof(TTagHelper) switch
        {
            var type when type == typeof(InputTagHelper) => new ValueInputTagHelper(Generator(), Metadata()),
            var type when type == typeof(SelectTagHelper) => new Select(Generator(), Metadata()),
            var type when type == typeof(TextAreaTagHelper) => new TextArea(Generator(), Metadata()),
            _ => null,
        };
        if (own is not null)
        {
            return (TTagHelper)own;
        }

        return earlier is null ? Factory<TTagHelper>.Create(services) : earlier.Create<TTagHelper>(context);

        IHtmlGenerator Generator() => services.GetRequiredService<IHtmlGenerator>();

        IModelMetadataProvider Metadata() => services.GetRequiredService<IModelMetadataProvider>();
    }

    [UnconditionalSuppressMessage("Trimming", "IL2087", Justification = "Views do not support trimming.")]
    private static class Factory<TTagHelper>
    {
        private static readonly ObjectFactory Make = ActivatorUtilities.CreateFactory(typeof(TTagHelper), []);

        public static TTagHelper Create(IServiceProvider services) => (TTagHelper)Make(services, null);
    }

    private sealed class Select(IHtmlGenerator generator, IModelMetadataProvider metadata) : SelectTagHelper(generator)
    {
        public override void Init(TagHelperContext context)
        {
            For = For is null ? null : PrimitiveExpression.For(For, metadata);
            base.Init(context);
        }
    }

    private sealed class TextArea(IHtmlGenerator generator, IModelMetadataProvider metadata)
        : TextAreaTagHelper(generator)
    {
        public override void Process(TagHelperContext context, TagHelperOutput output)
        {
            For = PrimitiveExpression.For(For, metadata);
            base.Process(context, output);
        }
    }
}
