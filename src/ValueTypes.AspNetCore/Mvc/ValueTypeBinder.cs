using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.Binding;

internal sealed class ValueTypeBinder(ValueTypeAdapter adapter) : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var given = bindingContext.ValueProvider.GetValue(bindingContext.ModelName);
        if (given.FirstValue is not { } text)
        {
            return Task.CompletedTask;
        }

        bindingContext.ModelState.SetModelValue(bindingContext.ModelName, given);
        if (bindingContext.ModelMetadata.IsNullableValueType && string.IsNullOrWhiteSpace(text))
        {
            bindingContext.Result = ModelBindingResult.Success(null);
        }
        else if (adapter.TryParse(text, given.Culture, out var value, out var error))
        {
            bindingContext.Result = ModelBindingResult.Success(value);
        }
        else
        {
            MvcSupport.Fail(bindingContext, bindingContext.ModelName, error.Message);
        }

        return Task.CompletedTask;
    }
}
