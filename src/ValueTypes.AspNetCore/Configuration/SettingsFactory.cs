using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using ValueTypes.AspNetCore.Models;
using ValueTypes.CompilerServices;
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
/// Lets the framework make options, with a list of every bad setting before that and the barricades' checks after.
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
    private static readonly bool IsChecked = ModelTypes.HoldsValues(typeof(T));

    public T Create(string name)
    {
        var steps = setups.Concat<object>(postConfigures);
        var isConfigured = IsChecked && steps.Any(step => (BoundSections.NameOf(step) ?? name) == name);
        if (!isConfigured)
        {
            return new OptionsFactory<T>(setups, postConfigures, validations).Create(name);
        }

        var bound = setups.Select(setup => BoundSections.Of(setup, name)).OfType<BoundSection>().ToList();
        var prefix = (bound.LastOrDefault()?.Section as IConfigurationSection)?.Path ?? "";

        // Ahead of the application's own validation, which may read the values.
        var check = new PostConfigureOptions<T>(name, options =>
            Check(options, name, prefix, isBound: bound.Count > 0)
        );
        var finishers = postConfigures.Append(check);
        if (Record is null || bound.Count == 0)
        {
            ThrowIfAny(name, bound.SelectMany(binding => PlainModels.Invalid(typeof(T), binding.Section)));
            var completed = setups.SelectMany(setup => WithComposites(setup, name));
            return new OptionsFactory<T>(completed, finishers, validations).Create(name);
        }

        var record = (Field)Record;
        var settings = new BarricadeSettings(record, BarricadeSettings.Merge(bound.Select(binding => binding.Section)));
        var result = Record.Read(settings.ForReader);
        var faults = result.Errors.Select(fault =>
            Describe(prefix, BarricadeSettings.SettingPath(record, fault.Path), fault.Message)
        );
        if (bound.TrueForAll(binding => binding.UsesBinder) && BarricadeSettings.SuitsBinder(record))
        {
            ThrowIfAny(name, faults);
            var respelled = setups.Select(setup => WithInputNames(setup, name));
            return new OptionsFactory<T>(respelled, finishers, validations).Create(name);
        }

        var unknown = bound.Exists(binding => binding.RefusesUnknownKeys) ? settings.Unknown : [];
        ThrowIfAny(name, faults.Concat(unknown.Select(key => Describe(prefix, key, "There is no such setting."))));
        var otherSetups = setups.Where(setup => BoundSections.Of(setup, name) is null);

        // The reader has run the hook, which is enough where it cannot be run again.
        var last = Record.CanValidate ? finishers : postConfigures;
        return new Seeded((T)result.Value, otherSetups, last, validations).Create(name);
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "It stands in for the same call.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It stands in for the same call.")]
    private static IConfigureOptions<T> WithInputNames(IConfigureOptions<T> setup, string name)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported || BoundSections.Of(setup, name) is not { } bound)
        {
            return setup;
        }

        var section = new BarricadeSettings((Field)Record!, bound.Section).ForBinder;
        return new ConfigureNamedOptions<T>(name, options => section.Bind(options, bound.Configure));
    }

    private static IConfigureOptions<T>[] WithComposites(IConfigureOptions<T> setup, string name) =>
        BoundSections.Of(setup, name) is { } bound
            ? [setup, new ConfigureNamedOptions<T>(name, options => CompositeSettings.Bind(options, bound.Section))]
            : [setup];

    private static void Check(T options, string name, string prefix, bool isBound)
    {
        var faults = GraphCheck
            .Of(options, PlainModels.KeyOf)
            .Select(fault => Describe(prefix, fault.Path, fault.Message));
        var absent =
            isBound && Record is null ? PlainModels.Absent(options, prefix.Length > 0 ? prefix + ":" : "") : [];
        ThrowIfAny(name, absent.Union(faults));
    }

    private static void ThrowIfAny(string name, IEnumerable<string> failures)
    {
        var found = failures.ToList();
        if (found.Count > 0)
        {
            throw new OptionsValidationException(name, typeof(T), found);
        }
    }

    private static string Describe(string prefix, string path, string message)
    {
        var steps = path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        var setting = ConfigurationPath.Combine(steps.Prepend(prefix)).Trim(':');
        return $"{(setting.Length > 0 ? setting : typeof(T).Name)}: {message}";
    }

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
