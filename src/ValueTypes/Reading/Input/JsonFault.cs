using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using ValueTypes.Shared;

namespace ValueTypes.Reading.Input;

/// <summary>
/// Where JSON breaks, and what was found there. The serializer's own message can quote any amount of the input, secrets
/// included, so this one repeats only punctuation and the words that other languages write for numbers and null.
/// </summary>
internal sealed record JsonFault(int Line, string Message)
{
    private const string NotUtf8 = "bytes that are not UTF-8. Convert the text to UTF-8";

    private const string SeveralRecords = "Several records go in one array, or each on one line with no comma after it";
    private const string AfterValue = $"more text after the value has ended. {SeveralRecords}";

    private static readonly SearchValues<byte> WordBytes = SearchValues.Create(
        "+-._0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"u8
    );

    /// <summary>For a value that was read by itself, and starts at <paramref name="firstLine"/>.</summary>
    public static JsonFault InValue(JsonException exception, ReadOnlySpan<byte> json, int firstLine, int tokenStart)
    {
        if (exception is { LineNumber: { } lines, BytePositionInLine: { } position })
        {
            var offset = OffsetOf(json, lines, position);
            var found = IsWholeValue(json[..offset]) ? AfterValue : Describe(json, offset, isFinal: true);
            return At(firstLine + (int)lines, position, found);
        }

        // The syntax is sound, but the string at the reader's token cannot be made into text.
        var before = json[..tokenStart];
        var column = tokenStart - before.LastIndexOf((byte)'\n') - 1;
        return At(firstLine + before.Count((byte)'\n'), column, DescribeString(json[tokenStart..]));
    }

    /// <summary>For text that follows a stream's array.</summary>
    public static JsonFault AfterArray(JsonException exception) =>
        At((int)(exception.LineNumber ?? 0) + 1, exception.BytePositionInLine ?? 0, AfterValue);

    /// <summary>For a line of JSON Lines that only opens an object, as indented JSON does.</summary>
    public static JsonFault Indented(int line) =>
        At(line, position: 0, $"an object that spans lines. Read one record with Barricade.ReadJson. {SeveralRecords}");

    /// <summary>For the rest of a stream, which starts at <paramref name="line"/> after so many bytes of it.</summary>
    public static JsonFault InStream(
        JsonException exception,
        ReadOnlySpan<byte> rest,
        int line,
        long bytesInLine,
        bool isFinal
    )
    {
        var faultLine = (int)(exception.LineNumber ?? 0) + 1;
        var position = exception.BytePositionInLine ?? 0;
        var offset = OffsetOf(rest, faultLine - line, faultLine == line ? position - bytesInLine : position);
        return At(faultLine, position, Describe(rest, offset, isFinal));
    }

    /// <summary>Whether the text may stop in the middle of a word that a message would name.</summary>
    public static bool MayEndInsideWord(ReadOnlySpan<byte> json)
    {
        var length = json.Length - json.LastIndexOfAnyExcept(WordBytes) - 1;
        return length > 0 && length <= "-Infinity".Length;
    }

    private static JsonFault At(int line, long position, string found) =>
        new(line, $"The JSON is not valid at line {line}, position {position + 1}. Found {found}.");

    private static int OffsetOf(ReadOnlySpan<byte> json, long lines, long position)
    {
        var lineStart = 0;
        for (var line = 0; line < lines; line++)
        {
            lineStart += json[lineStart..].IndexOf((byte)'\n') + 1;
        }

        return (int)Math.Clamp(lineStart + position, 0, json.Length);
    }

    /// <summary>Whether text that is sound so far is an object or an array, closed.</summary>
    private static bool IsWholeValue(ReadOnlySpan<byte> sound)
    {
        var json = new Utf8JsonReader(sound, isFinalBlock: false, new(JsonInput.Syntax));
        var isOpened = json.Read() && json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
        return isOpened && json.TrySkip();
    }

    private static string DescribeString(ReadOnlySpan<byte> fromQuote)
    {
        var json = new Utf8JsonReader(fromQuote, isFinalBlock: false, state: default);
        var isUtf8 = json.Read() && Utf8.IsValid(json.ValueSpan);
        return isUtf8 ? @"a string with a \u escape that is half of a surrogate pair" : $"a string with {NotUtf8}";
    }

    private static string Describe(ReadOnlySpan<byte> json, int offset, bool isFinal)
    {
        var before = json[..offset];
        var rest = json[offset..];
        var isLast = rest.Trim(" \t\r\n"u8).IsEmpty || rest is [(byte)','];
        if (rest.IsEmpty || (isFinal && isLast))
        {
            return "the end of the text, before the value is complete";
        }

        if (Rune.DecodeFromUtf8(rest, out var found, out _) != OperationStatus.Done)
        {
            return NotUtf8;
        }

        if (IsInString(before))
        {
            return Rune.IsControl(found)
                ? $"the character {Echo.Quoted(found.ToString())} in a string. Escape it, or close the string"
                : @"an escape that JSON does not have. Write a backslash as \\";
        }

        // The reader stops inside a word that starts as true, false, null or a number does.
        var fromWord = json[(before.LastIndexOfAnyExcept(WordBytes) + 1)..];
        var length = fromWord.IndexOfAnyExcept(WordBytes);
        var word = Encoding.ASCII.GetString(length < 0 ? fromWord : fromWord[..length]);
        var isSoundWord = word is "true" or "false" or "null" || word is [.., >= '0' and <= '9'];
        var isPastWord = word.Length == 0 || (isSoundWord && !WordBytes.Contains(rest[0]));
        return isPastWord ? DescribeCharacter(found) : DescribeWord(word, before);
    }

    // A string cannot span lines, and the text starts outside any.
    private static bool IsInString(ReadOnlySpan<byte> before)
    {
        var isInString = false;
        for (var i = before.LastIndexOf((byte)'\n') + 1; i < before.Length; i++)
        {
            isInString ^= before[i] == '"';
            i += before[i] == '\\' ? 1 : 0;
        }

        return isInString;
    }

    private static string DescribeWord(string word, ReadOnlySpan<byte> before) =>
        word.TrimStart('+', '-').ToUpperInvariant() switch
        {
            "NAN" or "INFINITY" or "INF" => $"{word}, which is not a JSON number. Write null, or put it in quotes",
            "NONE" or "UNDEFINED" or "NIL" or "NA" => $"{word}, which JSON does not have. Write null",
            "TRUE" or "FALSE" or "NULL" when word.Any(char.IsUpper) => $"{word}, which JSON writes in lower case",
            _ when FollowsValue(before) => "more text after a value. A comma or a colon may be missing",
            [(>= '0' and <= '9') or '.', ..] => "a number in a form that JSON does not have",
            _ => "text that is not in double quotes",
        };

    private static bool FollowsValue(ReadOnlySpan<byte> before)
    {
        var trimmed = before.TrimEnd(" \t\r\n"u8);
        if (trimmed is not [.., var last])
        {
            return false;
        }

        var endsWord = WordBytes.Contains(last) && trimmed.Length < before.Length;
        return endsWord || "\"]}"u8.Contains(last);
    }

    private static string DescribeCharacter(Rune found) =>
        found.Value switch
        {
            '\'' or '‘' or '’' or '“' or '”' => $"the quote {found}. JSON needs straight double quotes",
            '"' => "a quote. A comma or a colon may be missing before it, or it may need a backslash",
            '{' or '[' => $"\"{found}\". A comma or a colon may be missing before it",
            0 => "a zero byte, as UTF-16 has. Convert the text to UTF-8",
            _ when Rune.IsLetterOrDigit(found) => "text that is not in double quotes",
            _ => $"{Echo.Quoted(found.ToString())}, which does not belong there",
        };
}
