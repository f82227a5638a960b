using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Extensions.DependencyInjection;
using ValueTypes.AspNetCore.Models;

namespace ValueTypes.AspNetCore.Hubs;

/// <summary>Checks the barricades in a hub method's arguments, whichever protocol has read them.</summary>
internal sealed class BarricadeHubFilter : IHubFilter
{
    public ValueTask<object?> InvokeMethodAsync(
        HubInvocationContext invocationContext,
        Func<HubInvocationContext, ValueTask<object?>> next
    )
    {
        var call = invocationContext;
        var parameters = call.HubMethod.GetParameters();
        if (!Array.Exists(parameters, parameter => ModelTypes.HoldsBarricades(parameter.ParameterType)))
        {
            return next(call);
        }

        var services = call.ServiceProvider.GetService<IServiceProviderIsService>();
        var arguments = call
            .HubMethodArguments.Zip(parameters, (argument, parameter) =>
                IsInjected(parameter.ParameterType, services) ? argument : Checked(argument, parameter.ParameterType)
            )
            .ToArray();
        return next(new(call.Context, call.ServiceProvider, call.Hub, call.HubMethod, arguments));
    }

    // The container claims every IEnumerable<T>.
    private static bool IsInjected(Type type, IServiceProviderIsService? services) =>
        services?.IsService(ModelTypes.ItemOf(type) ?? type) == true;

    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The methods have no constraints.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "SignalR streams only classes under Native AOT.")]
    private static object? Checked(object? argument, Type type)
    {
        var definition = type.IsConstructedGenericType ? type.GetGenericTypeDefinition() : null;
        var isStream = definition == typeof(IAsyncEnumerable<>) || definition == typeof(ChannelReader<>);
        if (!isStream || !ModelTypes.HoldsBarricades(type))
        {
            return Check(argument);
        }

        const BindingFlags own = BindingFlags.NonPublic | BindingFlags.Static;
        var wrap =
            definition == typeof(ChannelReader<>)
                ? typeof(BarricadeHubFilter).GetMethod(nameof(CheckChannel), own)
                : typeof(BarricadeHubFilter).GetMethod(nameof(CheckEach), own);
        return wrap!.MakeGenericMethod(type.GenericTypeArguments).Invoke(null, [argument]);
    }

    // Only the message of a HubException reaches the client.
    private static T Check<T>(T value) =>
        GraphCheck.Of(value) is { Count: > 0 } faults ? throw new HubException(string.Join(" ", faults)) : value;

    private static CheckedChannel<T> CheckChannel<T>(ChannelReader<T> items) => new(items);

    private static IAsyncEnumerable<T> CheckEach<T>(IAsyncEnumerable<T> items) => Enumerate(items);

    private static async IAsyncEnumerable<T> Enumerate<T>(
        IAsyncEnumerable<T> items,
        [EnumeratorCancellation] CancellationToken cancellationToken = default
    )
    {
        await foreach (var item in items.WithCancellation(cancellationToken))
        {
            yield return Check(item);
        }
    }

    private sealed class CheckedChannel<T>(ChannelReader<T> items) : ChannelReader<T>
    {
        public override Task Completion => items.Completion;

        public override bool TryRead([MaybeNullWhen(false)] out T item)
        {
            var hasItem = items.TryRead(out item);
            Check(item);
            return hasItem;
        }

        public override ValueTask<bool> WaitToReadAsync(CancellationToken cancellationToken = default) =>
            items.WaitToReadAsync(cancellationToken);
    }
}
