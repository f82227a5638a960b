using Microsoft.CodeAnalysis;

namespace ValueTypes.Generator.Diagnostics;

/// <summary>The findings about call order. An id never changes its meaning.</summary>
internal static class OrderDiagnostics
{
    private const string Category = "ValueTypes.Order";

    public static readonly DiagnosticDescriptor WrongState = new(
        "VT3001",
        "The object is in the wrong state",
        "{0}. {1}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor MayBeWrongState = new(
        "VT3002",
        "The object can be in the wrong state",
        "{0}. {1}.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor WrongEnd = new(
        "VT3003",
        "The object is left in the wrong state",
        "{0}. {1}.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor BadRule = new(
        "VT3004",
        "A call-order rule cannot stand",
        "{0}. {1}.",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );

    public static readonly DiagnosticDescriptor UnreachableState = new(
        "VT3005",
        "Nothing leads to a state",
        "No {0} can ever be {1}. Give a member MovesTo({2}.{1}), or remove the state.",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
}
