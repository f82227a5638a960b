using System.Globalization;
using CsCheck;
using static ValueTypes.Tests.Barricades.Inputs;

namespace ValueTypes.Tests.Barricades;

[Barricade]
public sealed partial record Mixed(
    char? Letter,
    string? Text,
    byte? Small,
    long? Large,
    [InRange(1, 9)] int? Seats,
    float? Rough,
    double? Real,
    decimal? Exact,
    DateOnly? Date,
    Month? Month,
    ClampedCount? Count,
    Price? Price,
    Heading? Heading,
    AirportCode? Code
);

public class PlainCellTests
{
    private static readonly string[] Columns = [.. typeof(Mixed).GetProperties().Select(property => property.Name)];

    [Theory]
    [InlineData(",", "0.5", null, null)]
    [InlineData(", ", "0.5", null, null)]
    [InlineData(";", "0,5", null, null)]
    [InlineData(";", "1,234.5", null, null)]
    [InlineData(";", "0.5", "de-DE", null)]
    [InlineData(",", "0.5", null, "yyyy-dd-MM")]
    public void The_shortcut_for_plain_cells_changes_no_result(
        string separator,
        string usualNumber,
        string? culture,
        string? dateFormat
    )
    {
        var cell = Gen.OneOf(
            Gen.OneOfConst("", " ", "JFK", "-0.0", "1.234", "400", "2021-04-03", "2021-02-30"),
            Gen.Char["0123456789.-"].Array[1, 4].Select(characters => new string(characters))
        );
        var rows = Gen.Select(Gen.Int[0, Columns.Length - 1], cell)
            .Draw(2000)
            .Select(drawn => Columns.Select((_, column) => column == drawn.Item1 ? drawn.Item2 : ""))
            .Prepend(
                Columns.Select(name => name is "Rough" or "Real" or "Exact" or "Price" or "Heading" ? usualNumber : "")
            );

        // The usual number outvotes the drawn ones, so it decides the decimal separator.
        var lines = rows.Select(row => string.Join(separator, row)).ToList();
        var csv = string.Join('\n', [string.Join(separator, Columns), .. Enumerable.Repeat(lines[0], 50), .. lines]);

        // A missing-value marker sends every cell the long way.
        var (quick, inFull) = (Read([]), Read(["unused"]));
        Assert.Equal(inFull, quick);
        Assert.InRange(quick.Count(row => row.Value is not null), 300, quick.Count - 300);

        List<(Mixed? Value, string Report)> Read(string[] markers) =>
            [
                .. Csv.Read<Mixed>(
                        Utf8(csv),
                        new()
                        {
                            MissingValues = markers,
                            DateFormat = dateFormat,
                            Culture = culture is null ? null : CultureInfo.GetCultureInfo(culture),
                        }
                    )
                    .Select(row => (row.IsValid ? row.Value : null, $"{row} {string.Join(' ', row.Corrections)}")),
            ];
    }
}
