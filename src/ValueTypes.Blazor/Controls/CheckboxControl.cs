namespace ValueTypes.Blazor.Controls;

internal sealed class CheckboxControl(EditedType edited) : Control(edited)
{
    public override string BoundAttribute => "checked";

    // Without a value, a posted form would hold "on".
    public override IEnumerable<(string Name, string? Value)> Attributes(Shown shown) =>
        [("type", "checkbox"), ("value", bool.TrueString)];

    public override object BoundValue(Shown shown) => bool.TryParse(shown.Text, out var isTicked) && isTicked;

    public override Reading Read(string text, object? current) =>
        text.Length == 0 ? Edited.Create(false) : base.Read(text, current);
}
