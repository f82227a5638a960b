using System.Numerics;

namespace ValueTypes.Generator.Values;

/// <summary>What is known about some text that is not null, without knowing the text.</summary>
internal sealed record TextShape(Interval Lengths, bool IsNotBlank = false, bool IsTrimmed = false)
{
    public static readonly TextShape Any = new(new Interval(0, int.MaxValue));

    public static readonly TextShape NotBlank = new(new Interval(1, int.MaxValue), IsNotBlank: true);

    public static TextShape Of(string text) =>
        new(new(text.Length, text.Length), !string.IsNullOrWhiteSpace(text), text.Trim().Length == text.Length);

    /// <summary>The shape of text that has both shapes.</summary>
    public TextShape And(TextShape other) =>
        new(Lengths.Intersect(other.Lengths), IsNotBlank || other.IsNotBlank, IsTrimmed || other.IsTrimmed);

    /// <summary>The shape of text that has either.</summary>
    public TextShape Or(TextShape other)
    {
        var lengths = new Interval(
            BigInteger.Min(Lengths.Low, other.Lengths.Low),
            BigInteger.Max(Lengths.High, other.Lengths.High)
        );
        return new(lengths, IsNotBlank && other.IsNotBlank, IsTrimmed && other.IsTrimmed);
    }

    public TextShape Trimmed() =>
        IsTrimmed ? this : new(new(IsNotBlank ? 1 : 0, Lengths.High), IsNotBlank, IsTrimmed: true);

    /// <summary>Text with no white space at its ends is blank only if it is empty.</summary>
    public bool CannotBeBlank => IsNotBlank || (IsTrimmed && Lengths.Low > 0);
}
