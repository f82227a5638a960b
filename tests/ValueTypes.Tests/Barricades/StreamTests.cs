using System.Text;
using CsCheck;
using static ValueTypes.Tests.Barricades.Inputs;

namespace ValueTypes.Tests.Barricades;

public class StreamTests
{
    private const string Header = "date,temp_max,temp_min,note\n";
    private const string Good = """{"date":"2021-04-30","temp_max":1,"temp_min":0,"note":"é"}""";
    private const string Bad = """{"date":"2021-04-30","temp_max":-999,"temp_min":0}""";

    [Theory]
    [InlineData(InvalidRowAction.Report, "2: date Malformed | 3: 1 | 4: temp_max Missing | 5: 2")]
    [InlineData(InvalidRowAction.Stop, "2: date Malformed")]
    [InlineData(InvalidRowAction.Skip, "3: 1 | 5: 2")]
    [InlineData(InvalidRowAction.RepeatPrevious, "2: date Malformed | 3: 1 | 4: 1 | 5: 2")]
    public async Task The_caller_chooses_what_a_bad_row_does(InvalidRowAction action, string expected)
    {
        const string csv = Header + "x,1,0\n2021-04-30,1,0\n2021-04-30,,0\n2021-04-30,2,0";
        var rows = Csv.Read<Observation>(Utf8(csv), new() { OnInvalidRow = action }).ToList();
        Assert.Equal(expected, rows.Summary());
        Assert.Equal(action == InvalidRowAction.RepeatPrevious ? 1 : 0, rows.Sum(row => row.Corrections.Count));
        Assert.Equal(
            expected,
            (await Csv.ReadAsync<Observation>(Utf8(csv), new() { OnInvalidRow = action }).ToListAsync()).Summary()
        );
    }

    [Theory]
    [InlineData($"\n[\r\n{Good},\n\n{Bad}, 5,\n{Good}]\n", "3: 1 | 5: temp_max BelowMinimum | 5: Malformed | 6: 1")]
    [InlineData($"\uFEFF{Good}\r\n\n{{broken\n{Bad}\n{Good}", "1: 1 | 3: Malformed | 4: temp_max BelowMinimum | 5: 1")]
    [InlineData("[]", "")]
    [InlineData("", "")]
    public async Task JSON_arrays_and_lines_stream_with_their_lines(string json, string expected)
    {
        Assert.Equal(expected, Barricade.ReadJsonItems<Observation>(Utf8(json)).Summary());
        Assert.Equal(
            expected,
            Barricade.ReadJsonItems<Observation>(new MemoryStream(Encoding.Unicode.GetBytes(json))).Summary()
        );
        Assert.Equal(
            expected,
            (
                await Barricade
                    .ReadJsonItemsAsync<Observation>(new TrickleStream(Encoding.UTF8.GetBytes(json), 1))
                    .ToListAsync()
            ).Summary()
        );
    }

    [Theory]
    [InlineData($"[{Good},\n{{broken}}]")]
    [InlineData($"[{Good},\n{Good}")]
    public void A_broken_array_is_a_fault_of_the_file(string json) =>
        Assert.Contains(
            "line 2",
            Assert.Throws<InvalidDataException>(() => Barricade.ReadJsonItems<Observation>(Utf8(json)).Count()).Message
        );

    [Theory]
    [InlineData(
        true,
        Header + "2021-04-30,1,0,\"",
        "a,b\n",
        "Line 2: The row is longer than the limit of 4194304 (MaxRowLength). Check it for a quote"
    )]
    [InlineData(true, "", "x", "MaxRowLength")]
    [InlineData(false, "[\n{\"note\":\"", "x", "Line 2: The row is longer")]
    [InlineData(false, "{\"note\":\"", "x", "MaxRowLength")]
    [InlineData(false, "[", "[", "MaxDepth")]
    [InlineData(false, "", " ", "MaxRowLength")]
    public void An_endless_row_is_refused_after_a_bounded_read(bool isCsv, string start, string filler, string words)
    {
        using var stream = new TrickleStream(Encoding.UTF8.GetBytes(start), 1 << 15, Encoding.UTF8.GetBytes(filler));
        var rows = isCsv ? Csv.Read<Observation>(stream) : Barricade.ReadJsonItems<Observation>(stream);
        Assert.Contains(words, Assert.Throws<InvalidDataException>(() => rows.Count()).Message);
        Assert.InRange(stream.Served, 1, 5_000_000);
    }

    [Fact]
    public async Task An_endless_file_streams_and_can_be_cancelled()
    {
        using var stream = new TrickleStream(Encoding.UTF8.GetBytes(Header), 4096, "2021-04-30,1,0,\n"u8.ToArray());
        using var cancellation = new CancellationTokenSource();
        var count = 0;
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
        {
            await foreach (var row in Csv.ReadAsync<Observation>(stream, null, cancellation.Token))
            {
                Assert.Equal((true, count + 2), (row.IsValid, row.Line));
                await (++count == 20_000 ? cancellation.CancelAsync() : Task.CompletedTask);
            }
        });
        Assert.Equal(20_000, count);
        Assert.InRange(stream.Served, 1, 500_000);
    }

    [Fact]
    public void Mangled_input_gives_only_results_or_the_documented_exception()
    {
        const string trip =
            """{"stops":[{"code":"JFK","month":1}],"sky":"sun","months":[1,null],"return":{"stops":[]}}""";
        foreach (var bytes in Mangle("Title\n" + Header + "2021-04-30,\"1,5\",0,\"a\n\"\"b\"\n2021/5/1,1.234,-1,é\n"))
        {
            Survives(() => Csv.Read<Observation>(new TrickleStream(bytes, 7)));
        }

        foreach (
            var bytes in Mangle("stops[0].code;stops[0].month;home.code;months;months;return.seats\nJFK;1;;2;3;1\n")
        )
        {
            Survives(() => Csv.Read<Trip>(new MemoryStream(bytes)));
            Survives<Trip>(
                () => [Barricade.Read<Trip>(Query(Encoding.UTF8.GetString(bytes).Replace(";", "=1&")))],
                mayThrow: false
            );
        }

        foreach (var bytes in Mangle(trip).Concat(Mangle($"[{trip},\n{trip}]")))
        {
            Survives(() => Barricade.ReadJsonItems<Trip>(new TrickleStream(bytes, 7)));
            Survives<Trip>(() => [Barricade.ReadJson<Trip>(bytes)], mayThrow: false);
        }
    }

    private static IEnumerable<byte[]> Mangle(string text)
    {
        var original = Encoding.UTF8.GetBytes(text);
        var noise = Gen.OneOf(Gen.OneOfConst("\",;\t\r\n[]{}:.\\/-e0 #\0"u8.ToArray()), Gen.Byte);
        return Gen.Select(Gen.Int[0, 1000], Gen.Int[0, 3], noise.Array[0, 2])
            .Array[1, 5]
            .Draw(1500)
            .Select(edits => edits.Aggregate(original, (bytes, edit) =>
                {
                    var at = edit.Item1 % (bytes.Length + 1);
                    return [.. bytes[..at], .. edit.Item3, .. bytes.Skip(at + edit.Item2)];
                }));
    }

    private static void Survives<T>(Func<IEnumerable<ReadResult<T>>> read, bool mayThrow = true)
    {
        try
        {
            foreach (var result in read())
            {
                Assert.True(
                    result.IsValid
                        ? result.Value is not null
                        : result.Errors.All(error => error.Message.Length > 0 && !error.Message.Any(char.IsControl))
                );
            }
        }
        catch (InvalidDataException exception) when (mayThrow)
        {
            Assert.DoesNotContain(exception.Message, char.IsControl);
        }
    }
}
