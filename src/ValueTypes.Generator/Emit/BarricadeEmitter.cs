using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Read;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Emit;

/// <summary>Writes the generated part of a barricade type: a list of its members, and the code that constructs it.</summary>
internal static class BarricadeEmitter
{
    private const string Services = MemberTable.Services;

    public static SourceText Emit(BarricadeModel model)
    {
        var self = model.Shell.Name;
        var contract = $"global::ValueTypes.IBarricade<{self}>";
        var writer = new SourceWriter(model.Shell);
        writer.Line($"partial {model.Shell.Keyword} {self} : {contract}");
        writer.Open();
        writer.Line($"static {Services}.RecordMember[] {contract}.Describe() => new {Services}.RecordMember[]");
        writer.Open();
        foreach (var member in model.Members)
        {
            var inputName = member.InputName is null ? "null" : Constant.Of(member.InputName).Code;
            writer.Line($"new({Constant.Of(member.Name).Code}, {inputName}, {Field(member.Type)}, hasDefault: {(member.HasDefault ? "true" : "false")}),");
        }

        writer.Close(";");
        writer.Line();
        writer.Line($"static {self} {contract}.Read({Services}.RecordReader reader)");
        writer.Open();
        if (model.IsReadable)
        {
            WriteRead(writer, model);
        }
        else
        {
            writer.Line("throw new global::System.InvalidOperationException(\"The declaration has build errors.\");");
        }

        return writer.Finish();
    }

    private static void WriteRead(SourceWriter writer, BarricadeModel model)
    {
        var members = model.Members.Select((member, index) => (Member: member, Index: index)).ToList();
        foreach (var (member, index) in members)
        {
            writer.Line($"{(member.HasDefault ? $"var has{index} = " : "")}reader.Read({index}, out {member.Type.Code} value{index});");
        }

        writer.Line("if (!reader.IsValid) return default;");
        var initialized = members.FindAll(pair => pair.Member is { IsParameter: false, HasDefault: true });
        if (initialized.Count > 0)
        {
            writer.Line();
            writer.Line("// An init-only member cannot be set conditionally, so initializers' values come from a second instance.");
            writer.Line($"var defaults = {string.Join(" && ", initialized.Select(pair => $"has{pair.Index}"))} ? default : {Creation(members.Except(initialized))};");
        }

        writer.Line($"var record = {Creation(members)};");
        if (model.Validates)
        {
            writer.Line("reader.Check(record.Validate());");
        }

        writer.Line("return record;");

        string Creation(IEnumerable<(BarricadeMember Member, int Index)> given)
        {
            var arguments = given.Where(pair => pair.Member.IsParameter).Select(Value);
            var settings = string.Join(", ", given.Where(pair => !pair.Member.IsParameter).Select(pair => $"{ShellReader.Identifier(pair.Member.Name)} = {Value(pair)}"));
            return $"new {model.Shell.Name}({string.Join(", ", arguments)}){(settings.Length > 0 ? $" {{ {settings} }}" : "")}";
        }
    }

    private static string Value((BarricadeMember Member, int Index) pair) => pair.Member.HasDefault
        ? $"has{pair.Index} ? value{pair.Index} : {pair.Member.DefaultCode ?? $"defaults.{ShellReader.Identifier(pair.Member.Name)}"}"
        : $"value{pair.Index}";

    private static string Field(FieldType type) => $"{Services}.Fields." + type switch
    {
        FieldType.Value value => $"Value<{type.Code}, {value.Underlying.Code}>()",
        FieldType.Plain plain => $"Primitive<{type.Code}>({RulesInitializer.For(type.Code, plain.Rules, new(plain.Rules))})",
        FieldType.Enum choice => $"Enum<{type.Code}>(isFlags: {(choice.IsFlags ? "true" : "false")})",
        FieldType.Record => $"Record<{type.Code}>()",
        FieldType.List list => $"List<{type.Code}, {list.Item.Code}>({Field(list.Item)}, static items => {list.Conversion})",
        FieldType.Optional optional => $"{(optional.IsStruct ? "Nullable" : "Optional")}({Field(optional.Inner)})",
        _ => "Boolean()",
    };
}
