using System.Runtime.CompilerServices;
using System.Text.Json;
using ValueTypes.Errors;

namespace ValueTypes.Conversion;

/// <summary>A plain <see cref="JsonException"/> that a converter of ours throws, and the faults behind it.</summary>
internal sealed record JsonFailure(JsonException Exception, IReadOnlyList<InputError> Faults)
{
    /// <summary>Keeps the latest failure for a caller whose framework swallows it, as minimal APIs do.</summary>
    public static readonly AsyncLocal<StrongBox<JsonFailure?>?> Latest = new();

    private static readonly ConditionalWeakTable<Exception, JsonFailure> ByException = [];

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

        var failure = new JsonFailure(exception, faults);
        ByException.Add(exception, failure);
        Latest.Value?.Value = failure;
        return exception;
    }

    public static JsonFailure? Behind(Exception exception) =>
        ByException.TryGetValue(exception, out var failure) ? failure : null;

    private InputError FromRoot(InputError fault)
    {
        var owner = Exception.Path?.TrimStart('$').TrimStart('.');
        return new(InputErrors.Join(owner ?? "", fault.Path), fault.Code, fault.Message);
    }

    // The serializer puts the path into the message only for its own exceptions, and a converter cannot know the path.
    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "set_AppendPathInformation")]
    private static extern void AppendPathToMessage(JsonException exception, bool value);
}
