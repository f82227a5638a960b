using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>
/// Validation reads every property of a model. One that computes from a refused or absent value would throw, and turn
/// the 400 into a 500.
/// </summary>
internal sealed class UnsetReadFilter : IValidationMetadataProvider, IPropertyValidationFilter
{
    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        if (ModelTypes.CompositeOf(context.Key.ModelType) is not null)
        {
            // It has checked its members, or else it is unset and they mean nothing.
            context.ValidationMetadata.ValidateChildren = false;
        }

        var isComputed = context.Key.PropertyInfo is { CanWrite: false };
        if (isComputed && ModelTypes.HoldsValues(context.Key.ContainerType!))
        {
            context.ValidationMetadata.PropertyValidationFilter ??= this;
        }
    }

    public bool ShouldValidateEntry(ValidationEntry entry, ValidationEntry parentEntry)
    {
        try
        {
            _ = entry.Model;
            return true;
        }
        catch (Exception exception) when (Wording.ForUnsetRead(exception) is not null)
        {
            return false;
        }
    }
}
