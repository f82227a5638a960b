using System.Globalization;
using System.Text;
using static ValueTypes.Tests.Barricades.Inputs;

namespace ValueTypes.Tests.Barricades;

public class CsvTests
{
    private const string Header = "date,temp_max,temp_min,note\n";
    private const string Clean = Header + "2021-04-03,12.8,-1.125,\"Zoë’s, \"\"wet\"\"\nday\"\n2021-04-04,3,2.5,\n";

    private static readonly Observation[] Expected =
    [
        new(new(2021, 4, 3), new(12.8), new(-1.125), "Zoë’s, \"wet\"\nday"),
        new(new(2021, 4, 4), new(3), new(2.5), null),
    ];

    [Theory]
    [InlineData(65001, false, "\n")]
    [InlineData(65001, true, "\r\n")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\r")]
    [InlineData(1201, true, "\n")]
    [InlineData(1201, false, "\n")]
    [InlineData(12000, true, "\n")]
    [InlineData(1252, false, "\r\n")]
    public async Task Any_encoding_and_line_ending_reads_the_same(int codePage, bool hasMark, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes = [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Clean.Replace("\n", lineEnd))];
        foreach (
            var rows in (List<ReadResult<Observation>>[])
                [
                    [.. Csv.Read<Observation>(new MemoryStream(bytes))],
                    await Csv.ReadAsync<Observation>(new TrickleStream(bytes, 1)).ToListAsync(),
                ]
        )
        {
            Assert.Equal(Expected, rows.Select(row => row.Value));
            Assert.Equal([2, 4], rows.Select(row => row.Line));
        }
    }

    [Theory]
    [InlineData("date;temp_max;temp_min;note\n2021-04-03;12,8;-1,125;NOTE\n2021-04-04;3;2,5;")]
    [InlineData("date\ttemp_max\ttemp_min\tnote\n2021-04-03\t12.8\t-1.125\tNOTE\n2021-04-04\t3\t2.5")]
    [InlineData("sep=^\ndate^temp_max^temp_min^note\n2021-04-03^12.8^-1.125^NOTE\n2021-04-04^3^2.5^")]
    [InlineData(Header + "2021-04-03,\"12,8\",\"-1,125\",NOTE\n2021-04-04,3,\"2,5\",")]
    [InlineData(
        "Weather; all of it,,\nDate\n\n" + Header + ",,,\n2021-04-03,12.8,-1.125,NOTE\n \n2021-04-04,3,2.5,\n,,,\n\n"
    )]
    [InlineData(
        " Note ,id,TEMP MIN,Temp-Max,,Date\nNOTE,1,−1.125,+12.8 °C,x,2021/4/3\n,2, 2.5 ,3.0,,2021-04-04 00:00:00"
    )]
    [InlineData(Header + "2021-04-03,12.8,-1.125,NOTE,\n2021-04-04,3,2.5,,\n")]
    public void Files_as_people_save_them_read_the_same(string csv) =>
        Assert.Equal(
            Expected,
            Csv.Read<Observation>(Utf8(csv.Replace("NOTE", "\"Zoë’s, \"\"wet\"\"\nday\""))).Select(row => row.Value)
        );

    [Theory]
    [InlineData("2021-04-03,1,5,0,x\n2021-04-03,1\n2021-04-03,1,0", "2: TooManyCells | 3: temp_min Missing | 4: 1")]
    [InlineData("2021-04-03,1,5,0,\n2021-04-03,1,0,", "2: TooManyCells | 3: 1")]
    [InlineData(
        "#2021-04-03,1,0\n\n2021-04-03,2,0,5\" nail\n2021-04-03,3,0,6\" nail",
        "2: date Malformed | 4: 2 | 5: 3"
    )]
    [InlineData("2021-04-03,1,0,\"open\n2021-04-03,2,0,\"x\"\n2021-04-03,3,0", "2: Malformed | 4: 3")]
    [InlineData(
        "03/04/2021,1,0\n31/04/2021,1,0\n2021-04-03 12:00,1,0",
        "2: date Ambiguous | 3: date Malformed | 4: date Malformed"
    )]
    [InlineData("2021-04-03,\"1,5\",0.5\n2021-04-03,NaN,0.5", "2: temp_max Malformed | 3: temp_max NotFinite")]
    [InlineData("", "")]
    public void A_bad_row_is_reported_and_reading_goes_on(string rows, string expected) =>
        Assert.Equal(expected, Csv.Read<Observation>(Utf8(Header + rows)).Summary());

    [Theory]
    [InlineData(";", "1,234;", "Ambiguous")]
    [InlineData(";", "1.234;", "Ambiguous")]
    [InlineData(",", "\"1,234\", 0.5,", "Ambiguous 0.5")]
    [InlineData(",", "1.234,", "1.234")]
    [InlineData(";", "1,234; 0,125;", "1.234 0.125")]
    [InlineData(";", "1.234; 0.5;", "1.234 0.5")]
    [InlineData(";", "1.234; 0,5;", "Ambiguous 0.5")]
    [InlineData(";", "1.234; 1.234,5;", "1234 1234.5")]
    [InlineData(";", "1,234; 1,234,567;", "1234 1234567")]
    [InlineData(";", "1\u00A0234,5; 1,234e2;", "1234.5 123.4")]
    [InlineData(";", "0,5; ;1,000", "0.5 Ambiguous")]
    public void A_number_is_read_only_where_the_file_settles_its_meaning(string separator, string rows, string expected)
    {
        var csv =
            string.Join(separator, "name", "real", "whole")
            + string.Concat(rows.Split(' ').Select(row => $"\nx{separator}{row}"));
        var results = Csv.Read<Amounts>(Utf8(csv)).ToList();
        Assert.Equal(
            expected,
            string.Join(
                ' ',
                results.Select(row =>
                    row.IsValid ? row.Value.Real!.Value.ToString(CultureInfo.InvariantCulture) : $"{row.Errors[0].Code}"
                )
            )
        );
        Assert.All(results.SelectMany(row => row.Errors), error =>
            Assert.Contains("CsvOptions.Culture", error.Message)
        );
    }

    [Fact]
    public void A_later_header_does_not_make_titles_of_the_rows_above_it() =>
        Assert.Equal(
            "2: 1 | 3: TooManyCells",
            Csv.Read<Observation>(Utf8("date,temp_max,temp_min\n2021-04-03,1,0\n" + Header)).Summary()
        );

    [Fact]
    public void Options_settle_what_the_file_does_not()
    {
        var greek = CodePagesEncodingProvider.Instance.GetEncoding(1253)!;
        var bytes = greek.GetBytes("date:temp_max:temp_min:note\n04/03/2021:1.234:0,5:Ωμέγα\n2021-04-03:1:0: NA");
        var options = new CsvOptions
        {
            Culture = CultureInfo.GetCultureInfo("el-GR"),
            Separator = ':',
            Encoding = greek,
            DateFormat = "MM/dd/yyyy",
            MissingValues = ["NA"],
        };
        Assert.Equal(
            [new(new(2021, 4, 3), new(1234), new(0.5), "Ωμέγα"), new(new(2021, 4, 3), new(1), new(0), null)],
            Csv.Read<Observation>(new MemoryStream(bytes), options).Select(row => row.Value)
        );
        Assert.Equal(
            new(2021, 4, 3),
            Csv.Read<Observation>(
                    Utf8(Header + "03/04/2021,1,0"),
                    new() { Culture = CultureInfo.GetCultureInfo("en-GB") }
                )
                .Single()
                .Value.Date
        );
        Assert.Throws<ArgumentException>(() => new CsvOptions { DateFormat = "dd/mm/yyyy" });
    }

    [Theory]
    [InlineData(
        "Title\ndate,high,temp_min\n",
        "The header has no column for temp_max. The columns found are \"date\", \"high\", \"temp_min\"."
    )]
    [InlineData("date:temp_max:temp_min\n", "set CsvOptions.Separator")]
    [InlineData("date,temp_max,temp_min,TempMax\n", "\"TempMax\" more than once")]
    [InlineData(
        "date,temp_max,temp_min,\"x\n2021-04-03,1,0,\"y\"\n2021-04-03,1,0,\n",
        "lines 1 to 2 could not be read"
    )]
    [InlineData("\n", "The file is empty")]
    [InlineData("PK\u0003\u0004", "workbook")]
    [InlineData(Header + "2021-04-03,1,0\n2021-04-03,1,0,\"open\n2021-04-03,1,0\n", "Line 3: A quote is never closed.")]
    [InlineData(
        Header + "2021-04-03,1,0,This note is longer than the limit.\n",
        "Line 2: A field is longer than the limit of 30 characters (MaxFieldLength)."
    )]
    public void A_fault_of_the_whole_file_is_one_exception(string csv, string words) =>
        Assert.Contains(
            words,
            Assert
                .Throws<InvalidDataException>(() =>
                    Csv.Read<Observation>(Utf8(csv), new() { MaxFieldLength = 30 }).Count()
                )
                .Message
        );

    [Fact]
    public void The_encoding_is_decided_late_and_damage_is_never_read_silently()
    {
        var ascii = Encoding.ASCII.GetBytes(
            Header + string.Concat(Enumerable.Repeat("2021-04-03,1,0,\n", 10_000)) + "2021-04-03,1,0,"
        );
        Assert.Equal("é", Csv.Read<Observation>(new MemoryStream([.. ascii, 0xE9])).Last().Value.Note);
        var damaged = new MemoryStream([.. ascii, .. "é\n2021-04-03,1,0,"u8, 0xE9]);
        Assert.StartsWith(
            "Line 10003: The text is not valid utf-8",
            Assert.Throws<InvalidDataException>(() => Csv.Read<Observation>(damaged).Count()).Message
        );
    }

    [Fact]
    public void Columns_can_be_nested_and_a_padded_file_is_trimmed()
    {
        var trips = Csv.Read<Trip>(
                Utf8(
                    "stops[0].code,stops[0].month,stops[1].code,stops[1].month,home.code,home.month\nJFK,1,LAX,2,,\nJFK,1,,,SEA,3"
                )
            )
            .Select(row => row.Value);
        Assert.Equal([(2, null), (1, "SEA")], trips.Select(trip => (trip.Stops.Count, trip.Home?.Code.Value)));
        Assert.Equal("x", Csv.Read<Amounts>(Utf8("real, name\n1, x")).Single().Value.Name);
        Assert.Equal(" x", Csv.Read<Amounts>(Utf8("real,name\n1, x")).Single().Value.Name);
    }
}
