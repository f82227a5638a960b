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

/// <summary>Finds the configuration that a registration binds.</summary>
internal static class BoundSections
{
    public static IConfiguration? Of<T>(IConfigureOptions<T> setup, string name)
        where T : class =>
        setup switch
        {
            BarricadeSection<T> own when own.Name == name => own.Section,

            // Configure<T>(section) and Bind(section).
            ConfigureNamedOptions<T> { Action.Target: { } closure } named
                when (named.Name ?? name) == name && IsBinder(closure) => Captured<IConfiguration>(closure),

            // BindConfiguration(path).
            ConfigureNamedOptions<T, IConfiguration> { Action.Target: { } closure } named
                when (named.Name ?? name) == name && IsBinder(closure) => SectionAt(
                named.Dependency,
                Captured<string>(closure)
            ),
            _ => null,
        };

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
