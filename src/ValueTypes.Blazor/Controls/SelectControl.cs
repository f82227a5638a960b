using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace ValueTypes.Blazor.Controls;

/// <summary>A list of every legal value, with invariant values and labels in the user's culture.</summary>
internal sealed class SelectControl(EditedType edited, bool isOptional) : Control(edited)
{
    public override string ElementName => "select";

    public override IEnumerable<(string Name, string? Value)> Attributes(Shown shown) => [];

    public override RenderFragment Content(Shown shown) => builder => AddOptions(builder, shown);

    // 0.50 equals 0.5, but only the option's own text selects it.
    public override string Format(object value) => base.Format(Edited.Choices.FirstOrDefault(value.Equals) ?? value);

    // No choice is not a wrong choice, which Fallback would replace.
    public override Reading Read(string text, object? current) =>
        text.Length == 0 && !IsChoice(text) ? Edited.Missing : base.Read(text, current);

    private bool IsChoice(string text) => Edited.Choices.Any(choice => base.Format(choice) == text);

    private void AddOptions(RenderTreeBuilder builder, Shown shown)
    {
        // Otherwise a browser shows the first choice, which the model does not hold.
        var needsEmptyChoice = isOptional || !IsChoice(shown.Text);
        if (needsEmptyChoice && !IsChoice(""))
        {
            builder.OpenElement(0, "option");
            builder.AddAttribute(1, "value", "");
            builder.CloseElement();
        }

        foreach (var choice in Edited.Choices)
        {
            builder.OpenElement(2, "option");
            builder.AddAttribute(3, "value", base.Format(choice));
            builder.AddContent(4, FormatLocally(choice));
            builder.CloseElement();
        }
    }
}
