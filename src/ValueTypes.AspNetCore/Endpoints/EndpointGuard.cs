using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Routing;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Binding;

/// <summary>
/// Replaces the empty 400 that a minimal API gives for a bad value, or its exception in development, with a problem
/// response.
/// </summary>
internal sealed class EndpointGuard(RequestDelegate endpoint, RequestField[] fields, FormModel[] forms, bool hasBody)
{
    public static EndpointGuard? For(RouteEndpoint endpoint)
    {
        var parameters = endpoint
            .Metadata.GetOrderedMetadata<IParameterBindingMetadata>()
            .Where(parameter => !parameter.HasBindAsync)
            .ToList();
        var fields = parameters
            .Select(parameter => RequestField.For(parameter, endpoint.RoutePattern))
            .OfType<RequestField>()
            .ToArray();
        var forms = parameters.Select(FormModel.For).OfType<FormModel>().ToArray();
        var hasBody = HasBody(endpoint);
        var canReceiveValues = hasBody || fields.Length > 0 || forms.Length > 0;
        return canReceiveValues && endpoint.RequestDelegate is { } inner ? new(inner, fields, forms, hasBody) : null;
    }

    public async Task InvokeAsync(HttpContext context)
    {
        var errors = forms.Length > 0 ? await FormModel.CheckAsync(context, forms) : [];
        if (errors.Count == 0)
        {
            var raised = hasBody ? JsonFailure.Raised.Value = new() : null;
            try
            {
                await endpoint(context);

                // Only a refused request pays for finding out why.
                if (
                    context.Response is
                    { StatusCode: StatusCodes.Status400BadRequest, HasStarted: false, ContentType: null }
                )
                {
                    errors = Explain(context, raised);
                }
            }
            catch (BadHttpRequestException)
                when (!context.Response.HasStarted && Explain(context, raised) is { Count: > 0 } found)
            {
                errors = found;
            }
            catch (InvalidOperationException exception)
                when (hasBody && MissingFromConstructor(exception) is { } missing)
            {
                errors = [missing];
            }
        }

        if (errors.Count > 0)
        {
            await TypedResults.ValidationProblem(InputErrors.ByPath(errors)).ExecuteAsync(context);
        }
    }

    private static bool HasBody(RouteEndpoint endpoint) =>
        endpoint.Metadata.GetMetadata<ControllerActionDescriptor>() is { } action
            ? action.Parameters.Any(parameter => parameter.BindingInfo?.BindingSource == BindingSource.Body)
            : endpoint.Metadata.GetMetadata<IAcceptsMetadata>() is not null;

    // A body's constructor runs before anything can check its arguments, and fails if it reads one that the JSON left
    // out.
    private static InputError? MissingFromConstructor(InvalidOperationException exception)
    {
        if (exception.Data[Wording.UnsetTypeKey] is not string name)
        {
            return null;
        }

        const string converter = "ObjectWithParameterizedConstructorConverter";
        var isFromConstructor = exception.StackTrace?.Contains(converter, StringComparison.Ordinal) == true;
        return isFromConstructor ? new("", ValueErrorCode.Missing, Wording.Missing(name).Message) : null;
    }

    private List<InputError> Explain(HttpContext context, ConcurrentQueue<JsonFailure>? raised) =>
        [
            .. fields.SelectMany(field => field.Check(context.Request)),
            .. raised?.SelectMany(failure => failure.Errors) ?? [],
        ];
}
