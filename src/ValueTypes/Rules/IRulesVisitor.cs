namespace ValueTypes.Rules;

/// <summary>Recovers the underlying type of some rules, with no run-time code generation.</summary>
internal interface IRulesVisitor<out TResult>
{
    TResult Visit<T>(ValueRules<T> rules)
        where T : notnull;
}
