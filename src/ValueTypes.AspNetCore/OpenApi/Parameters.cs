using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.OpenApi;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>The API explorer calls anything that parses from text a string. This puts the real schema back.</summary>
internal static class Parameters
{
    public static void Describe(OpenApiOperation operation, ApiDescription description)
    {
        foreach (var parameter in description.ParameterDescriptions.Where(parameter => parameter.Source != BindingSource.Body))
        {
            UseInputName(operation, parameter, description);
            if (DeclaredType(parameter) is not { } type || Schemas.For(type, allowsNull: false) is not { } schema)
            {
                continue;
            }

            foreach (var listed in operation.Parameters?.OfType<OpenApiParameter>().Where(listed => IsNamed(listed.Name)) ?? [])
            {
                listed.Schema = schema;
                listed.Required |= parameter.ModelMetadata?.MetadataKind != ModelMetadataKind.Property && ValueTypeAdapter.FindRequired(type) is not null;
            }

            var forms = parameter.Source == BindingSource.Form ? operation.RequestBody?.Content?.Values.Select(media => media.Schema).OfType<OpenApiSchema>() : null;
            foreach (var fields in forms?.SelectMany(form => (form.AllOf ?? []).Append(form)).Select(form => form.Properties) ?? [])
            {
                if (fields?.Keys.FirstOrDefault(IsNamed) is { } name)
                {
                    fields[name] = schema;
                }
            }

            bool IsNamed(string? name) => string.Equals(name, parameter.Name, StringComparison.OrdinalIgnoreCase) || name == InputName(parameter, description);
        }
    }

    // Only MVC reads a query string through a barricade.
    private static string? InputName(ApiParameterDescription parameter, ApiDescription description) =>
        description.ActionDescriptor is ControllerActionDescriptor && parameter.ParameterDescriptor?.ParameterType is { } model
            ? IRecordField.Find(model)?.Members.FirstOrDefault(member => member.DeclaredName == parameter.Name)?.InputName
            : null;

    private static void UseInputName(OpenApiOperation operation, ApiParameterDescription parameter, ApiDescription description)
    {
        if (operation.Parameters?.OfType<OpenApiParameter>().FirstOrDefault(listed => listed.Name == parameter.Name) is { } listed)
        {
            listed.Name = InputName(parameter, description) ?? listed.Name;
        }
    }

    private static Type? DeclaredType(ApiParameterDescription parameter) =>
        new[] { parameter.ModelMetadata?.ModelType, parameter.Type, parameter.ModelMetadata?.MetadataKind == ModelMetadataKind.Property ? null : Declared(parameter.ParameterDescriptor) }
            .FirstOrDefault(type => type is not null && Schemas.For(type) is not null);

    private static Type? Declared(ParameterDescriptor? descriptor) =>
        (descriptor as Microsoft.AspNetCore.Mvc.Infrastructure.IParameterInfoParameterDescriptor)?.ParameterInfo.ParameterType ?? descriptor?.ParameterType;
}
