using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.OpenApi;

namespace ValueTypes.AspNetCore.OpenApi;

/// <summary>Gives an operation's parameters their real names and schemas.</summary>
internal static class Parameters
{
    public static void Describe(OpenApiOperation operation, ApiDescription description)
    {
        foreach (var parameter in ValueParameter.AllOf(description))
        {
            if (parameter.IsSurplus)
            {
                Remove(operation, parameter);
            }
            else
            {
                Describe(operation, parameter);
            }
        }
    }

    private static void Describe(OpenApiOperation operation, ValueParameter parameter)
    {
        var listed = operation.Parameters?.OfType<OpenApiParameter>() ?? [];
        if (
            parameter.InputName is { } name
            && listed.FirstOrDefault(entry => entry.Name == parameter.Name) is { } renamed
        )
        {
            renamed.Name = name;
        }

        if (SchemaOf(parameter) is not { } schema)
        {
            return;
        }

        foreach (var entry in listed.Where(entry => parameter.IsNamed(entry.Name)))
        {
            entry.Schema = schema;
            entry.Required |= parameter.IsRequired;
        }

        foreach (var form in parameter.IsInForm ? FormSchemas(operation) : [])
        {
            if (form.Properties?.Keys.FirstOrDefault(parameter.IsNamed) is { } field)
            {
                form.Properties[field] = schema;
            }
        }
    }

    private static OpenApiSchema? SchemaOf(ValueParameter parameter)
    {
        if (parameter.Member is { } member)
        {
            return Schemas.ForText.For(member, allowsNull: false);
        }

        return parameter.Type is { } type ? Schemas.ForText.For(type, allowsNull: false) : null;
    }

    private static void Remove(OpenApiOperation operation, ValueParameter parameter)
    {
        if (operation.Parameters?.FirstOrDefault(entry => parameter.IsNamed(entry.Name)) is { } listed)
        {
            operation.Parameters.Remove(listed);
        }

        foreach (var form in FormSchemas(operation))
        {
            form.Properties?.Remove(parameter.Name);
        }

        foreach (var media in operation.RequestBody?.Content?.Values ?? [])
        {
            media.Encoding?.Remove(parameter.Name);
        }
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
}
