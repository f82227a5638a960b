namespace ValueTypes.Generator.Members;

/// <summary>The names that generated code uses.</summary>
internal static class Names
{
    public const string Services = "global::ValueTypes.CompilerServices";
    public const string ValueError = "global::ValueTypes.ValueError";
    public const string ValuePolicy = "global::ValueTypes.ValuePolicy";

    public const string ValueField = "__value";
    public const string FlagField = "__isSet";
    public const string Accept = "__Accept";
    public const string Make = "__Make";
    public const string FromExact = "__FromExact";

    /// <summary>
    /// Filled on first use, because the user's own static fields may create values before an initializer of ours has
    /// run.
    /// </summary>
    public const string RulesField = "__rules";

    public const string HiddenFromDebugger =
        "global::System.Diagnostics.DebuggerBrowsable(global::System.Diagnostics.DebuggerBrowsableState.Never)";

    public const string AggressiveInlining =
        $"{CompilerServices}.MethodImpl({CompilerServices}.MethodImplOptions.AggressiveInlining)";

    public const string BitCast = $"{CompilerServices}.Unsafe.BitCast";

    private const string CompilerServices = "global::System.Runtime.CompilerServices";
}
