using System.Reflection;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Conversion;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>What a parameter really is. The API explorer calls anything that parses from text a string.</summary>
internal sealed class ValueParameter
{
    private readonly ApiParameterDescription _parameter;

    private ValueParameter(ApiParameterDescription parameter, ApiDescription description)
    {
        _parameter = parameter;
        var (owner, property) = Declaration;
        var members = owner is null ? null : CompositeAdapter.Find(owner)?.Members;
        Member = members?.FirstOrDefault(candidate => ModelTypes.IsNamed(candidate, property));
        IsSurplus = members is not null && Member is null;
        InputName = FindInputName(description);

        Type?[] recorded = [parameter.ModelMetadata?.ModelType, parameter.Type, TypeInSignature];
        Type = Array.Find(recorded, type => type is not null && ModelTypes.EndsInValues(type));
    }

    /// <summary>Its name in the explorer.</summary>
    public string Name => _parameter.Name;

    /// <summary>The name that a barricade reads in place of that.</summary>
    public string? InputName { get; }

    /// <summary>The member that it is, of a value with several.</summary>
    public RecordMember? Member { get; }

    /// <summary>Its type, if that is a value type or a collection of them.</summary>
    public Type? Type { get; }

    /// <summary>
    /// The explorer lists every property of a value with several members, such as <c>IsInitialized</c>.
    /// </summary>
    public bool IsSurplus { get; }

    public bool IsInForm => _parameter.Source == BindingSource.Form;

    public bool IsRequired => !IsProperty && Type is not null && Unset.IsDefaultOf(Type);

    private bool IsProperty => _parameter.ModelMetadata?.MetadataKind == ModelMetadataKind.Property;

    /// <summary>The property that it stands for, in an MVC model or an <c>[AsParameters]</c> group.</summary>
    private (Type? Owner, string? Name) Declaration =>
        _parameter switch
        {
            _ when IsProperty => (_parameter.ModelMetadata.ContainerType, _parameter.ModelMetadata.Name),
            { ParameterDescriptor: IParameterInfoParameterDescriptor { ParameterInfo.Member: PropertyInfo own } } => (
                own.DeclaringType,
                own.Name
            ),
            _ => (null, null),
        };

    private Type? TypeInSignature =>
        _parameter.ParameterDescriptor switch
        {
            // A property's descriptor is that of the whole model.
            _ when IsProperty => null,
            IParameterInfoParameterDescriptor descriptor => descriptor.ParameterInfo.ParameterType,
            var descriptor => descriptor?.ParameterType,
        };

    /// <summary>Every parameter but the body.</summary>
    public static IEnumerable<ValueParameter> AllOf(ApiDescription description) =>
        description
            .ParameterDescriptions.Where(parameter => parameter.Source != BindingSource.Body)
            .Select(parameter => new ValueParameter(parameter, description));

    public bool IsNamed(string? name) =>
        Name.Equals(name, StringComparison.OrdinalIgnoreCase) || (name is not null && name == InputName);

    private string? FindInputName(ApiDescription description)
    {
        // A minimal API documents the names in C#, and reads both.
        var isMvc = description.ActionDescriptor is ControllerActionDescriptor;
        var hasFixedName = _parameter.Source == BindingSource.Header || _parameter.Source == BindingSource.Path;
        if (!isMvc || hasFixedName || _parameter.ParameterDescriptor?.ParameterType is not { } model)
        {
            return null;
        }

        var members = IRecordField.Find(model)?.Members;
        return members?.FirstOrDefault(member => member.DeclaredName == Name)?.InputName;
    }
}
