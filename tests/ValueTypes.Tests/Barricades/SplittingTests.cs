using System.Text;
using CsCheck;
using static ValueTypes.Tests.Barricades.Inputs;

namespace ValueTypes.Tests.Barricades;

[Barricade]
public sealed partial record Texts(string Id, string? Left, string? Right);

public class SplittingTests
{
    [Theory]
    [InlineData(7)]
    [InlineData(1 << 15)]
    public void Any_text_survives_being_written_as_cells(int bytesPerRead)
    {
        // U+012C and U+0A0A end in the bytes of a comma and a line end.
        var piece = Gen.OneOfConst("a", "a plain stretch of text", ",", "\"", "\n", " ", "é", "\u012C", "\u0A0A");
        var text = piece.Array[1, 5].Select(pieces => string.Concat(pieces));
        var records = Gen.Select(text, text, (left, right) => new Texts("x", left, right)).Draw(5000).ToList();
        var rows = records.Select(record => $"x,{Written(record.Left!)},{Written(record.Right!)}\r\n");
        var bytes = Encoding.UTF8.GetBytes("id,left,right\r\n" + string.Concat(rows));
        Assert.Equal(records, Csv.Read<Texts>(new TrickleStream(bytes, bytesPerRead)).Select(row => row.Value));

        static string Written(string cell) =>
            cell.AsSpan().ContainsAny(",\"\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
    }

    [Theory]
    [InlineData("\"a\"b", "ab")]
    [InlineData("\"a\" \"b\"", "a \"b\"")]
    [InlineData("a\"\"b", "a\"\"b")]
    [InlineData(" \"a\"", " \"a\"")]
    public void A_quote_counts_only_at_the_start_of_a_cell(string cell, string expected) =>
        Assert.Equal(new("x", expected, "y"), Csv.Read<Texts>(Utf8($"id,left,right\nx,{cell},y")).Single().Value);

    [Fact]
    public void A_very_wide_file_takes_memory_in_proportion()
    {
        var spare = Enumerable.Range(0, 250_000);
        var file = Utf8($"{string.Join(',', spare)},id\n{new string(',', 250_000)}x");
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal("x", Csv.Read<Texts>(file).Single().Value.Id);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 25 * file.Length);
    }
}
