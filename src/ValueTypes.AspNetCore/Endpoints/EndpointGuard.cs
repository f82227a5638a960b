using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>
/// Replaces the empty 400 that a minimal API gives for a bad value, or its exception in development, with a problem
/// response.
/// </summary>
internal sealed class EndpointGuard
{
    private readonly RequestDelegate _endpoint;
    private readonly RequestField[] _fields;
    private readonly RequestField[] _timestamps;
    private readonly InputAlias[] _aliases;
    private readonly FormModel[] _forms;
    private readonly CompositeGroup[] _groups;
    private readonly JsonBody? _body;
    private readonly bool _checksArguments;

    private EndpointGuard(RouteEndpoint endpoint, HandlerParameter[] declared, IServiceProvider services)
    {
        var route = endpoint.RoutePattern;
        var parameters = declared.SelectMany(parameter => parameter.Flatten()).ToList();
        _fields = [.. parameters.Select(parameter => RequestField.For(parameter, route)).OfType<RequestField>()];
        _timestamps = Array.FindAll(_fields, field => field.IsTimestamp);
        _aliases = [.. parameters.Select(parameter => InputAlias.For(parameter, route)).OfType<InputAlias>()];
        _forms = [.. parameters.Select(FormModel.For).OfType<FormModel>()];
        _groups = [.. declared.Select(parameter => CompositeGroup.For(parameter, route)).OfType<CompositeGroup>()];
        _body = JsonBody.For(endpoint, services);

        var check = ArgumentCheck.For(declared, _body?.UncheckedType);
        _checksArguments = check is not null;
        _endpoint = check?.Around(endpoint, services) ?? endpoint.RequestDelegate!;
    }

    private bool HasWork =>
        _body is not null || _checksArguments || _fields.Length + _forms.Length + _groups.Length > 0;

    public static EndpointGuard? For(RouteEndpoint endpoint, IServiceProvider services)
    {
        if (endpoint.RequestDelegate is null || endpoint.Metadata.GetMetadata<ActionDescriptor>() is not null)
        {
            return null;
        }

        var parameters = endpoint.Metadata.GetMetadata<MethodInfo>()?.GetParameters() ?? [];
        var guard = new EndpointGuard(endpoint, Array.ConvertAll(parameters, HandlerParameter.For), services);
        return guard.HasWork ? guard : null;
    }

    public async Task InvokeAsync(HttpContext context)
    {
        var errors = await PrepareAsync(context);
        if (errors.Count == 0)
        {
            errors = await RunAsync(context);
        }

        if (errors.Count > 0)
        {
            await TypedResults.ValidationProblem(InputErrors.ByPath(errors)).ExecuteAsync(context);
        }
    }

    private async ValueTask<List<InputError>> PrepareAsync(HttpContext context)
    {
        var needsForm = _forms.Length > 0 || Array.Exists(_timestamps, field => field.Source == RequestSource.Form);
        needsForm |= Array.Exists(_groups, group => group.ReadsForm);
        var hasForm = needsForm && await FormModel.TryReadAsync(context);
        foreach (var alias in _aliases)
        {
            alias.Apply(context.Request);
        }

        foreach (var field in _timestamps)
        {
            field.ConvertToUtc(context.Request);
        }

        var errors = hasForm ? FormModel.Check(context.Request, _forms) : [];
        foreach (var group in _groups)
        {
            // The endpoint has its own answer for a form that is forged or absent.
            errors.AddRange(hasForm || !group.ReadsForm ? group.Prepare(context.Request) : []);
        }

        return errors;
    }

    private async Task<List<InputError>> RunAsync(HttpContext context)
    {
        var body = _body?.Watch();
        try
        {
            if (body is not null)
            {
                await body.PrepareAsync(context.Request);
            }

            await _endpoint(context);

            // Only a refused request pays for finding out why.
            var isUnexplained = context.Response is { StatusCode: 400, HasStarted: false, ContentType: null };
            return isUnexplained ? Explain() : [];
        }
        catch (BadHttpRequestException) when (!context.Response.HasStarted && Explain() is { Count: > 0 } found)
        {
            return found;
        }
        catch (InvalidOperationException exception)
            when (body is not null && Wording.ForUnsetRead(exception) is not null)
        {
            if (await body.MissingArgumentAsync(context.Request) is { } missing)
            {
                return [missing];
            }

            throw;
        }

        List<InputError> Explain() =>
            [.. _fields.SelectMany(field => field.Check(context.Request)), .. body?.Faults ?? []];
    }
}
