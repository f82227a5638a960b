using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>A minimal API handler's parameter, or a member of an <c>[AsParameters]</c> one.</summary>
internal sealed record HandlerParameter(string Name, Type Type, object[] Attributes, bool HasDefault)
{
    /// <summary>The barricade's member that it is, if any.</summary>
    public RecordMember? Member { get; private init; }

    public bool IsOptional => HasDefault || Nullable.GetUnderlyingType(Type) is not null;

    public bool IsGroup => Has<AsParametersAttribute>();

    public bool IsFromForm => Has<IFromFormMetadata>();

    public static HandlerParameter For(ParameterInfo parameter) =>
        new(
            parameter.Name ?? "",
            parameter.ParameterType,
            parameter.GetCustomAttributes(true),
            parameter.HasDefaultValue
        );

    public bool Has<TAttribute>() => Attributes.OfType<TAttribute>().Any();

    /// <summary>The members of a group, or else the parameter itself.</summary>
    public IEnumerable<HandlerParameter> Flatten()
    {
        if (!IsGroup)
        {
            return [this];
        }

        var members = IRecordField.Find(Type)?.Members ?? [];
        return ModelTypes
            .StateOf(Type)
            .Select(For)
            .OfType<HandlerParameter>()
            .Select(part =>
                part with
                {
                    Member = Array.Find(members, member => ModelTypes.IsNamed(member, part.Name)),
                }
            );
    }

    private HandlerParameter? For(PropertyInfo property)
    {
        var attributes = property.GetCustomAttributes(inherit: true);
        var parameter = ModelTypes
            .ConstructorParameters(Type)
            .FirstOrDefault(candidate => property.Name.Equals(candidate.Name, StringComparison.OrdinalIgnoreCase));
        if (parameter is null)
        {
            var isSettable = property.SetMethod?.IsPublic == true;
            return isSettable ? new(property.Name, property.PropertyType, attributes, HasDefault: false) : null;
        }

        var own = For(parameter);
        return own with { Name = property.Name, Attributes = [.. own.Attributes, .. attributes] };
    }
}
