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
        if (
            services.LastOrDefault(service => service.ServiceType == typeof(IOptionsFactory<>))?.ImplementationType
            == typeof(OptionsFactory<>)
        )
        {
            services.AddTransient(typeof(IOptionsFactory<>), typeof(SettingsFactory<>));
        }
    }
}

/// <summary>
/// Makes barricade options with their reader in place of the binder, and checks that bound options leave no value type
/// unset.
/// </summary>
internal sealed class SettingsFactory<
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicParameterlessConstructor)] T
>(
    IEnumerable<IConfigureOptions<T>> setups,
    IEnumerable<IPostConfigureOptions<T>> postConfigures,
    IEnumerable<IValidateOptions<T>> validations
) : IOptionsFactory<T>
    where T : class
{
    private static readonly IRecordField? Record = IRecordField.Find(typeof(T));
    private static readonly bool IsChecked = PlainModels.HoldValues(typeof(T));

    public T Create(string name)
    {
        var bound = IsChecked
            ? setups
                .Select(setup => (Setup: setup, Section: BoundSections.Of(setup, name)))
                .Where(pair => pair.Section is not null)
                .ToList()
            : [];
        if (bound.Count == 0)
        {
            return new OptionsFactory<T>(setups, postConfigures, validations).Create(name);
        }

        var sections = bound.ConvertAll(pair => pair.Section!);
        var prefix = sections[^1] is IConfigurationSection last ? last.Path + ConfigurationPath.KeyDelimiter : "";
        if (Record is null)
        {
            ThrowIfAny(name, sections.SelectMany(section => PlainModels.Invalid(typeof(T), section)));
            var options = new OptionsFactory<T>(setups, postConfigures, validations).Create(name);
            ThrowIfAny(name, PlainModels.Absent(options, prefix));
            return options;
        }

        // Later sections override earlier ones, as they do with the binder.
        var fields = sections
            .SelectMany(section => section.AsEnumerable(makePathsRelative: true))
            .Where(pair => pair.Value is not null)
            .GroupBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase)
            .Select(group => group.Last());
        var result = Record.Read(fields, null);
        ThrowIfAny(name, result.Errors.Select(error => $"{SettingName(prefix, error.Path)}: {error.Message}"));

        var otherSetups = setups.Except(bound.Select(pair => pair.Setup));
        return new Seeded((T)result.Value, otherSetups, postConfigures, validations).Create(name);
    }

    private static void ThrowIfAny(string name, IEnumerable<string> failures)
    {
        var found = failures.ToList();
        if (found.Count > 0)
        {
            throw new OptionsValidationException(name, typeof(T), found);
        }
    }

    private static string SettingName(string prefix, string path)
    {
        var steps = path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries).Select(Capitalize);
        var setting = (prefix + ConfigurationPath.Combine(steps)).TrimEnd(':');
        return setting.Length > 0 ? setting : typeof(T).Name;
    }

    private static string Capitalize(string step) =>
        step.Contains('_') ? step : char.ToUpperInvariant(step[0]) + step[1..];

    private sealed class Seeded(
        T seed,
        IEnumerable<IConfigureOptions<T>> setups,
        IEnumerable<IPostConfigureOptions<T>> postConfigures,
        IEnumerable<IValidateOptions<T>> validations
    ) : OptionsFactory<T>(setups, postConfigures, validations)
    {
        protected override T CreateInstance(string name) => seed;
    }
}
