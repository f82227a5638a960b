using System.Collections.Concurrent;
using System.Text.Json;

namespace ValueTypes.Conversion;

/// <summary>Adds the path to the message, which the serializer does only for its own exceptions.</summary>
internal sealed class ValueJsonException : JsonException
{
    /// <summary>Collects these exceptions for a caller whose framework swallows them, as minimal APIs do.</summary>
    public static readonly AsyncLocal<ConcurrentQueue<ValueJsonException>?> Raised = new();

    private readonly IReadOnlyList<InputError> _errors;

    public ValueJsonException(ValueError error)
        : this([new("", error.Code, error.Message)], new InvalidValueException(error))
    {
    }

    public ValueJsonException(IReadOnlyList<InputError> errors, Exception? inner = null)
        : base(string.Join(" ", errors), inner)
    {
        _errors = errors;
        Raised.Value?.Enqueue(this);
    }

    public override string Message => Path is null ? base.Message : $"{base.Message} Path: {Path}";

    /// <summary>The faults, with their paths from the root of the document.</summary>
    public IEnumerable<InputError> Errors => _errors.Select(error => new InputError($"{Path?.TrimStart('$')}.{error.Path}".Trim('.'), error.Code, error.Message));
}
