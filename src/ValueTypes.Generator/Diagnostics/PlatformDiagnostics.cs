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

    public static readonly DiagnosticDescriptor AnnotationTrap = new(
        "VT2004",
        "A validation attribute cannot read a value type",
        "[{0}] cannot see the value inside {1}, so it refuses valid values, misses invalid ones or throws. Put the "
            + "rule on a value type, or make the member a plain {2}.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor LinkTrap = new(
        "VT2005",
        "A link holds text that the type may not parse",
        "This link holds the hand-written ToString() of {0}, which its generated TryParse may refuse. Write Value.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor NumberHandlingTrap = new(
        "VT2006",
        "JsonNumberHandling does not reach a value type",
        "System.Text.Json does not apply this attribute to the {0} in '{1}'. Set NumberHandling on the options.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BinderTrap = new(
        "VT2007",
        "The configuration binder would skip a check or a setting",
        "The configuration binder would {0}. {1}.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor MemoryPackTrap = new(
        "VT2008",
        "MemoryPack would copy a value type's private bytes",
        "MemoryPack {0}. {1}.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor OtherGeneratorTrap = new(
        "VT2009",
        "Another source generator would lose the value",
        "{0} would {1}. {2}.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BlazorParameterTrap = new(
        "VT2010",
        "Blazor cannot fill a value type from the address",
        "Blazor cannot read {0} from the {1}, so the page would fail. Take '{2}' as {3}, and call {0}.{4} in OnParametersSet.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor XmlTrap = new(
        "VT2011",
        "An XML serializer would lose the value",
        "{0} would lose {1} or skip its rules, because it has no generated XML form. {2}.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
}
