using System.Globalization;
using ValueTypes.CompilerServices;
using ValueTypes.Reading.Fields;
using ValueTypes.Reading.Input;

namespace ValueTypes.AspNetCore.Models;

/// <summary>Translates between what a barricade accepts and what a framework's binder expects.</summary>
internal static class InputSpelling
{
    /// <summary>Rewrites text that only a barricade reads, such as "yes", "2.0" or "PT90M", and no other.</summary>
    public static string ForBinder(Field field, string text, CultureInfo culture)
    {
        var bare = field.Bare;
        if (bare.Kind == ScalarKind.Boolean)
        {
            return bool.TryParse(text, out _) ? text : BooleanField.Plainly(text).ToString();
        }

        var isUnknownToBinder = bare.Kind switch
        {
            ScalarKind.Enum => bare.Type.IsEnum && !Enum.TryParse(bare.Type, text, ignoreCase: true, out _),
            ScalarKind.Integer when bare.Type.IsPrimitive => HasDecimalPoint(text, culture),
            _ => bare.Type == typeof(TimeSpan) && text.Contains('P'),
        };
        var value = isUnknownToBinder ? bare.Interpret(text) : null;
        return value is null ? text : Convert.ToString(value, culture)!;
    }

    /// <summary>Renames the members in a path such as <c>Stops[1].Month</c>. Unknown steps are kept.</summary>
    /// <param name="path">The path.</param>
    /// <param name="record">The record where it starts.</param>
    /// <param name="from">The name that a member of a type has in the path.</param>
    /// <param name="to">The name to give it.</param>
    public static string Rename(
        string path,
        Field record,
        Func<Type, RecordMember, string?> from,
        Func<RecordMember, string> to
    )
    {
        var steps = path.Split('.');
        var owner = record;
        for (var i = 0; i < steps.Length; i++)
        {
            var name = steps[i].Split('[')[0];
            var ownerType = owner.Bare.Type;
            var member = owner.Members?.FirstOrDefault(candidate =>
                name.Equals(from(ownerType, candidate), StringComparison.OrdinalIgnoreCase)
            );
            if (member is null)
            {
                break;
            }

            steps[i] = to(member) + steps[i][name.Length..];
            owner = Innermost(member.Field);
        }

        return string.Join('.', steps);
    }

    /// <summary>Whether a key such as <c>stops[1].days</c> ends at a list.</summary>
    public static bool NamesList(string key, Field record)
    {
        var field = record;
        foreach (var step in key.Split(['.', ':', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            var index = KeyedInput.IndexOf(field?.Members ?? [], step);
            field = index >= 0 ? field!.Members![index].Field : field?.Item;
        }

        return field?.Item is not null;
    }

    /// <summary>The field itself, or the scalar or record that a list holds.</summary>
    public static Field Innermost(Field field) => field.Item is { } item ? Innermost(item) : field;

    /// <summary>The record and every record that it can hold.</summary>
    public static IEnumerable<Field> RecordsWithin(Field record)
    {
        var found = new List<Field> { record };
        for (var i = 0; i < found.Count; i++)
        {
            var parts = found[i].Members!.Select(member => Innermost(member.Field).Bare);
            found.AddRange(parts.Where(part => part.Members is not null).Except(found).ToList());
        }

        return found;
    }

    /// <summary>Whether it is a kind of list that the MVC and configuration binders cannot fill.</summary>
    public static bool IsImmutableList(Field field) =>
        field.Item is { } item
        && (field.Bare.Type.Namespace == "System.Collections.Immutable" || IsImmutableList(item));

    private static bool HasDecimalPoint(string text, CultureInfo culture) =>
        text.Contains('.') && culture.NumberFormat.NumberDecimalSeparator == ".";
}
