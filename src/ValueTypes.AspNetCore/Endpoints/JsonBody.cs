using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ValueTypes.AspNetCore.Json;
using ValueTypes.AspNetCore.Models;
using ValueTypes.Conversion;
using ValueTypes.Errors;

namespace ValueTypes.AspNetCore.Endpoints;

/// <summary>The JSON body of a minimal API's endpoint.</summary>
internal sealed class JsonBody(Type? type, JsonSerializerOptions options)
{
    private const int MostBytesInMemory = 1 << 20;

    private readonly WholeBody? _whole = type is null ? null : WholeBody.For(type, options);
    private readonly bool _mayReadUnset = type is not null && HasConstructorsWithValues(type);

    /// <summary>The body's type, if the application has replaced the resolver that checks its barricades.</summary>
    public Type? UncheckedType => options.TypeInfoResolver is BodyContracts ? null : type;

    public static JsonBody? For(Endpoint endpoint, IServiceProvider services)
    {
        var accepted = endpoint.Metadata.GetOrderedMetadata<IAcceptsMetadata>();
        if (accepted.Count == 0)
        {
            return null;
        }

        // The framework's own entry comes first, and Accepts() may name another type for the documentation.
        var isJson = accepted[0].ContentTypes.Contains("application/json");
        var options = services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        return new(isJson ? accepted[0].RequestType : null, options);
    }

    /// <summary>Starts to follow one request. The caller must be the method that awaits the endpoint.</summary>
    public Reading Watch() => new(this, JsonFailure.Latest.Value = new());

    // Native AOT may hide the constructors, so there any body may have one.
    private static bool HasConstructorsWithValues(Type body) =>
        !RuntimeFeature.IsDynamicCodeSupported
        || ModelTypes
            .Within(body)
            .Where(part => !ModelTypes.IsValue(part))
            .SelectMany(ModelTypes.ConstructorParameters)
            .Any(parameter => Unset.IsDefaultOf(parameter.ParameterType));

    private async Task<InputError?> ReadAgainAsync(HttpRequest request)
    {
        try
        {
            request.Body.Position = 0;
            await JsonSerializer.DeserializeAsync(request.Body, options.GetTypeInfo(type!));
            return null;
        }
        catch (Exception exception) when (exception is InvalidOperationException or JsonException)
        {
            return Wording.ForUnsetRead(exception) is { } missing ? InputErrors.At("", missing) : null;
        }
    }

    /// <summary>The body of one request.</summary>
    internal sealed class Reading(JsonBody body, StrongBox<JsonFailure?> latest)
    {
        private IEnumerable<InputError> _listed = [];

        public IEnumerable<InputError> Faults => WholeBody.FaultsOf(latest.Value, _listed);

        public async ValueTask PrepareAsync(HttpRequest request)
        {
            if (body._whole is not null)
            {
                _listed = await body._whole.RespellAsync(request);
            }

            if (body._mayReadUnset)
            {
                request.EnableBuffering(MostBytesInMemory);
            }
        }

        /// <summary>
        /// A constructor runs before anything can check its arguments, and throws if it reads one that the JSON left
        /// out. A bug in the handler throws the same, so reading the body again tells whose fault it is.
        /// </summary>
        public async Task<InputError?> MissingArgumentAsync(HttpRequest request) =>
            body._mayReadUnset && request.Body.CanSeek ? await body.ReadAgainAsync(request) : null;
    }
}
