using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Configuration;

internal static class SettingsFactory
{
    /// <summary>Takes the place of the default factory, but never of the application's own.</summary>
    public static void Install(IServiceCollection services)
    {
        services.AddOptions();
        if (services.LastOrDefault(service => service.ServiceType == typeof(IOptionsFactory<>))?.ImplementationType == typeof(OptionsFactory<>))
        {
            services.AddTransient(typeof(IOptionsFactory<>), typeof(SettingsFactory<>));
        }
    }
}

/// <summary>Makes barricade options with their reader in place of the binder, and checks that bound options leave no value type unset.</summary>
internal sealed class SettingsFactory<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T>(
    IEnumerable<IConfigureOptions<T>> setups, IEnumerable<IPostConfigureOptions<T>> postConfigures, IEnumerable<IValidateOptions<T>> validations) : IOptionsFactory<T>
    where T : class
{
    private static readonly IRecordField? Record = IRecordField.Find(typeof(T));
    private static readonly bool IsChecked = PlainModels.HoldValues(typeof(T));

    public T Create(string name)
    {
        var bound = IsChecked ? setups.Select(setup => (Setup: setup, Section: BoundSections.Of(setup, name))).Where(pair => pair.Section is not null).ToList() : [];
        if (bound.Count == 0)
        {
            return new OptionsFactory<T>(setups, postConfigures, validations).Create(name);
        }

        var sections = bound.ConvertAll(pair => pair.Section!);
        var prefix = sections[^1] is IConfigurationSection last ? last.Path + ConfigurationPath.KeyDelimiter : "";
        if (Record is null)
        {
            if (sections.SelectMany(section => PlainModels.Invalid(typeof(T), section)).ToList() is { Count: > 0 } invalid)
            {
                throw new OptionsValidationException(name, typeof(T), invalid);
            }

            var options = new OptionsFactory<T>(setups, postConfigures, validations).Create(name);
            return PlainModels.Absent(options, prefix).ToList() is { Count: > 0 } failures ? throw new OptionsValidationException(name, typeof(T), failures) : options;
        }

        // Later sections override earlier ones, as they do with the binder.
        var fields = sections.SelectMany(section => section.AsEnumerable(makePathsRelative: true)).Where(pair => pair.Value is not null)
            .GroupBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase).Select(group => group.Last());
        var result = Record.Read(fields, null);
        return result.IsValid
            ? new Seeded((T)result.Value, setups.Except(bound.Select(pair => pair.Setup)), postConfigures, validations).Create(name)
            : throw new OptionsValidationException(name, typeof(T), result.Errors.Select(error => $"{SettingName(prefix, error.Path)}: {error.Message}"));
    }

    private static string SettingName(string prefix, string path)
    {
        var steps = path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries).Select(step => step.Contains('_') ? step : char.ToUpperInvariant(step[0]) + step[1..]);
        return (prefix + ConfigurationPath.Combine(steps)).TrimEnd(':') is { Length: > 0 } setting ? setting : typeof(T).Name;
    }

    private sealed class Seeded(T seed, IEnumerable<IConfigureOptions<T>> setups, IEnumerable<IPostConfigureOptions<T>> postConfigures, IEnumerable<IValidateOptions<T>> validations)
        : OptionsFactory<T>(setups, postConfigures, validations)
    {
        protected override T CreateInstance(string name) => seed;
    }
}
