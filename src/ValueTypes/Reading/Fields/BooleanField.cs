using ValueTypes.CompilerServices;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Fields;

internal sealed class BooleanField() : ScalarField<bool>(ScalarKind.Boolean)
{
    // A checkbox posts "on".
    private static readonly string[] Yes = ["TRUE", "YES", "ON", "1"];
    private static readonly string[] No = ["FALSE", "NO", "OFF", "0"];

    /// <summary>A word for yes or no as <c>true</c> or <c>false</c>. Any other text stays as it is.</summary>
    public static ReadOnlySpan<char> Plainly(ReadOnlySpan<char> text)
    {
        if (IsAny(text.Trim(), Yes))
        {
            return bool.TrueString;
        }

        return IsAny(text.Trim(), No) ? bool.FalseString : text;
    }

    protected override bool TryParse(
        ReadOnlySpan<char> text,
        IFormatProvider? provider,
        RecordReader reader,
        out bool value,
        out ValueError error
    )
    {
        var word = text.Trim();
        value = IsAny(word, Yes);
        var isKnown = value || IsAny(word, No);
        error = isKnown ? default : WrongShape(Echo.Quoted(text));
        return isKnown;
    }

    protected override ValueError WrongShape(string shown) =>
        new(ValueErrorCode.Malformed, $"The value must be true or false, but was {shown}.");

    private static bool IsAny(ReadOnlySpan<char> text, string[] words)
    {
        foreach (var word in words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
