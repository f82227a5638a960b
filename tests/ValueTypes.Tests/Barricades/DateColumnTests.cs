using System.Globalization;
using System.IO.Compression;
using CsCheck;
using static ValueTypes.Tests.Barricades.Inputs;

namespace ValueTypes.Tests.Barricades;

[Barricade]
public sealed partial record Dated(DateOnly? Day, DateOnly? Due, DateTimeOffset? Moment);

public class DateColumnTests
{
    [Theory]
    [InlineData("3/4/2023|3/19/2023|12/1/2023", "2023-03-04 2023-03-19 2023-12-01")]
    [InlineData("03.04.2023|19.04.2023|2023-05-06", "2023-04-03 2023-04-19 2023-05-06")]
    [InlineData("03-04-2023 0:00|4-19-2023 12:00:00 AM", "2023-03-04 2023-04-19")]
    [InlineData("3/4/2023|5/6/2023", "Ambiguous Ambiguous")]
    [InlineData("3/4/2023|3/19/2023|19/3/2023|2023-05-06", "Ambiguous Ambiguous Ambiguous 2023-05-06")]
    [InlineData("3/4/2023|31/2/2023|13/13/2023|3/19/23", "Ambiguous Malformed Malformed Malformed")]
    [InlineData("3/4/2023|3/19/2023|4.3.2023", "2023-03-04 2023-03-19 Ambiguous")]
    [InlineData("3/4/2023|4.3.2023|19.3.2023", "Ambiguous 2023-03-04 2023-03-19")]
    [InlineData("3/4/2023|19/3/2023|4.3.2023|19.3.2023", "2023-04-03 2023-03-19 2023-03-04 2023-03-19")]
    [InlineData("03-04-2023|3/19/2023", "2023-03-04 2023-03-19")]
    [InlineData("3/4/2023|19 March 2023", "Ambiguous 2023-03-19")]
    [InlineData("4 March 2023|March 19, 2023|04-MAR-2023", "2023-03-04 2023-03-19 2023-03-04")]
    [InlineData("Sat, 4th of March 2023|Sept. 4, 2023|2023 Mar 4", "2023-03-04 2023-09-04 2023-03-04")]
    [InlineData(
        "Mon, 4 March 2023|30 February 2023|4 Marsh 2023|March 4 10:30",
        "Malformed Malformed Malformed Malformed"
    )]
    public void A_column_settles_its_own_order(string cells, string expected) =>
        Assert.Equal(expected, Days(Csv.Read<Dated>(Column("day", cells.Split('|')))));

    [Fact]
    public void Each_column_has_its_own_order_and_a_missing_value_shows_none()
    {
        const string csv = "day,due\n3/4/2023,3/4/2023\n3/19/2023,19/3/2023\n,12/31/9999";
        var first = Csv.Read<Dated>(Utf8(csv), new() { MissingValues = ["12/31/9999"] }).First().Value;
        Assert.Equal(new(new(2023, 3, 4), new(2023, 4, 3), null), first);
    }

    [Theory]
    [InlineData("M/d/yyyy")]
    [InlineData("dd.MM.yyyy")]
    [InlineData("d-MMM-yyyy")]
    [InlineData("dddd, MMMM d, yyyy")]
    public void A_date_is_read_as_it_was_written_or_not_at_all(string format)
    {
        foreach (var days in Gen.Int[700_000, 750_000].Select(DateOnly.FromDayNumber).Array[1, 4].Draw(200))
        {
            var cells = days.Select(day => day.ToString(format, CultureInfo.InvariantCulture));
            var isSettled = format.Contains("MMM") || days.Any(day => day.Day > 12);
            var expected = days.Select(day => isSettled ? $"{day:O}" : "Ambiguous");
            Assert.Equal(string.Join(' ', expected), Days(Csv.Read<Dated>(Column("day", cells))));
        }
    }

    [Theory]
    [InlineData("3/19/2023 2:30 PM", "2023-03-19 14:30:00 +00:00")]
    [InlineData("3/19/2023 2:30:15\u202Fpm", "2023-03-19 14:30:15 +00:00")]
    [InlineData("Sun, 19 Mar 2023 14:30:00 GMT", "2023-03-19 14:30:00 +00:00")]
    [InlineData("19.03.2023 14:30 -0500", "2023-03-19 14:30:00 -05:00")]
    [InlineData("2023-03-19 2:30", "2023-03-19 02:30:00 +00:00")]
    [InlineData("2023-03-19 14:30:00+01", "2023-03-19 14:30:00 +01:00")]
    [InlineData("2023-03-19 14:30:00.123 -0330", "2023-03-19 14:30:00 -03:30")]
    [InlineData("2023-03-19 14:30:00 +01:00", "2023-03-19 14:30:00 +01:00")]
    [InlineData("3/19/2023 14:30 GMT+1", "2023-03-19 14:30:00 +01:00")]
    public void A_time_may_follow(string cell, string expected) =>
        Assert.Equal(
            expected,
            Csv.Read<Dated>(Column("moment", [cell]))
                .Single()
                .Value.Moment?.ToString("yyyy-MM-dd HH:mm:ss zzz", CultureInfo.InvariantCulture)
        );

    [Theory]
    [InlineData("en-US", "2023-03-19 14:30:00 UTC")]
    [InlineData("th-TH", "2023-03-19 02:30 PM")]
    [InlineData("th-TH", "2023-03-19 15:30:00+01")]
    public void An_ISO_date_means_the_same_under_any_culture(string culture, string cell) =>
        Assert.Equal(
            new DateTimeOffset(2023, 3, 19, 14, 30, 0, TimeSpan.Zero),
            Csv.Read<Dated>(Column("moment", [cell]), new() { Culture = new(culture) }).Single().Value.Moment
        );

    [Theory]
    [InlineData(true, "1/2/2023")]
    [InlineData(false, "1/2/2023")]
    [InlineData(true, "")]
    public async Task The_date_that_settles_a_column_may_come_long_after_the_sample(bool canSeek, string early)
    {
        string[] cells = [.. Enumerable.Repeat(early, 30_000), "1/2/2023", "1/13/2023"];
        var rows = Csv.Read<Dated>(Open()).ToList();
        Assert.Equal(Enumerable.Range(2, cells.Length), rows.Where(row => row.IsValid).Select(row => row.Line));
        Assert.Equal("2023-01-02 2023-01-13", Days(rows.TakeLast(2)));
        Assert.Equal(Days(rows), Days(await Csv.ReadAsync<Dated>(Open()).ToListAsync()));

        Stream Open() => canSeek ? Column("day", cells) : WithoutSeeking(Column("day", cells));
    }

    [Fact]
    public void A_late_contradiction_is_found_before_any_row_if_the_stream_can_seek_and_otherwise_where_it_is()
    {
        string[] cells = [.. Enumerable.Repeat("1/13/2023", 30_000), "13/1/2023", "1/2/2023"];
        var first = Csv.Read<Dated>(Column("day", cells)).First();
        Assert.Contains("the day first on line 30002, and the month first on line 2", first.Errors.Single().Message);

        var rows = Csv.Read<Dated>(WithoutSeeking(Column("day", cells)));
        Assert.Equal("2023-01-13 Ambiguous Ambiguous", Days(rows.TakeLast(3)));
    }

    [Fact]
    public void A_stream_is_read_again_from_where_it_was_handed_over()
    {
        var stream = Utf8("\"day\n" + string.Concat(Enumerable.Repeat("1/13/2023\n", 20_000)));
        stream.Position = 1;
        Assert.Equal(20_000, Csv.Read<Dated>(stream).Count(row => row.IsValid));
    }

    [Theory]
    [InlineData("en-US", null, "3/4/23|4-Mar-23|3/4/2023 0:00|19/3/2023", "2023-03-04 2023-03-04 2023-03-04 Malformed")]
    [InlineData("de-DE", null, "03.04.23|4 October 2023|4. Mai 2023", "2023-04-03 2023-10-04 2023-05-04")]
    [InlineData(null, "d/M/yy", "3/4/23|3/4/23 12:00 AM|4/19/23", "2023-04-03 2023-04-03 Malformed")]
    public void An_option_outranks_the_column(string? culture, string? format, string cells, string expected)
    {
        var options = new CsvOptions { Culture = culture is null ? null : new(culture), DateFormat = format };
        Assert.Equal(expected, Days(Csv.Read<Dated>(Column("day", cells.Split('|')), options)));
    }

    [Theory]
    [InlineData("3/4/2023", "Set CsvOptions.DateFormat or CsvOptions.Culture")]
    [InlineData("3/19/23", "A two-digit year needs CsvOptions.DateFormat or CsvOptions.Culture")]
    [InlineData("4-Mar-23", "A two-digit year needs")]
    [InlineData("45000", "spreadsheet's serial number")]
    [InlineData("45000.75", "spreadsheet's serial number")]
    [InlineData("20230319", "set CsvOptions.DateFormat")]
    [InlineData("March 2023", "never filled in")]
    [InlineData("3/19/2023 14:30", "Read the column as a DateTime")]
    [InlineData("2023-02-30", "no such day")]
    [InlineData("0000-00-00", "CsvOptions.MissingValues")]
    [InlineData("00/00/0000", "CsvOptions.MissingValues")]
    [InlineData("N/A", "CsvOptions.MissingValues")]
    public void A_refusal_names_its_remedy(string cell, string words) =>
        Assert.Contains(words, Csv.Read<Dated>(Column("day", [cell])).Single().Errors.Single().Message);

    private static MemoryStream Column(string name, IEnumerable<string> cells) =>
        Utf8($"{name};id" + string.Concat(cells.Select(cell => $"\n{cell};1")));

    private static GZipStream WithoutSeeking(Stream content)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            content.CopyTo(packer);
        }

        packed.Position = 0;
        return new(packed, CompressionMode.Decompress);
    }

    private static string Days(IEnumerable<ReadResult<Dated>> rows) =>
        string.Join(' ', rows.Select(row => row.IsValid ? $"{row.Value.Day:O}" : $"{row.Errors[0].Code}"));
}
