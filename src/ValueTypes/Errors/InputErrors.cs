namespace ValueTypes.Errors;

internal static class InputErrors
{
    public static readonly IReadOnlyList<InputError> None = [];

    public static InputError At(string path, ValueError error) => new(path, error.Code, error.Message);

    public static InputError Under(string owner, InputError error) =>
        new(Join(owner, error.Path), error.Code, error.Message);

    public static string Join(string owner, string path) =>
        owner.Length == 0 || path is "" or ['[', ..] ? owner + path : $"{owner}.{path}";

    public static Dictionary<string, string[]> ByPath(IEnumerable<InputError> errors) =>
        errors
            .GroupBy(error => error.Path)
            .ToDictionary(group => group.Key, group => group.Select(error => error.Message).ToArray());
}
