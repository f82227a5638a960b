using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>
/// Tells nested binders that <c>TryUpdateModelAsync</c> is at work. That their model exists says nothing, because an
/// initializer may have made it.
/// </summary>
internal sealed class UpdateScope(IModelBinder inner) : IModelBinder
{
    private static readonly AsyncLocal<bool> IsOpen = new();

    public static bool IsUpdate(ModelBindingContext context) => IsOpen.Value && context.Model is not null;

    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        if (bindingContext.IsTopLevelObject)
        {
            IsOpen.Value = bindingContext.Model is not null;
        }

        await inner.BindModelAsync(bindingContext);
    }
}
