namespace ValueTypes.Generator.Rules;

/// <summary>What a type does with a value that breaks its rules. The names are those of the run-time enum.</summary>
internal enum Policy
{
    Refuse,
    Clamp,
    Wrap,
    Fallback,
}
