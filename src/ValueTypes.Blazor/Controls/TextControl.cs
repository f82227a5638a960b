using System.Globalization;

namespace ValueTypes.Blazor.Controls;

/// <summary>A box that passes on what is typed, which is therefore in the user's culture.</summary>
internal sealed class TextControl(EditedType edited, string inputType) : Control(edited)
{
    public override IEnumerable<(string Name, string? Value)> Attributes(Shown shown)
    {
        var maxLength = Edited.Underlying == typeof(char) ? 1 : Edited.Info.Rules.MaxLength;
        yield return ("type", inputType);
        yield return ("maxlength", maxLength?.ToString(CultureInfo.InvariantCulture));

        // type="url" would refuse a relative address.
        yield return ("inputmode", Edited.Underlying == typeof(Uri) ? "url" : null);
    }

    public override string Format(object value)
    {
        // A culture's own form of a time can drop the seconds or the zone, and ISO 8601 is read under every culture.
        var invariant = base.Format(value);
        var local = FormatLocally(value);
        return local == invariant || ReadsBackAs(local, invariant) ? local : invariant;
    }

    public override Reading Read(string text, object? current) => Edited.Parse(text, CultureInfo.CurrentCulture);

    private bool ReadsBackAs(string local, string invariant) =>
        Read(local, current: null).Value is { } value && base.Format(value) == invariant;
}
