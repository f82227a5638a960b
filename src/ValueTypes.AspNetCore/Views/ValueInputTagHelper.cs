using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using ValueTypes.Conversion;
using ValueTypes.Primitives;

namespace ValueTypes.AspNetCore.Views;

/// <summary>MVC's input for the primitive, with the value type's bounds.</summary>
internal sealed class ValueInputTagHelper(IHtmlGenerator generator, IModelMetadataProvider metadata)
    : InputTagHelper(generator)
{
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var adapter = ValueTypeAdapter.Find(For.Metadata.ModelType);
        For = PrimitiveExpression.For(For, metadata);
        base.Process(context, output);

        // A browser must not refuse what the type would wrap or correct.
        var refuses = adapter?.Rules is { Policy: not ValuePolicy.Wrap, MakesCorrections: false };
        var limits = refuses ? adapter!.Accept(new Limits(output.Attributes["type"]?.Value?.ToString())) : [];
        foreach (var (name, value) in limits.Where(limit => !output.Attributes.ContainsName(limit.Name)))
        {
            output.Attributes.Add(name, value);
        }
    }

    private sealed class Limits(string? inputType) : IValueTypeVisitor<IEnumerable<(string Name, string Value)>>
    {
        public IEnumerable<(string Name, string Value)> Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            var isNumber = Primitive<T>.Instance.IsNumber && inputType is "number" or "range";
            var isDate = typeof(T) == typeof(DateOnly) && inputType == "date";
            if (!isNumber && !isDate)
            {
                yield break;
            }

            // HTML has no exclusive bounds, so the server is left to refuse the bound itself.
            if (TSelf.Rules.Minimum is { } minimum)
            {
                yield return ("min", Primitive<T>.Instance.ToInvariant(minimum.Value));
            }

            if (TSelf.Rules.Maximum is { } maximum)
            {
                yield return ("max", Primitive<T>.Instance.ToInvariant(maximum.Value));
            }
        }
    }
}
