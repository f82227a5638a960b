using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Forms.Mapping;

namespace ValueTypes.Blazor;

internal static class FormMappingContextExtensions
{
    /// <summary>
    /// Takes over a posted field that Blazor could not read, and returns its text. Blazor knows no rule's message,
    /// repeats sensitive text in its own, and refuses an empty optional field and a UTC time from a picker.
    /// </summary>
    public static string? TakeRefusedText(this FormMappingContext context, string name, FieldIdentifier field)
    {
        var error = context.GetAllErrors().FirstOrDefault(error => error.Path == name && IsAbout(error, field.Model));

        // There is no call to withdraw an error. Should the list become read-only, Blazor's own message stands.
        if (error?.ErrorMessages is not ICollection<FormattableString> { IsReadOnly: false } messages)
        {
            return null;
        }

        messages.Clear();
        return error.AttemptedValue ?? "";
    }

    // Two forms on a page can have fields of one name. A value that is bound by itself has no container.
    private static bool IsAbout(FormMappingError error, object model) =>
        error.Container is null || ReferenceEquals(error.Container, model);
}
