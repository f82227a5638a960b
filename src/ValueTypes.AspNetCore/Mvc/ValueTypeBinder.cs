using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.AspNetCore.Endpoints;
using ValueTypes.Conversion;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Reads a value type from its field, and reports a refusal with the rule.</summary>
internal sealed class ValueTypeBinder(ValueTypeAdapter adapter) : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var given = bindingContext.ValueProvider.GetValue(bindingContext.ModelName);
        if (given.FirstValue is not { } text)
        {
            return Task.CompletedTask;
        }

        // A header parameter is bound with no prefix.
        var key = bindingContext.ModelName.Length > 0 ? bindingContext.ModelName : bindingContext.FieldName;
        bindingContext.ModelState.SetModelValue(bindingContext.ModelName, given);
        if (bindingContext.ModelMetadata.IsNullableValueType && string.IsNullOrWhiteSpace(text))
        {
            bindingContext.Result = ModelBindingResult.Success(null);
        }
        else if (
            adapter.TryParse(
                UtcText.For(adapter.UnderlyingType, text, given.Culture),
                given.Culture,
                out var value,
                out var error
            )
        )
        {
            bindingContext.Result = ModelBindingResult.Success(value);
        }
        else
        {
            RequestFaults.Add(bindingContext, key, error.Message);
        }

        return Task.CompletedTask;
    }
}
