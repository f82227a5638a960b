namespace ValueTypes.Reading.Input;

/// <summary>
/// Input is past a limit. One record turns this into an invalid result, and a stream into
/// <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class LimitException(string message) : Exception(message);
