using System.Text;

namespace ValueTypes;

/// <summary>Limits on input, how a stream is decoded, and what to do with an invalid row.</summary>
public class ReadOptions
{
    internal static readonly ReadOptions Default = new();

    /// <summary>What a stream does with an invalid row. The default is to report it.</summary>
    public InvalidRowAction OnInvalidRow
    {
        get;
        init =>
            field = Enum.IsDefined(value)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(OnInvalidRow), value, "It is not one of the actions.");
    }

    /// <summary>
    /// The encoding of a stream that has no byte-order mark. Without one, it is Unicode, or Windows-1252 where that
    /// gives plausible text.
    /// </summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// Is told what was worked out about a stream: before its first row, and again whenever later text settles more.
    /// </summary>
    public Action<DetectedFormat>? OnFormatDetected { get; init; }

    /// <summary>The most characters in one field. The default is 1,048,576.</summary>
    public int MaxFieldLength
    {
        get;
        init => field = Within(value, 1 << 29, nameof(MaxFieldLength));
    } = 1 << 20;

    /// <summary>
    /// The most characters in one CSV row, or bytes in one JSON item, of a stream. The default is 4,194,304.
    /// </summary>
    public int MaxRowLength
    {
        get;
        init => field = Within(value, 1 << 29, nameof(MaxRowLength));
    } = 1 << 22;

    /// <summary>The deepest nesting of records and lists, up to 500. The default is 64.</summary>
    public int MaxDepth
    {
        get;
        init => field = Within(value, 500, nameof(MaxDepth));
    } = 64;

    /// <summary>
    /// The most errors listed for one record. One more entry then says that reading it stopped. The default is 1,000.
    /// </summary>
    public int MaxErrors
    {
        get;
        init => field = Within(value, int.MaxValue, nameof(MaxErrors));
    } = 1000;

    internal string FieldTooLong =>
        $"A field is longer than the limit of {MaxFieldLength} characters (MaxFieldLength).";

    internal string TooDeep => $"The input is nested deeper than the limit of {MaxDepth} (MaxDepth).";

    internal InputError TooManyErrors =>
        new(
            "",
            ValueErrorCode.LimitExceeded,
            $"There are more errors than the limit of {MaxErrors} (MaxErrors), so the rest are not listed."
        );

    internal InvalidDataException RowTooLong(int line, string hint = "") =>
        new($"Line {line}: The row is longer than the limit of {MaxRowLength} (MaxRowLength).{hint}");

    private static int Within(int value, int highest, string name) =>
        value >= 1 && value <= highest
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"It must be from 1 to {highest}.");
}
