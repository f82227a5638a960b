using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>Reads a barricade type from the route, the query string or the form.</summary>
internal sealed class BarricadeBinder(IRecordField record) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var fields = await ReadFieldsAsync(bindingContext.HttpContext.Request, bindingContext.BindingSource);
        var prefix = bindingContext.ModelName.Length == 0 ? "" : bindingContext.ModelName + ".";
        var own = fields
            .Where(pair => pair.Key.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .Select(pair => KeyValuePair.Create(pair.Key[prefix.Length..], pair.Value))
            .ToList();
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

    private static async ValueTask<IEnumerable<KeyValuePair<string, string?>>> ReadFieldsAsync(
        HttpRequest request,
        BindingSource? source
    )
    {
        if (source == BindingSource.Path)
        {
            return request.RouteValues.Select(pair => KeyValuePair.Create(pair.Key, pair.Value?.ToString()));
        }

        if (source != BindingSource.Query && request.HasFormContentType)
        {
            return FormModel.Pairs(await request.ReadFormAsync(request.HttpContext.RequestAborted));
        }

        return FormModel.Pairs(request.Query);
    }
}
