namespace ValueTypes.Rules;

/// <summary>Recovers the underlying type of some rules, with no run-time code generation.</summary>
internal interface IRulesVisitor
{
    void Visit<T>(ValueRules<T> rules)
        where T : notnull;
}
