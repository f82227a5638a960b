using Microsoft.CodeAnalysis.Text;
using ValueTypes.Generator.Members;
using ValueTypes.Generator.Model;
using ValueTypes.Generator.Values;

namespace ValueTypes.Generator.Emit;

/// <summary>
/// Writes the generated part of a barricade type: a list of its members, and the code that constructs it.
/// </summary>
internal static class BarricadeEmitter
{
    private const string RecordMember = Names.Services + ".RecordMember";

    public static SourceText Emit(BarricadeModel model)
    {
        var self = model.Shell.Name;
        var contract = $"global::ValueTypes.IBarricade<{self}>";
        var writer = new SourceWriter(model.Shell);
        writer.Line($"partial {model.Shell.Keyword} {self} : {contract}");
        writer.Open();

        var verdict = model.Validates ? "record.Validate()" : "null";
        writer.Line($"static global::System.Func<{self}, string?> {contract}.Hook => static record => {verdict};");
        writer.Line();

        writer.Line($"static {RecordMember}[] {contract}.Describe() => new {RecordMember}[]");
        writer.Open();
        foreach (var member in model.Members)
        {
            writer.Line($"{Describe(member)},");
        }

        writer.Close(";");
        writer.Line();

        writer.Line($"static {self} {contract}.Read({Names.Services}.RecordReader reader)");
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

    private static string Describe(BarricadeMember member)
    {
        var names = $"{Literal.Of(member.Name)}, {Literal.Of(member.InputName)}";
        var setting = member.SettingName is null ? "" : $" {{ SettingName = {Literal.Of(member.SettingName)} }}";
        return $"new({names}, {Field(member.Type)}, hasDefault: {Literal.Of(member.HasDefault)}){setting}";
    }

    private static string Field(FieldType type)
    {
        var factory = type switch
        {
            FieldType.Value value => $"Value<{type.Code}, {value.UnderlyingCode}>()",
            FieldType.Plain { Rules.IsMember: true } member =>
                $"Primitive<{type.Code}>({CompositeMembers.CheckerOf(member.Rules)}.Rules)",
            FieldType.Plain plain =>
                $"Primitive<{type.Code}>({RulesInitializer.For(type.Code, plain.Rules, new(plain.Rules))})",
            FieldType.Enum choice => $"Enum<{type.Code}>(isFlags: {Literal.Of(choice.IsFlags)})",
            FieldType.Record => $"Record<{type.Code}>()",
            FieldType.List list =>
                $"List<{type.Code}, {list.Item.Code}>({Field(list.Item)}, static items => {list.Conversion})",
            FieldType.Optional { IsStruct: true } optional => $"Nullable({Field(optional.Inner)})",
            FieldType.Optional optional => $"Optional({Field(optional.Inner)})",
            _ => "Boolean()",
        };
        return $"{Names.Services}.Fields.{factory}";
    }

    private static void WriteRead(SourceWriter writer, BarricadeModel model)
    {
        var slots = model.Members.Select((member, index) => new Slot(member, index)).ToList();
        foreach (var slot in slots)
        {
            var read = $"reader.Read({slot.Index}, out {slot.Member.Type.Code} {slot.Variable});";
            writer.Line(slot.Member.HasDefault ? $"var {slot.WasGiven} = {read}" : read);
        }

        writer.Line("if (!reader.IsValid) return default;");
        if (model.IsComposite)
        {
            writer.Line(
                $"reader.Check({Names.Make}({string.Join(", ", slots.Select(slot => slot.Variable))}, out var record));"
            );
            writer.Line("return record;");
            return;
        }

        var initialized = slots.FindAll(slot => slot.Member is { IsParameter: false, HasDefault: true });
        if (initialized.Count > 0)
        {
            var allGiven = string.Join(" && ", initialized.Select(slot => slot.WasGiven));
            writer.Line();
            writer.Line(
                "// An init-only member cannot be set conditionally, so initializers' values come from a second instance."
            );
            writer.Line($"var defaults = {allGiven} ? default : {Creation(model, [.. slots.Except(initialized)])};");
        }

        writer.Line($"var record = {Creation(model, slots)};");
        if (model.Validates)
        {
            writer.Line("reader.Check(record.Validate());");
        }

        writer.Line("return record;");
    }

    private static string Creation(BarricadeModel model, List<Slot> slots)
    {
        var arguments = slots.Where(slot => slot.Member.IsParameter).Select(slot => slot.Value);
        var call = $"new {model.Shell.Name}({string.Join(", ", arguments)})";
        var settings = slots
            .Where(slot => !slot.Member.IsParameter)
            .Select(slot => $"{slot.Name} = {slot.Value}")
            .ToList();
        return settings.Count == 0 ? call : $"{call} {{ {string.Join(", ", settings)} }}";
    }

    /// <summary>A member, and the local variables that it is read into.</summary>
    private sealed record Slot(BarricadeMember Member, int Index)
    {
        public string Name => Literal.Identifier(Member.Name);

        public string Variable => $"value{Index}";

        public string WasGiven => $"has{Index}";

        public string Value => Member.HasDefault ? $"{WasGiven} ? {Variable} : {Default}" : Variable;

        private string Default => Member.DefaultCode ?? $"defaults.{Name}";
    }
}
