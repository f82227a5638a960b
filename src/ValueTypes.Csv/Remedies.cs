using System.Text.RegularExpressions;
using ValueTypes.Reading.Input;
using ValueTypes.Shared;

namespace ValueTypes;

/// <summary>Names the option that would let a refused cell be read. Each sentence has a leading space.</summary>
internal static partial class Remedies
{
    public const string NoSuchDay = " The calendar has no such day. Correct it." + NoValue;

    private const string NoValue = " If it stands for no value, add it to CsvOptions.MissingValues.";

    private const string SerialNumber =
        " It looks like a spreadsheet's serial number, a count of days since 1900. "
        + "Format the column as dates, and save the file again.";
    private const string PartOfDate = " A missing day or year is never filled in. Read the column as text.";
    private const string DeclareUnit =
        " A unit needs a value type with that Unit, and a currency needs that or CsvOptions.Culture.";

    public static string? For(ReadOnlySpan<char> cell, ScalarKind kind, CsvOptions options) =>
        kind switch
        {
            ScalarKind.Text or ScalarKind.Word => null,
            ScalarKind.Boolean or ScalarKind.Enum => null,

            // A spreadsheet writes its errors as #DIV/0! and the like.
            _ when !HasDigit(cell) || cell is ['#', .., '!'] => NoValue,
            ScalarKind.Integer or ScalarKind.Real => ForNumber(cell, kind, options),
            ScalarKind.Date or ScalarKind.DateTime or ScalarKind.DateTimeOffset => ForDate(cell, options),
            ScalarKind.Time when options.NamedCulture is null => " For another form, set CsvOptions.Culture.",
            _ => null,
        };

    public static bool HasDigit(ReadOnlySpan<char> cell) => cell.ContainsAnyInRange('0', '9');

    private static string? ForNumber(ReadOnlySpan<char> cell, ScalarKind kind, CsvOptions options)
    {
        // The message already points to a unit.
        if (cell.Contains('%'))
        {
            return null;
        }

        var isAccounting = cell is ['(', ..] or [.., '-' or ')'];
        if (isAccounting || Currency.HasSign(cell))
        {
            return SetCulture(options);
        }

        if (char.IsLetter(cell[0]) || char.IsLetter(cell[^1]))
        {
            return DeclareUnit;
        }

        var mayBeFraction = kind == ScalarKind.Integer && cell.Contains(DecimalMarkOf(cell, options));
        if (mayBeFraction)
        {
            return " If the column has fractions, read it as a decimal or a double.";
        }

        return NumberShape.HasMarks(cell) ? SetCulture(options) : null;
    }

    private static string SetCulture(CsvOptions options) =>
        options.NamedCulture is { } culture
            ? $" Check that CsvOptions.Culture, {culture.Name}, is that of the file."
            : " Set CsvOptions.Culture to that of the file.";

    private static string ForDate(ReadOnlySpan<char> cell, CsvOptions options)
    {
        if (SerialNumberPattern().IsMatch(cell))
        {
            return SerialNumber;
        }

        if (options.DateFormat is null && IsImpossibleDate(cell))
        {
            return NoSuchDay;
        }

        return options switch
        {
            { DateFormat: { } format } => $" It does not match CsvOptions.DateFormat, {format}.",
            _ when PartOfDatePattern().IsMatch(cell) => PartOfDate,
            { NamedCulture: { Name: var name, DateTimeFormat.ShortDatePattern: var pattern } } =>
                $" Under {name}, dates are {pattern}. For another form, set CsvOptions.DateFormat.",
            _ => " For another form, set CsvOptions.DateFormat or CsvOptions.Culture.",
        };
    }

    // Such as 2023-02-30, or the 0000-00-00 that some databases write for no date.
    private static bool IsImpossibleDate(ReadOnlySpan<char> cell) =>
        WrittenDate.TryScan(cell, out var date) && date.IsYearFirst && date.ToDate(DateOrder.Ambiguous) is null;

    // Five digits cover 1927 to 2173, and a fraction is the time of day.
    [GeneratedRegex("^[0-9]{5}(?:[.,][0-9]+)?$")]
    private static partial Regex SerialNumberPattern();

    // Such as 2023, 2023-03, March 2023 or 4-Mar.
    [GeneratedRegex(@"^(?:[0-9]{4}|(?:[0-9]{1,4}|\p{L}+)[ ,./-]+(?:[0-9]{1,4}|\p{L}+))$")]
    private static partial Regex PartOfDatePattern();

    private static char DecimalMarkOf(ReadOnlySpan<char> cell, CsvOptions options) =>
        options.Culture?.NumberFormat.NumberDecimalSeparator[0] ?? NumberShape.Of(cell).DecimalMark;
}
