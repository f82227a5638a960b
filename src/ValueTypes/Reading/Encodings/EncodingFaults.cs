using System.Text;

namespace ValueTypes.Reading.Encodings;

/// <summary>Words the refusal of a file whose bytes cannot be trusted as text.</summary>
internal static class EncodingFaults
{
    private const int MostNamed = 3;

    private const string Remedy = "Save the file as UTF-8, or set CsvOptions.Encoding (ReadOptions.Encoding for JSON)";

    // The check can be wrong about an unusual word.
    private const string IfWestern = "If the text is Western after all, its code page is 1252.";

    public static InvalidDataException Undecodable(int line, Encoding encoding) =>
        new($"Line {line}: The text is not valid {encoding.WebName}. {Remedy}.");

    public static InvalidDataException Mixed(int line, int utf8Line) =>
        new(
            $"Line {line}: The text is not valid utf-8, but other text on line {utf8Line} is. "
                + $"The file has a stray byte, or mixes encodings. Correct line {line}. {Remedy}."
        );

    public static InvalidDataException NotWestern(int line, CodePage[] likely)
    {
        var cause = $"Line {line}: The text is not UTF-8, and makes no sense as Windows-1252.";
        if (likely is not [var best, ..])
        {
            return new($"{cause} {Remedy}. {IfWestern}");
        }

        var names = string.Join(" or ", likely.Take(MostNamed));
        var setting = $"CodePagesEncodingProvider.Instance.GetEncoding({best.Number})";
        return new($"{cause} It looks like {names}. {Remedy}, for example to {setting}. {IfWestern}");
    }
}
