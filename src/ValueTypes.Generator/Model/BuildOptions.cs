using Microsoft.CodeAnalysis.Diagnostics;

namespace ValueTypes.Generator.Model;

/// <summary>The MSBuild properties that ValueTypes.targets makes visible to the compiler.</summary>
internal static class BuildOptions
{
    public const string Strict = "ValueTypesStrict";
    public const string RequireProof = "ValueTypesRequireProof";
    public const string RequestDelegateGenerator = "EnableRequestDelegateGenerator";
    public const string ConfigurationBindingGenerator = "EnableConfigurationBindingGenerator";

    public static bool IsOn(this AnalyzerConfigOptionsProvider options, string property) =>
        options.GlobalOptions.TryGetValue("build_property." + property, out var value)
        && string.Equals(value.Trim(), "true", StringComparison.OrdinalIgnoreCase);
}
