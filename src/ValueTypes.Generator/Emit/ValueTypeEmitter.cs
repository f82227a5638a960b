using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Rules;

namespace ValueTypes.Generator.Emit;

/// <summary>Writes the generated part of a value type.</summary>
internal static class ValueTypeEmitter
{
    private const string Numerics = "global::System.Numerics";

    public static SourceText Emit(ValueTypeModel model)
    {
        var (shell, rules) = model;
        var writer = new SourceWriter(shell);
        writer.Doc("remarks", $"Allows {RuleWording.Allowed(rules)}.{(rules.Unit is null ? "" : $" The unit is {rules.Unit}.")}");
        foreach (var attribute in Attributes(model))
        {
            writer.Line($"[{attribute}]");
        }

        if (model.HasExtraState)
        {
            writer.Line("[global::System.Runtime.InteropServices.StructLayout(global::System.Runtime.InteropServices.LayoutKind.Auto)]");
        }

        writer.Line($"{(model.HasExtraState ? "" : "readonly ")}partial {shell.Keyword} {shell.Name} : {string.Join(", ", Interfaces(shell.Name, rules))}");
        writer.Open();
        WriteFields(writer, rules);
        foreach (var member in MemberTable.For(model).Where(member => model.Replaced.Count == 0 || !model.Replaced.Contains(member.Signature)))
        {
            writer.Line();
            Write(writer, member);
        }

        return writer.Finish();
    }

    private static IEnumerable<string> Attributes(ValueTypeModel model)
    {
        var rules = model.Rules;
        (string Type, string Arguments)[] replaceable =
        [
            ("System.Text.Json.Serialization.JsonConverterAttribute", "typeof(global::ValueTypes.ValueTypeJsonConverterFactory)"),
            ("System.ComponentModel.TypeConverterAttribute", $"typeof({MemberTable.Services}.ValueTypeConverter)"),
            ("System.Diagnostics.DebuggerDisplayAttribute", rules.IsSensitive ? "\"(sensitive)\"" : "\"{ToString(),nq}\""),
        ];
        foreach (var (type, arguments) in replaceable.Where(attribute => !model.Attributes.Contains(attribute.Type)))
        {
            yield return $"global::{type}({arguments})";
        }

        var replaced = string.Join(";", model.Replaced.Select(signature => signature.Split('(')[0]).Distinct());
        string?[] traits =
        [
            rules.Normalizes ? "Normalizes = true" : null,
            rules.Validates ? "Validates = true" : null,
            rules.IsStrict ? "Strict = true" : null,
            replaced.Length > 0 ? $"Replaced = \"{replaced}\"" : null,
        ];
        if (string.Join(", ", traits.OfType<string>()) is { Length: > 0 } hidden)
        {
            yield return $"{MemberTable.Services}.HiddenTraitsAttribute({hidden})";
        }
    }

    private static IEnumerable<string> Interfaces(string self, RuleModel rules)
    {
        var t = rules.Primitive.Code;
        yield return $"global::ValueTypes.IValueType<{self}, {t}>";
        if (rules.Arithmetic)
        {
            foreach (var (name, right) in new[] { ("Addition", self), ("Addition", t), ("Subtraction", self), ("Subtraction", t), ("Multiply", t), ("Division", t) })
            {
                yield return $"{Numerics}.I{name}Operators<{self}, {right}, {self}>";
            }

            yield return $"{Numerics}.IIncrementOperators<{self}>";
            yield return $"{Numerics}.IDecrementOperators<{self}>";
        }
    }

    private static void WriteFields(SourceWriter writer, RuleModel rules)
    {
        var storage = Storage.For(rules, new(rules));
        writer.Line($"private static global::ValueTypes.ValueRules<{rules.Primitive.Code}>? {RulesInitializer.Field};");
        writer.Line();
        writer.Line(rules.Default is null ? "// Stored so that all-zero bits mean unset." : "// Stored so that all-zero bits mean the Default.");
        writer.Line($"[{Storage.HiddenFromDebugger}]");
        writer.Line($"private readonly {storage.FieldType} {Storage.Field};");
        if (storage.HasFlag)
        {
            writer.Line($"private readonly bool {Storage.Flag};");
        }
    }

    private static void Write(SourceWriter writer, Member member)
    {
        if (member.Summary is not null)
        {
            writer.Doc("summary", member.Summary);
        }
        else if (member.Modifiers != "private")
        {
            writer.Line("/// <inheritdoc/>");
        }

        if (member.Attribute is not null)
        {
            writer.Line($"[{member.Attribute}]");
        }

        if (!member.Body.Contains("\n"))
        {
            writer.Line($"{member.Header} => {member.Body.TrimEnd(';')};");
            return;
        }

        writer.Line(member.Header);
        writer.Open();
        foreach (var statement in member.Body.Split('\n'))
        {
            writer.Line(statement);
        }

        writer.Close();
    }
}
