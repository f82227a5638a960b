using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Reports a value type that the input left unset, unless it is for the server to set.</summary>
internal sealed class UnsetValidator : IModelValidatorProvider, IModelValidator
{
    public void CreateValidators(ModelValidatorProviderContext context)
    {
        var metadata = context.ModelMetadata;
        if (!IsSetByServer(metadata) && ValueTypeAdapter.FindRequired(metadata.ModelType) is not null)
        {
            context.Results.Add(new() { Validator = this, IsReusable = true });
        }
    }

    public IEnumerable<ModelValidationResult> Validate(ModelValidationContext context)
    {
        if (context.Model is IValueType { IsInitialized: true } || IsLeftOutByBind(context))
        {
            return [];
        }

        RequestFaults.Mark(context.ActionContext.HttpContext);
        return [new(null, Wording.Missing(ValueTypeAdapter.Find(context.ModelMetadata.ModelType)!.Rules).Message)];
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
