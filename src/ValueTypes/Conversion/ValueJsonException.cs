using System.Text.Json;

namespace ValueTypes.Conversion;

/// <summary>Adds the path to the message, which the serializer does only for its own exceptions.</summary>
internal sealed class ValueJsonException(ValueError error) : JsonException(error.Message, new InvalidValueException(error))
{
    public override string Message => Path is null ? base.Message : $"{base.Message} Path: {Path}";
}
