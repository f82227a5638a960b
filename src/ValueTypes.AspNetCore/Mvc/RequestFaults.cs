using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using ValueTypes.CompilerServices;

namespace ValueTypes.AspNetCore.Mvc;

/// <summary>Marks a request whose model state has a fault of ours.</summary>
internal sealed class RequestFaults
{
    /// <summary>The barricades with faults in their fields, each with its prefix in the model state.</summary>
    public List<(string Prefix, Field Record)> Records { get; } = [];

    /// <summary>The entries that hold one of our messages.</summary>
    public HashSet<string> Keys { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The values with several members that are unset because they were refused, and not absent.</summary>
    public HashSet<ModelMetadata> Refused { get; } = [];

    public static RequestFaults? Of(HttpContext context) => context.Features.Get<RequestFaults>();

    public static RequestFaults Mark(HttpContext context)
    {
        var faults = Of(context) ?? new();
        context.Features.Set(faults);
        return faults;
    }

    public static void Add(ModelBindingContext context, string key, string message)
    {
        context.ModelState.TryAddModelError(key, message);
        Mark(context.HttpContext).Keys.Add(key);
    }
}
