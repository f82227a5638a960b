using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Rules;

namespace ValueTypes.Generator.Emit;

/// <summary>Writes the generated part of a value type.</summary>
internal static class ValueTypeEmitter
{
    public static SourceText Emit(ValueTypeModel model)
    {
        var plan = new TypePlan(model);
        var writer = new SourceWriter(model.Shell);
        WriteHeader(writer, plan);
        writer.Open();
        if (model.Rules.IsComposite)
        {
            WriteCompositeState(writer, model);
        }
        else
        {
            WriteFields(writer, plan);
        }

        foreach (var member in MemberTable.For(plan))
        {
            // Most types replace nothing, and are spared the work of building each signature.
            if (!GivesWay(member, plan))
            {
                writer.Line();
                WriteMember(writer, member);
            }
        }

        return writer.Finish();
    }

    private static bool GivesWay(Member member, TypePlan plan)
    {
        if (plan.Model.Replaced.Count == 0 || !plan.IsReplaced(member.Signature))
        {
            return false;
        }

        // A type named Wrap loses the method Wrap(int), whose signature its constructor shares.
        return !(member.IsConstructor && MemberTable.MayHaveName(member.Name));
    }

    private static void WriteHeader(SourceWriter writer, TypePlan plan)
    {
        var allows = $"Allows {plan.Rules.Describe()}.";
        if (!plan.Rules.IsComposite)
        {
            writer.Doc("remarks", plan.Rules.Unit is { } unit ? $"{allows} The unit is {unit}." : allows);
        }

        foreach (var attribute in TypeAttributes.For(plan.Model))
        {
            writer.Line($"[{attribute}]");
        }

        var modifiers = plan.Model.HasExtraState ? "partial" : "readonly partial";
        string[] interfaces =
        [
            plan.Rules.IsComposite
                ? $"{Names.Services}.IComposite<{plan.Self}>"
                : $"global::ValueTypes.IValueType<{plan.Self}, {plan.Underlying}>",
            .. ArithmeticMembers.Interfaces(plan),
            .. XmlMembers.Interfaces(plan),
        ];
        writer.Line($"{modifiers} {plan.Model.Shell.Keyword} {plan.Self} : {string.Join(", ", interfaces)}");
    }

    private static void WriteFields(SourceWriter writer, TypePlan plan)
    {
        var meaningOfZero = plan.Rules.Default is null ? "unset" : "the Default";
        writer.Line($"private static global::ValueTypes.ValueRules<{plan.Underlying}>? {Names.RulesField};");
        writer.Line();
        writer.Line($"// Stored so that all-zero bits mean {meaningOfZero}.");
        writer.Line($"[{Names.HiddenFromDebugger}]");
        writer.Line($"private readonly {plan.Storage.FieldType} {Names.ValueField};");
        if (plan.Storage.HasFlag)
        {
            writer.Line($"private readonly bool {Names.FlagField};");
        }
    }

    private static void WriteCompositeState(SourceWriter writer, ValueTypeModel model)
    {
        if (model.Rules.Parts.Any(part => part.IsObsolete))
        {
            writer.Line("#pragma warning disable CS0612, CS0618 // An obsolete member is still stored and compared.");
        }

        writer.Line($"private readonly bool {Names.FlagField};");
        foreach (var rules in model.Rules.Parts.Select(part => part.Rules).OfType<RuleModel>())
        {
            var legal = new LegalValues(rules);
            var description = RulesInitializer.For(model.Shell.Name, rules, legal);
            var input = new Parameter(rules.IsReference ? $"ref {rules.Code}?" : $"ref {rules.Code}", "value");
            writer.Line();
            writer.Line($"private static class {CompositeMembers.CheckerOf(rules)}");
            writer.Open();
            writer.Line($"internal static readonly global::ValueTypes.ValueRules<{rules.Code}> Rules = {description};");
            writer.Line();
            WriteMember(
                writer,
                new("internal static", "bool", "Accept", [input]) { Body = new Acceptance(rules, legal).Body }
            );
            writer.Close();
        }
    }

    private static void WriteMember(SourceWriter writer, Member member)
    {
        if (member.Summary is not null)
        {
            writer.Doc("summary", member.Summary);
        }
        else if (member.Modifiers.StartsWith("public", StringComparison.Ordinal))
        {
            writer.Line("/// <inheritdoc/>");
        }

        if (member.Attribute is not null)
        {
            writer.Line($"[{member.Attribute}]");
        }

        if (member.Body is [var expression])
        {
            writer.Line($"{member.Header} => {expression.TrimEnd(';')};");
            return;
        }

        writer.Line(member.Header);
        writer.Open();
        foreach (var statement in member.Body)
        {
            writer.Line(statement);
        }

        writer.Close();
    }
}
