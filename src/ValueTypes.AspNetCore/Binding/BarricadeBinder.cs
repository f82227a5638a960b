using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>Reads a barricade type from the route, the query string or the form.</summary>
internal sealed class BarricadeBinder(IRecordField record) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var request = bindingContext.HttpContext.Request;
        var usesForm = bindingContext.BindingSource != BindingSource.Query && request.HasFormContentType;
        var fields = bindingContext.BindingSource == BindingSource.Path
            ? request.RouteValues.Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.ToString()))
            : FormModel.Pairs(usesForm ? await request.ReadFormAsync(request.HttpContext.RequestAborted) : request.Query);
        var prefix = bindingContext.ModelName.Length == 0 ? "" : bindingContext.ModelName + ".";
        var own = fields.Where(pair => pair.Key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)).Select(pair => KeyValuePair.Create(pair.Key[prefix.Length..], pair.Value)).ToList();
        if (own.Count == 0 && !bindingContext.IsTopLevelObject)
        {
            return;
        }

        var result = record.Read(own, null);
        foreach (var error in result.Errors)
        {
            MvcSupport.Fail(bindingContext, (prefix + error.Path).TrimEnd('.'), error.Message);
        }

        bindingContext.Result = result.IsValid ? ModelBindingResult.Success(result.Value) : ModelBindingResult.Failed();
    }
}
