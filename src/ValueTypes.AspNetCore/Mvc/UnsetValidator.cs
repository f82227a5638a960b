using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using ValueTypes.AspNetCore.Models;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Reports a value type that the input left unset, unless it is for the server to set.</summary>
internal sealed class UnsetValidator : IModelValidatorProvider, IModelValidator
{
    public void CreateValidators(ModelValidatorProviderContext context)
    {
        var metadata = context.ModelMetadata;
        if (!IsSetByServer(metadata) && Unset.IsDefaultOf(metadata.ModelType))
        {
            context.Results.Add(new() { Validator = this, IsReusable = true });
        }
    }

    public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
    {
        var isSet = context.Model is not null && !Unset.Is(context.Model);
        if (isSet || IsRefused(context) || IsLeftOutByBind(context))
        {
            return [];
        }

        RequestFaults.Mark(context.ActionContext.HttpContext);
        return [new(null, Unset.Missing(context.ModelMetadata.ModelType).Message)];
    }

    private static bool IsRefused(ModelValidationContext context) =>
        RequestFaults.Of(context.ActionContext.HttpContext)?.Refused.Contains(context.ModelMetadata) == true;

    private static bool IsSetByServer(ModelMetadata metadata)
    {
        if (!metadata.IsBindingAllowed || metadata is { MetadataKind: ModelMetadataKind.Property, IsReadOnly: true })
        {
            return true;
        }

        var attributes = (metadata as DefaultModelMetadata)?.Attributes.Attributes ?? [];
        return attributes.Any(attribute => attribute is JsonIgnoreAttribute { Condition: JsonIgnoreCondition.Always });
    }

    private static bool IsLeftOutByBind(ModelValidationContext context)
    {
        if (context.Container?.GetType() is not { } owner)
        {
            return false;
        }

        // [Bind] has no effect on a body.
        var action = context.ActionContext.ActionDescriptor;
        var models = (action.Parameters ?? []).Concat(action.BoundProperties ?? []).ToList();
        var bindings = models.Where(model => model.ParameterType == owner).Select(model => model.BindingInfo).ToList();
        if (bindings.Exists(binding => binding?.BindingSource == BindingSource.Body))
        {
            return false;
        }

        return bindings
            .Select(binding => binding?.PropertyFilterProvider)
            .Append(context.MetadataProvider.GetMetadataForType(owner).PropertyFilterProvider)
            .Any(provider => provider?.PropertyFilter?.Invoke(context.ModelMetadata) == false);
    }
}
