using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace ValueTypes.Conversion;

/// <summary>A plain <see cref="JsonException"/> that a converter of ours throws, and the faults behind it.</summary>
internal sealed record JsonFailure(JsonException Exception, IReadOnlyList<InputError> Faults)
{
    /// <summary>Collects failures for a caller whose framework swallows the exception, as minimal APIs do.</summary>
    public static readonly AsyncLocal<ConcurrentQueue<JsonFailure>?> Raised = new();

    /// <summary>The faults, with their paths from the root of the document.</summary>
    public IEnumerable<InputError> Errors => Faults.Select(FromRoot);

    public static JsonException Of(ValueError error) =>
        Of([new("", error.Code, error.Message)], new InvalidValueException(error));

    public static JsonException Of(IReadOnlyList<InputError> faults, Exception? inner = null)
    {
        var exception = new JsonException(string.Join(" ", faults), inner);
        try
        {
            AppendPathToMessage(exception, true);
        }
        catch (MissingMethodException)
        {
            // The Path property is set either way.
        }

        Raised.Value?.Enqueue(new(exception, faults));
        return exception;
    }

    private InputError FromRoot(InputError fault)
    {
        var owner = Exception.Path?.TrimStart('$');
        return new($"{owner}.{fault.Path}".Trim('.'), fault.Code, fault.Message);
    }

    // The serializer puts the path into the message only for its own exceptions, and a converter cannot know the path.
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_AppendPathInformation")]
    private static extern void AppendPathToMessage(JsonException exception, bool value);
}
