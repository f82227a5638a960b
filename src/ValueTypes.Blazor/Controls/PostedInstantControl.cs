namespace ValueTypes.Blazor.Controls;

/// <summary>A box for a time and its offset in ISO 8601, which Blazor reads from a posted form by itself.</summary>
internal sealed class PostedInstantControl(EditedType edited) : Control(edited)
{
    public override IEnumerable<(string Name, string? Value)> Attributes(Shown shown) => [("type", "text")];
}
