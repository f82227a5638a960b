using System.Globalization;
using Microsoft.AspNetCore.Components;

namespace ValueTypes.Blazor.Controls;

/// <summary>What a control is to show.</summary>
/// <param name="Value">The model's value, unless it is null or unset.</param>
/// <param name="Text">That value's text, or the text that was refused.</param>
/// <param name="IsRefused">Whether the text was refused.</param>
internal sealed record Shown(object? Value, string Text, bool IsRefused);

/// <summary>
/// A kind of HTML control, and the text that it exchanges. Its limits only help: they never keep out a legal value,
/// and the rules decide.
/// </summary>
internal abstract class Control(EditedType edited)
{
    public virtual string ElementName => "input";

    /// <summary>The attribute that holds what the user entered.</summary>
    public virtual string BoundAttribute => "value";

    protected EditedType Edited => edited;

    public static Control For(EditedType edited, bool isOptional, string? ownInputType)
    {
        var inputType = ownInputType?.ToLowerInvariant() ?? InputTypeOf(edited, isOptional);
        return inputType switch
        {
            null => new SelectControl(edited, isOptional),
            "checkbox" when edited.Underlying == typeof(bool) => new CheckboxControl(edited),
            "number" or "range" => new NumberControl(edited, inputType),
            _ when CalendarControl.Suits(edited, inputType) => new CalendarControl(edited, inputType),
            _ => new TextControl(edited, inputType),
        };
    }

    /// <summary>The type and limits. An attribute whose value is null is left out.</summary>
    public abstract IEnumerable<(string Name, string? Value)> Attributes(Shown shown);

    public virtual object BoundValue(Shown shown) => shown.Text;

    public virtual RenderFragment? Content(Shown shown) => null;

    public virtual string Format(object value) => edited.Info.Format(value, provider: null);

    public virtual Reading Read(string text, object? current) => edited.Parse(text, null);

    /// <summary>The text in the user's culture, unless the culture's calendar does not reach the date.</summary>
    protected string FormatLocally(object value)
    {
        try
        {
            return edited.Info.Format(value, CultureInfo.CurrentCulture);
        }
        catch (ArgumentOutOfRangeException)
        {
            return edited.Info.Format(value, provider: null);
        }
    }

    /// <summary>Null for a select.</summary>
    private static string? InputTypeOf(EditedType edited, bool isOptional)
    {
        if (edited.Underlying == typeof(bool))
        {
            // A box has no third state.
            return isOptional ? null : "checkbox";
        }

        // A select would give a list of secrets away, but an enum's names are not secrets.
        if (edited.Info.Rules.IsSensitive && !edited.Underlying.IsEnum)
        {
            return "password";
        }

        if (edited.Choices.Count > 0)
        {
            return null;
        }

        return NumberControl.Suits(edited) ? "number" : CalendarControl.InputTypeOf(edited) ?? "text";
    }
}
