using System.CommandLine;
using Recipes;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public class CommandLineTests
{
    private readonly Option<Month> _month = new("--month") { CustomParser = CommandLineRecipe.Parse<Month> };
    private readonly Option<Price?> _price = new("--price") { CustomParser = CommandLineRecipe.Parse<Price?> };
    private readonly Argument<Day[]> _days = new("days") { CustomParser = CommandLineRecipe.ParseAll<Day> };

    [Fact]
    public void Values_are_read_as_their_twins_are()
    {
        using var culture = new CultureScope("de-DE");
        const string line = "--month 7 --price 9,5 1 2";
        var twin = new Command("trip")
        {
            new Option<int>("--month"),
            new Option<decimal?>("--price"),
            new Argument<int[]>("days"),
        }.Parse(line);

        var typed = Parse(line);

        Assert.Equal(twin.GetValue<int>("--month"), typed.GetValue(_month).Value);
        Assert.Equal(twin.GetValue<decimal?>("--price"), typed.GetValue(_price)?.Value);
        Assert.Equal(twin.GetValue<int[]>("days"), typed.GetValue(_days)!.Select(day => day.Value));
    }

    [Fact]
    public void An_absent_nullable_is_null() => Assert.Null(Parse("--month 7").GetValue(_price));

    [Theory]
    [InlineData("--month 13", MonthRefusal)]
    [InlineData("--month 7 1 32", "Day must be from 1 to 31, but was 32.")]
    public void An_invalid_value_is_a_parse_error(string line, string reason) =>
        Assert.Equal(reason, Assert.Single(Parse(line).Errors).Message);

    [Fact]
    public void A_value_with_several_members_is_refused()
    {
        var dates = new Option<DateRange>("--dates") { CustomParser = CommandLineRecipe.Parse<DateRange> };
        AssertRefused("several members", () => new Command("trip") { dates }
                .Parse("--dates 1")
                .GetValue(dates));
    }

    private ParseResult Parse(string line) => new Command("trip") { _month, _price, _days }.Parse(line);
}
