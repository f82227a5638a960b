using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;

namespace ValueTypes.AspNetCore.Configuration;

/// <summary>
/// What <c>BindBarricade</c> registers. The factory reads the section; there is nothing to configure afterwards.
/// </summary>
internal sealed record BarricadeSection<T>(string Name, IConfiguration Section) : IConfigureNamedOptions<T>
    where T : class
{
    public void Configure(T options) => Configure(Options.DefaultName, options);

    public void Configure(string? name, T options)
    {
        if (name == Name)
        {
            throw new InvalidOperationException(
                $"BindBarricade cannot read {typeof(T).Name}, "
                    + "because the application has an IOptionsFactory of its own."
            );
        }
    }
}

/// <summary>A section that a registration binds.</summary>
/// <param name="Section">The section.</param>
/// <param name="UsesBinder">False for <c>BindBarricade</c>.</param>
/// <param name="Configure">What the registration sets on the binder.</param>
internal sealed record BoundSection(IConfiguration Section, bool UsesBinder, Action<BinderOptions>? Configure)
{
    public bool RefusesUnknownKeys
    {
        get
        {
            var options = new BinderOptions();
            Configure?.Invoke(options);
            return options.ErrorOnUnknownConfiguration;
        }
    }
}

/// <summary>Finds the configuration that a registration binds.</summary>
internal static class BoundSections
{
    /// <summary>Null for any other registration, which runs as it is. Its result is still checked.</summary>
    public static BoundSection? Of<T>(IConfigureOptions<T> setup, string name)
        where T : class =>
        setup switch
        {
            BarricadeSection<T> own when own.Name == name => new(own.Section, UsesBinder: false, Configure: null),

            // Configure<T>(section) and Bind(section).
            ConfigureNamedOptions<T> { Action.Target: { } closure } named
                when (named.Name ?? name) == name && IsBinder(closure) => Bound(
                Captured<IConfiguration>(closure),
                closure
            ),

            // BindConfiguration(path).
            ConfigureNamedOptions<T, IConfiguration> { Action.Target: { } closure } named
                when (named.Name ?? name) == name && IsBinder(closure) => Bound(
                SectionAt(named.Dependency, Captured<string>(closure)),
                closure
            ),
            _ => null,
        };

    /// <summary>The name of the options that a registration configures. Null if it may configure any.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Without the property, it may configure any.")]
    public static string? NameOf(object setup) => setup.GetType().GetProperty("Name")?.GetValue(setup) as string;

    private static BoundSection? Bound(IConfiguration? section, object closure) =>
        section is null ? null : new(section, UsesBinder: true, Captured<Action<BinderOptions>>(closure));

    private static IConfiguration? SectionAt(IConfiguration root, string? path) =>
        path switch
        {
            null => null,
            "" => root,
            _ => root.GetSection(path),
        };

    private static bool IsBinder(object closure) =>
        closure.GetType().Assembly == typeof(ConfigurationChangeTokenSource<>).Assembly;

    // The framework keeps the section only in a lambda. Its one captured variable of that type is found by type, not by
    // name.
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "Trimmed applications bind with the source generator, and VT2003 sends those to BindBarricade."
    )]
    private static TValue? Captured<TValue>(object closure)
        where TValue : class
    {
        var variables = closure.GetType().GetFields().Select(field => field.GetValue(closure));
        return variables.OfType<TValue>().ToList() is [var only] ? only : null;
    }
}
