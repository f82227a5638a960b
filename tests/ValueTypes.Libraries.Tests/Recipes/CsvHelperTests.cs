using System.Globalization;
using CsvHelper;
using Recipes;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public class CsvHelperTests
{
    private static readonly CultureInfo German = CultureInfo.GetCultureInfo("de-DE");

    [Fact]
    public void A_row_is_written_as_its_twin_is()
    {
        Assert.Contains(";9,5;", Write(Typed));
        Assert.Equal(Write(Twin), Write(Typed));
        Assert.Equal(Typed, ReadLike(Typed, Write(Twin)));
    }

    [Fact]
    public void A_positional_record_is_read() => Assert.Equal(new(new(7), null), Read<Stop>("Month;Code\n7;"));

    [Fact]
    public void A_time_in_UTC_is_read_back()
    {
        var stamp = Boxed(new UtcStamp(Noon));
        Assert.Equal(stamp, ReadLike(stamp, Write(stamp)));
        Assert.Equal(stamp, ReadLike(stamp, "Item\n2024-05-01T14:00:00+02:00"));
    }

    [Fact]
    public void An_invalid_value_is_refused() => AssertRefused(MonthRefusal, () => ReadLike(Typed, Write(Invalid)));

    [Fact]
    public void A_value_with_several_members_is_refused()
    {
        AssertRefused("several members", () => Write(Boxed(new DateRange(First, Last))));
        AssertRefused("several members", () => Read<Box<DateRange>>("Item\n1"));
    }

    private static string Write<T>(T row)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, German);
        csv.Context.TypeConverterCache.AddConverterFactory(new ValueTypeCsvConverters());
        csv.WriteRecords([row]);
        return text.ToString();
    }

    private static T ReadLike<T>(T _, string text) => Read<T>(text);

    private static T Read<T>(string text)
    {
        using var csv = new CsvReader(new StringReader(text), German);
        csv.Context.TypeConverterCache.AddConverterFactory(new ValueTypeCsvConverters());
        return csv.GetRecords<T>().Single();
    }

    public sealed record Stop(Month Month, AirportCode? Code);
}
