using Microsoft.Extensions.Options;

namespace ValueTypes.AspNetCore.Json;

/// <summary>Changes options after every <c>PostConfigure</c>, whenever that was registered.</summary>
internal sealed class LastWord<T>(Action<T> change) : IValidateOptions<T>
    where T : class
{
    public ValidateOptionsResult Validate(string? name, T options)
    {
        change(options);
        return ValidateOptionsResult.Skip;
    }
}
