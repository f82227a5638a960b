using ValueTypes.Errors;

namespace ValueTypes;

/// <summary>A record that crossed the barricade, or everything that kept it out.</summary>
/// <typeparam name="T">The record's type.</typeparam>
public sealed class ReadResult<T>
{
    private readonly T? _value;

    // Null for most rows of a file, which keeps their results small and quick to make.
    private readonly Findings? _findings;

    internal ReadResult(T? value, IReadOnlyList<InputError> errors, IReadOnlyList<InputError> corrections, int line)
    {
        _value = value;
        Line = line;
        IsValid = errors == InputErrors.None || errors.Count == 0;
        if (!IsValid || corrections != InputErrors.None)
        {
            _findings = new(errors, corrections);
        }
    }

    /// <summary>Whether there is a record.</summary>
    public bool IsValid { get; }

    /// <summary>The record.</summary>
    /// <exception cref="InvalidOperationException">The input was not valid.</exception>
    public T Value =>
        IsValid
            ? _value!
            : throw new InvalidOperationException(
                $"There is no {typeof(T).Name}, because the input was not valid. {this}"
            );

    /// <summary>Every fault, in the order of the members.</summary>
    public IReadOnlyList<InputError> Errors => _findings?.Errors ?? InputErrors.None;

    /// <summary>Every value that <c>Clamp</c> or <c>Fallback</c> changed.</summary>
    public IReadOnlyList<InputError> Corrections => _findings?.Corrections ?? InputErrors.None;

    /// <summary>
    /// The line where the record starts, from 1, or where its JSON breaks. It is 0 for key and value pairs.
    /// </summary>
    public int Line { get; }

    /// <summary>The messages by path, as <c>ValidationProblem</c> takes them.</summary>
    public Dictionary<string, string[]> ToDictionary() => InputErrors.ByPath(Errors);

    /// <summary>The line and the errors, if there are any.</summary>
    public override string ToString()
    {
        var outcome = IsValid ? "Valid." : string.Join(" ", Errors);
        return Line > 0 ? $"Line {Line}: {outcome}" : outcome;
    }

    internal static ReadResult<T> Failure(ValueErrorCode code, string message, int line) =>
        new(default, errors: [new InputError("", code, message)], corrections: [], line);

    private sealed record Findings(IReadOnlyList<InputError> Errors, IReadOnlyList<InputError> Corrections);
}
