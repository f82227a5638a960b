using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Prepares the answer to a request that has a fault of ours, and gives it where nothing else would.</summary>
internal sealed class ProblemFilter : IActionFilter, IOrderedFilter
{
    /// <summary>Just before the filter that answers for an [ApiController].</summary>
    public int Order => -2001;

    public void OnActionExecuting(ActionExecutingContext context)
    {
        if (RequestFaults.Of(context.HttpContext) is not { } faults)
        {
            return;
        }

        // When a model is refused, MVC adds that it is missing.
        var state = context.ModelState;
        foreach (var model in context.ActionDescriptor.Parameters.Where(IsModel))
        {
            var isRefused = !context.ActionArguments.ContainsKey(model.Name);
            if (isRefused && !faults.Keys.Contains(model.Name))
            {
                state.Remove(model.Name);
            }
        }

        // A controller with views shows its form again, and its tag helpers look for the names in C#.
        var isApi = context.Filters.OfType<ApiControllerAttribute>().Any();
        if (!isApi && context.Controller is Controller)
        {
            return;
        }

        faults.Records.ForEach(model => UseInputNames(state, model.Prefix, model.Record));
        if (!isApi && !state.IsValid)
        {
            var problem = new ValidationProblemDetails(state) { Status = 400 };
            context.Result = new BadRequestObjectResult(problem) { ContentTypes = { "application/problem+json" } };
        }
    }

    public void OnActionExecuted(ActionExecutedContext context) { }

    private static bool IsModel(ParameterDescriptor parameter) =>
        parameter.BindingInfo?.BindingSource == BindingSource.Body
        || parameter.ParameterType.IsAssignableTo(typeof(IBarricade));

    private static void UseInputNames(ModelStateDictionary state, string prefix, Field record)
    {
        var start = prefix.Length == 0 ? "" : prefix + ".";
        ModelStateKeys.Rename(state, key =>
            key.StartsWith(start, StringComparison.Ordinal) ? start + InputPath(key[start.Length..], record) : key
        );
    }

    private static string InputPath(string path, Field record) =>
        InputSpelling.Rename(path, record, from: (_, member) => member.DeclaredName, to: member => member.Name);
}
