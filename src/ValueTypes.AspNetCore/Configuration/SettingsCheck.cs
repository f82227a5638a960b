using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using ValueTypes.AspNetCore.Models;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>
/// Makes all options that hold value types before anything else starts, so that a bad setting stops the application
/// there.
/// </summary>
internal sealed class SettingsCheck(IServiceCollection services, IServiceProvider provider) : IHostedLifecycleService
{
    private const string SameConstraint = "The options were registered with the same constraint.";

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It runs only where dynamic code is supported.")]
    public Task StartingAsync(CancellationToken cancellationToken)
    {
        var failures = new List<Exception>();
        var registrations = services.Select(service => service.ServiceType).Where(IsChecked).Distinct();
        foreach (var group in registrations.GroupBy(OptionsOf))
        {
            var monitor = MonitorOf(group.Key);
            foreach (var name in group.SelectMany(provider.GetServices).Select(NameOf).OfType<string>().Distinct())
            {
                try
                {
                    monitor.Get(name);
                }
                catch (Exception exception) when (exception is OptionsValidationException or InvalidOperationException)
                {
                    failures.Add(exception);
                }
            }
        }

        return failures switch
        {
            [] => Task.CompletedTask,
            [var only] => Task.FromException(only),
            _ => Task.FromException(new AggregateException(failures)),
        };
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private static Type OptionsOf(Type service) => service.GenericTypeArguments[0];

    private static string? NameOf(object? registration) =>
        registration switch
        {
            IOptionsChangeTokenSource<object> source => source.Name ?? Options.DefaultName,
            null => null,
            _ => BoundSections.NameOf(registration),
        };

    private static Type? DefinitionOf(Type service) =>
        service.IsConstructedGenericType ? service.GetGenericTypeDefinition() : null;

    private static bool IsAction(Type service) =>
        DefinitionOf(service) == typeof(IConfigureOptions<>)
        || DefinitionOf(service) == typeof(IPostConfigureOptions<>);

    private bool IsChecked(Type service)
    {
        if (DefinitionOf(service) == typeof(IOptionsChangeTokenSource<>))
        {
            return ModelTypes.HoldsValues(OptionsOf(service));
        }

        // An action can bind a section too, which matters where that would skip a barricade's checks.
        return IsAction(service) && ModelTypes.HoldsBarricades(OptionsOf(service)) && !MayNeedScope(OptionsOf(service));
    }

    // Such options may depend on a request. They are checked when they are first asked for.
    private bool MayNeedScope(Type options) =>
        services
            .Where(service => service.Lifetime != ServiceLifetime.Singleton)
            .Select(service => service.ServiceType)
            .Where(service => IsAction(service) || DefinitionOf(service) == typeof(IValidateOptions<>))
            .Any(service => OptionsOf(service) == options);

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = SameConstraint)]
    [UnconditionalSuppressMessage("Trimming", "IL2071", Justification = SameConstraint)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "It runs only where dynamic code is supported.")]
    private IOptionsMonitor<object> MonitorOf(Type options) =>
        (IOptionsMonitor<object>)provider.GetRequiredService(typeof(IOptionsMonitor<>).MakeGenericType(options));
}
