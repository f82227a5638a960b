namespace ValueTypes.Errors;

internal static class InputErrors
{
    public static readonly IReadOnlyList<InputError> None = [];

    public static Dictionary<string, string[]> ByPath(IEnumerable<InputError> errors) =>
        errors
            .GroupBy(error => error.Path)
            .ToDictionary(group => group.Key, group => group.Select(error => error.Message).ToArray());
}
