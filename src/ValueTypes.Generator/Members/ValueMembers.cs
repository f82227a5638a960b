namespace ValueTypes.Generator.Members;

/// <summary>The members that read a value, or describe its type.</summary>
internal static class ValueMembers
{
    public static IEnumerable<Member> For(TypePlan plan)
    {
        yield return Value(plan);
        yield return Member.Property("bool", "IsInitialized", plan.Storage.IsSet ?? "true").Irreplaceable();
        yield return Rules(plan);

        var kind = plan.Rules.ImplicitToPrimitive ? "implicit" : "explicit";
        yield return Member
            .Conversion(kind, plan.Underlying, new(plan.Self, "value"), "value.Value")
            .Documented("Reads the underlying value.");
    }

    private static Member Value(TypePlan plan)
    {
        var decoded = plan.Storage.Decode(Names.ValueField);
        var body = plan.Storage.IsSet is { } isSet ? $"{isSet} ? {decoded} : {plan.Creation}.Unset()" : decoded;
        return Member
            .Property(plan.Underlying, "Value", body)
            .Documented($"The underlying value: {plan.Rules.Describe()}.")
            .Attributed(plan.Rules.IsSensitive ? Names.HiddenFromDebugger : null)
            .Irreplaceable();
    }

    private static Member Rules(TypePlan plan)
    {
        var body = $"{Names.RulesField} ??= {RulesInitializer.For(plan.Self, plan.Rules, plan.Legal)}";
        return Member
            .StaticProperty($"global::ValueTypes.ValueRules<{plan.Underlying}>", "Rules", body)
            .Irreplaceable();
    }
}
