using System.Text;

namespace ValueTypes.Reading.Encodings;

/// <summary>An encoding from before Unicode, and what a message calls it.</summary>
internal sealed class CodePage(int number, string name)
{
    public static readonly CodePage Western = new(1252, "Western");

    /// <summary>The others for the Latin alphabet, commonest first. Their text can pass for Western.</summary>
    public static readonly CodePage[] OtherLatin =
    [
        new(1250, "Central European"),
        new(1254, "Turkish"),
        new(1257, "Baltic"),
        new(10000, "Mac Roman"),
        new(850, "DOS Western"),
        new(28592, "ISO Central European"),
        new(28605, "ISO Western"),
        new(1258, "Vietnamese"),
    ];

    public int Number => number;

    /// <summary>Decodes what is not in the code page as U+FFFD.</summary>
    public Encoding Encoding =>
        field ??= CodePagesEncodingProvider.Instance.GetEncoding(
            number,
            EncoderFallback.ExceptionFallback,
            new DecoderReplacementFallback("\uFFFD")
        )!;

    public override string ToString() => $"{name} ({Encoding.WebName}, code page {number})";
}
