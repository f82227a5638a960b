using System.Collections;
using ValueTypes.CompilerServices;
using ValueTypes.Errors;
using ValueTypes.Reading.Fields;

namespace ValueTypes.AspNetCore.Models;

/// <summary>A barricade's checks, for a record that a framework has made. Nested records need their own.</summary>
internal static class RecordCheck
{
    /// <summary>The faults in a member's value, with paths from that member.</summary>
    public static List<InputError> OfMember(Type owner, RecordMember member, object? value)
    {
        if (member.IsRequired && value is "")
        {
            return [InputErrors.At("", member.Field.Missing)];
        }

        var faults = OfValue(member.Field, value, "").ToList();
        return faults.Count > 0 && IsDeclaredDefault(owner, member, value) ? [] : faults;
    }

    /// <summary>The answer of the record's <c>Validate</c>.</summary>
    public static ValueError? OfWhole(IRecordField record, object instance)
    {
        try
        {
            return record.Validate(instance) is { } reason ? new(ValueErrorCode.Rejected, reason) : null;
        }
        catch (InvalidOperationException exception) when (Wording.ForUnsetRead(exception) is { } missing)
        {
            // It needs a member that the binder was told to leave out.
            return missing;
        }
    }

    private static IEnumerable<InputError> OfValue(Field field, object? value, string path)
    {
        var isAbsent = value is null || (field.Item is not null && ModelTypes.IsDefault(value));
        if (isAbsent)
        {
            return field.IsNullable ? [] : [InputErrors.At(path, field.Missing)];
        }

        if (field.Item is { } item)
        {
            var items = ((IEnumerable)value!).Cast<object?>();
            return items.SelectMany((part, index) => OfValue(item, part, $"{path}[{index}]"));
        }

        return field.Bare.Check(value!) is { } fault ? [InputErrors.At(path, fault)] : [];
    }

    // The reader checks input only, so a default such as NaN stands.
    private static bool IsDeclaredDefault(Type owner, RecordMember member, object? value)
    {
        if (member.IsRequired)
        {
            return false;
        }

        var parameters = ModelTypes.ConstructorParameters(owner);
        if (parameters.FirstOrDefault(parameter => ModelTypes.IsNamed(member, parameter.Name)) is { } declared)
        {
            var isEmpty = declared.DefaultValue is null && ModelTypes.IsDefault(value);
            return declared.HasDefaultValue && (isEmpty || Equals(declared.DefaultValue, value));
        }

        var shown = DataMember.Showing(member, owner);
        return ModelTypes.Blank(owner) is { } blank && Equals(shown?.Read(blank), value);
    }
}
