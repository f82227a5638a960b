using System.Reflection;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Microsoft.OpenApi;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>The API explorer calls anything that parses from text a string. This puts the real schema back.</summary>
internal static class Parameters
{
    public static void Describe(OpenApiOperation operation, ApiDescription description)
    {
        foreach (var parameter in description.ParameterDescriptions)
        {
            if (parameter.Source != BindingSource.Body)
            {
                Describe(operation, parameter, InputName(parameter, description));
            }
        }
    }

    private static void Describe(OpenApiOperation operation, ApiParameterDescription parameter, string? inputName)
    {
        var listed = operation.Parameters?.OfType<OpenApiParameter>() ?? [];
        if (inputName is not null && listed.FirstOrDefault(entry => entry.Name == parameter.Name) is { } renamed)
        {
            renamed.Name = inputName;
        }

        var (owner, property) = DeclarationOf(parameter);
        var members = owner is null ? null : CompositeAdapter.Find(owner)?.Members;
        var member = members?.FirstOrDefault(candidate => ModelTypes.IsNamed(candidate, property));
        if (members is not null && member is null)
        {
            Remove(operation, parameter.Name);
            return;
        }

        var type = DeclaredType(parameter);
        if (SchemaOf(member, type) is not { } schema)
        {
            return;
        }

        var isRequired = !IsProperty(parameter) && type is not null && Unset.IsDefaultOf(type);
        foreach (var entry in listed.Where(entry => IsNamed(entry.Name)))
        {
            entry.Schema = schema;
            entry.Required |= isRequired;
        }

        if (parameter.Source != BindingSource.Form)
        {
            return;
        }

        foreach (var form in FormSchemas(operation))
        {
            if (form.Properties?.Keys.FirstOrDefault(IsNamed) is { } name)
            {
                form.Properties[name] = schema;
            }
        }

        bool IsNamed(string? name) =>
            string.Equals(name, parameter.Name, StringComparison.OrdinalIgnoreCase) || name == inputName;
    }

    private static OpenApiSchema? SchemaOf(RecordMember? member, Type? type)
    {
        if (member is not null)
        {
            return Schemas.ForText.For(member, allowsNull: false);
        }

        return type is null ? null : Schemas.ForText.For(type, allowsNull: false);
    }

    /// <summary>The property that it stands for, in an MVC model or an <c>[AsParameters]</c> group.</summary>
    private static (Type? Owner, string? Name) DeclarationOf(ApiParameterDescription parameter) =>
        parameter switch
        {
            _ when IsProperty(parameter) => (parameter.ModelMetadata.ContainerType, parameter.ModelMetadata.Name),
            { ParameterDescriptor: IParameterInfoParameterDescriptor { ParameterInfo.Member: PropertyInfo own } } => (
                own.DeclaringType,
                own.Name
            ),
            _ => (null, null),
        };

    // The explorer lists every property of a value with several members, such as IsInitialized.
    private static void Remove(OpenApiOperation operation, string name)
    {
        if (operation.Parameters?.FirstOrDefault(entry => IsNamed(entry.Name)) is { } listed)
        {
            operation.Parameters.Remove(listed);
        }

        foreach (var form in FormSchemas(operation))
        {
            form.Properties?.Remove(name);
        }

        foreach (var media in operation.RequestBody?.Content?.Values ?? [])
        {
            media.Encoding?.Remove(name);
        }

        bool IsNamed(string? other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>
    /// The schemas that may hold a form's fields: that of each media type, and those that it combines.
    /// </summary>
    private static IEnumerable<IOpenApiSchema> FormSchemas(OpenApiOperation operation)
    {
        var mediaTypes = operation.RequestBody?.Content?.Values ?? [];
        var forms = mediaTypes.Select(media => media.Schema).OfType<OpenApiSchema>();
        return forms.SelectMany(form => (form.AllOf ?? []).Append(form));
    }

    private static string? InputName(ApiParameterDescription parameter, ApiDescription description)
    {
        // A minimal API documents the names in C#, and reads both.
        var isMvc = description.ActionDescriptor is ControllerActionDescriptor;
        var hasFixedName = parameter.Source == BindingSource.Header || parameter.Source == BindingSource.Path;
        if (!isMvc || hasFixedName || parameter.ParameterDescriptor?.ParameterType is not { } model)
        {
            return null;
        }

        var members = IRecordField.Find(model)?.Members;
        return members?.FirstOrDefault(member => member.DeclaredName == parameter.Name)?.InputName;
    }

    private static bool IsProperty(ApiParameterDescription parameter) =>
        parameter.ModelMetadata?.MetadataKind == ModelMetadataKind.Property;

    /// <summary>
    /// The first of the types recorded for a parameter that the explorer has not turned into a string.
    /// </summary>
    private static Type? DeclaredType(ApiParameterDescription parameter)
    {
        Type?[] candidates = [parameter.ModelMetadata?.ModelType, parameter.Type, TypeInSignature(parameter)];
        return Array.Find(candidates, type => type is not null && Schemas.ForText.For(type) is not null);
    }

    private static Type? TypeInSignature(ApiParameterDescription parameter) =>
        parameter.ParameterDescriptor switch
        {
            // A property's descriptor is that of the whole model.
            _ when IsProperty(parameter) => null,
            IParameterInfoParameterDescriptor descriptor => descriptor.ParameterInfo.ParameterType,
            var descriptor => descriptor?.ParameterType,
        };
}
