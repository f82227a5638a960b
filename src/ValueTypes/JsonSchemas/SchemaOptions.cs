using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace ValueTypes.JsonSchemas;

internal static class SchemaOptions
{
    /// <summary>Fills in what the serializer would on first use, which decides how an enum is written.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Trimming turns reflection off by default.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Native AOT turns reflection off by default.")]
    public static JsonSerializerOptions Completed(JsonSerializerOptions? options)
    {
        options ??= new();
        var needsResolver = options.TypeInfoResolver is null && JsonSerializer.IsReflectionEnabledByDefault;
        return needsResolver
            ? new(options) { TypeInfoResolver = JsonSerializerOptions.Default.TypeInfoResolver }
            : options;
    }
}
