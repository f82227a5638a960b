using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.AspNetCore.Json;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Lets MVC read a body with whichever formatter it has, and adds our faults under their own names.</summary>
internal sealed class BodyBinder(IModelBinder framework, WholeBody? whole) : IModelBinder
{
    public async Task BindModelAsync(ModelBindingContext bindingContext)
    {
        var faults = await BindAsync(bindingContext);
        if (faults.Count == 0)
        {
            return;
        }

        var prefix = bindingContext.IsTopLevelObject ? "" : bindingContext.ModelName;
        foreach (var fault in faults)
        {
            RequestFaults.Add(bindingContext, InputErrors.Join(prefix, fault.Path), fault.Message);
        }

        bindingContext.Result = ModelBindingResult.Failed();
    }

    private async Task<List<InputError>> BindAsync(ModelBindingContext context)
    {
        var listed = whole is null ? [] : await whole.RespellAsync(context.HttpContext.Request);
        var latest = JsonFailure.Latest.Value = new StrongBox<JsonFailure?>();
        try
        {
            await framework.BindModelAsync(context);
        }
        catch (Exception exception) when (Wording.ForUnsetRead(exception) is { } missing)
        {
            // A constructor has read an argument that the body left out.
            return [InputErrors.At("", missing)];
        }

        if (context.Result.IsModelSet)
        {
            return GraphCheck.Of(context.Result.Model);
        }

        var faults = WholeBody.FaultsOf(latest.Value, listed);
        if (faults.Count > 0)
        {
            // The formatter's entry says the same under a JSON path.
            var jsonPaths = context.ModelState.Keys.Where(key => key.StartsWith('$')).ToList();
            jsonPaths.ForEach(key => context.ModelState.Remove(key));
        }

        return faults;
    }
}
