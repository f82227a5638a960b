using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Binders;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using ValueTypes.Conversion;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>Puts each bad or absent value into MVC's model state, under its own name and with its rule.</summary>
internal sealed class MvcSupport
    : IModelBinderProvider,
        IModelValidatorProvider,
        IModelValidator,
        IActionFilter,
        IOrderedFilter
{
    /// <summary>Just before the filter that answers for an [ApiController].</summary>
    public int Order => -2001;

    public static void Install(MvcOptions options)
    {
        // After the binders for bodies, headers and services, which choose by source and not by type.
        var support = new MvcSupport();
        var firstByType = options
            .ModelBinderProviders.ToList()
            .FindIndex(provider => provider is FloatingPointTypeModelBinderProvider);
        options.ModelBinderProviders.Insert(Math.Max(firstByType, 0), support);
        options.ModelValidatorProviders.Add(support);
        options.Filters.Add(support);
    }

    public IModelBinder? GetBinder(ModelBinderProviderContext context)
    {
        if (ValueTypeAdapter.Find(context.Metadata.ModelType) is { } adapter)
        {
            return new ValueTypeBinder(adapter);
        }

        return IRecordField.Find(context.Metadata.UnderlyingOrModelType) is { } record
            ? new BarricadeBinder(record)
            : null;
    }

    public void CreateValidators(ModelValidatorProviderContext context)
    {
        // What the server sets for itself is not required of the client.
        var metadata = context.ModelMetadata;
        if (!IsSetByServer(metadata) && ValueTypeAdapter.FindRequired(metadata.ModelType) is not null)
        {
            context.Results.Add(new() { Validator = this, IsReusable = true });
        }
    }

    public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
    {
        if (context.Model is IValueType { IsInitialized: true })
        {
            return [];
        }

        // The validator does not know its key, but the request now has a fault of ours.
        Faults(context.ActionContext.HttpContext);
        return [new(null, Wording.Missing(ValueTypeAdapter.Find(context.ModelMetadata.ModelType)!.Rules).Message)];
    }

    public void OnActionExecuting(ActionExecutingContext context)
    {
        var state = context.ModelState;
        while (JsonFailure.Raised.Value is { } raised && raised.TryDequeue(out var failure))
        {
            state.Remove(failure.Exception.Path ?? "$");
            Faults(context.HttpContext).AddRange(failure.Errors.Select(error => (error.Path, error.Message)));
        }

        if (context.HttpContext.Items[typeof(MvcSupport)] is not List<(string Key, string Message)> faults)
        {
            return;
        }

        // When a model is refused, MVC adds that it is missing.
        var models = context.ActionDescriptor.Parameters.Where(parameter =>
            parameter.BindingInfo?.BindingSource == BindingSource.Body
            || parameter.ParameterType.IsAssignableTo(typeof(IBarricade))
        );
        foreach (
            var model in models.Where(model => faults.Count > 0 && !context.ActionArguments.ContainsKey(model.Name))
        )
        {
            state.Remove(model.Name);
        }

        foreach (
            var (key, message) in faults.Where(fault =>
                state[fault.Key]?.Errors.Any(error => error.ErrorMessage == fault.Message) != true
            )
        )
        {
            state.TryAddModelError(key, message);
        }

        // A controller with views shows its form again, and an [ApiController] has its own answer.
        var hasOwnAnswer = context.Controller is Controller || context.Filters.OfType<ApiControllerAttribute>().Any();
        if (!state.IsValid && !hasOwnAnswer)
        {
            var problem = new ValidationProblemDetails(state) { Status = 400 };
            context.Result = new BadRequestObjectResult(problem) { ContentTypes = { "application/problem+json" } };
        }
    }

    public void OnActionExecuted(ActionExecutedContext context) { }

    /// <summary>Records a fault, and that the request has one of ours.</summary>
    internal static void Fail(ModelBindingContext context, string key, string message)
    {
        context.ModelState.TryAddModelError(key, message);
        Faults(context.HttpContext).Add((key, message));
    }

    private static bool IsSetByServer(ModelMetadata metadata)
    {
        if (!metadata.IsBindingAllowed || metadata is { MetadataKind: ModelMetadataKind.Property, IsReadOnly: true })
        {
            return true;
        }

        var attributes = (metadata as DefaultModelMetadata)?.Attributes.Attributes ?? [];
        return attributes.Any(attribute => attribute is JsonIgnoreAttribute { Condition: JsonIgnoreCondition.Always });
    }

    private static List<(string Key, string Message)> Faults(HttpContext context)
    {
        var faults = context.Items[typeof(MvcSupport)] ??= new List<(string, string)>();
        return (List<(string, string)>)faults;
    }
}
