using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>
/// Makes all options that hold value types before anything else starts, so that a bad setting stops the application
/// there.
/// </summary>
internal sealed class SettingsCheck(IServiceCollection services, IServiceProvider provider) : IHostedLifecycleService
{
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2055",
        Justification = "The options were registered with the same constraint."
    )]
    [UnconditionalSuppressMessage(
        "AOT",
        "IL3050",
        Justification = "It is registered only where dynamic code is supported."
    )]
    public Task StartingAsync(CancellationToken cancellationToken)
    {
        var failures = new List<Exception>();
        var bindings = services.Select(service => service.ServiceType).Where(BindsValues);
        foreach (var binding in bindings.Distinct())
        {
            var monitor =
                (IOptionsMonitor<object>)
                    provider.GetRequiredService(
                        typeof(IOptionsMonitor<>).MakeGenericType(binding.GenericTypeArguments[0])
                    );
            foreach (
                var name in provider
                    .GetServices(binding)
                    .Cast<IOptionsChangeTokenSource<object>>()
                    .Select(source => source.Name)
                    .Distinct()
            )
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

    private static bool BindsValues(Type service) =>
        service.IsConstructedGenericType
        && service.GetGenericTypeDefinition() == typeof(IOptionsChangeTokenSource<>)
        && PlainModels.HoldValues(service.GenericTypeArguments[0]);
}
