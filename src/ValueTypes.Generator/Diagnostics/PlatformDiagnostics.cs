using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>The findings about other generators and frameworks. An id never changes its meaning.</summary>
internal static class PlatformDiagnostics
{
    private const string Category = "ValueTypes.Platform";

    public static readonly DiagnosticDescriptor JsonContextTrap = new(
        "VT2001",
        "The JSON source generator cannot see the value type",
        "'{0}' would write {1} as an empty object. Add ValueTypeJsonConverterFactory to the Converters of {2}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor RouteTrap = new(
        "VT2002",
        "The request delegate generator cannot see TryParse",
        "This endpoint would refuse every {0}. Add ': IParsable<{0}>' to the declaration of {0}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor ConfigurationTrap = new(
        "VT2003",
        "The configuration binding generator cannot bind a value type",
        "This would leave {0} unset. Mark the options type [Barricade], and read it with BindBarricade or "
            + "Barricade.Read.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
}
