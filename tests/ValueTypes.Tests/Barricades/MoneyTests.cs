using System.Globalization;
using static ValueTypes.Tests.Barricades.Inputs;

namespace ValueTypes.Tests.Barricades;

[ValueType<decimal>(Unit = "$")]
public readonly partial struct Dollars;

[ValueType<decimal>(Unit = "EUR")]
public readonly partial struct Euros;

[ValueType<decimal>(Unit = "%")]
public readonly partial struct Percentage;

[Barricade]
public sealed partial record Ledger(decimal? Amount, int? Whole, Dollars? Dollars, Euros? Euros, Percentage? Share);

public class MoneyTests
{
    [Theory]
    [InlineData(
        "en-US",
        "amount",
        "$4,000 |$12.50|($3.25)|$ (3.25)|-$3|$-3|3.25-|(3)",
        "4000 12.50 -3.25 -3.25 -3 -3 -3.25 -3"
    )]
    [InlineData("en-US", "whole", "$4,000|($7)", "4000 -7")]
    [InlineData("de-DE", "amount", "1.234,50 €|€ 5|-5 €|5,00- €|5,00 €-", "1234.50 5 -5 -5.00 -5.00")]
    [InlineData("de-DE", "euros", "5 €|EUR 5|(5 EUR)", "5 5 -5")]
    [InlineData("ja-JP", "amount", "¥1,000|￥1,000", "1000 1000")]
    [InlineData("en-US", "share", "52.88%|(5%)", "52.88 -5")]
    [InlineData(null, "dollars", "$12.50|-$3|$-3|3 $|$1,234.50|$4,000", "12.50 -3 -3 3 1234.50 4000")]
    [InlineData(null, "euros", "EUR 1,5|EUR 1.234,5", "1.5 1234.5")]
    public void Money_is_read_as_accounts_write_it(string? culture, string column, string cells, string expected) =>
        Assert.Equal(
            expected,
            string.Join(' ', Read(culture, column, cells.Split('|')).Select(row => Number(row.Value)))
        );

    [Theory]
    [InlineData("en-US", "amount", "€5|$5$|$$5|(-5)|-5-|(5|--5|- 5|$1,5|5%|()|$")]
    [InlineData("de-DE", "amount", "500,-|$5")]
    [InlineData("en-PK", "amount", "Rs.500")]
    [InlineData("en-ZM", "amount", "5K")]
    [InlineData("en-US", "share", "$5")]
    [InlineData("en-US", "euros", "$5")]
    [InlineData("de-DE", "dollars", "5 €")]
    [InlineData(null, "amount", "$5|(5)|(5.25)|5.25-|¤5.25")]
    public void What_could_mean_something_else_is_refused(string? culture, string column, string cells) =>
        Assert.All(Read(culture, column, cells.Split('|')), row => Assert.Equal($"{column} Malformed", row.Faults()));

    [Fact]
    public void Every_culture_reads_the_money_that_it_writes()
    {
        foreach (var culture in CultureInfo.GetCultures(CultureTypes.SpecificCultures))
        {
            foreach (var amount in (decimal[])[1_234_567.25m, -1234.5m, 0.75m])
            {
                var text = amount.ToString("C2", culture);
                var result = Barricade.Read<Ledger>([new("amount", text)], culture);
                Assert.True(result.IsValid && result.Value.Amount == amount, $"{culture.Name}: {result}");
            }
        }
    }

    [Fact]
    public void A_type_parses_its_own_symbol_in_front()
    {
        Assert.Equal(12.5m, Dollars.Parse("$12.50").Value);
        Assert.Equal(12.5m, Price.Parse("$12.50", new CultureInfo("en-US")).Value);
    }

    [Theory]
    [InlineData(null, "amount", "52.88%", "Unit = \"%\"")]
    [InlineData("en-US", "amount", "52.88 %", "Unit = \"%\"")]
    [InlineData(null, "amount", "$12.50", "Set CsvOptions.Culture")]
    [InlineData(null, "amount", "$4,000", "Set CsvOptions.Culture")]
    [InlineData(null, "dollars", "($3.25)", "only under a named culture")]
    [InlineData("en-US", "amount", "€5", "a value type with it as its Unit")]
    [InlineData("en-US", "amount", "1,5", "CsvOptions.Culture, en-US")]
    [InlineData(null, "amount", "12 kg", "a value type with that Unit")]
    [InlineData(null, "amount", "N/A", "CsvOptions.MissingValues")]
    [InlineData(null, "whole", "12.5", "read it as a decimal")]
    public void A_refusal_names_its_remedy(string? culture, string column, string cell, string words) =>
        Assert.Contains(words, Read(culture, column, [cell]).Single().Errors.Single().Message);

    private static IEnumerable<ReadResult<Ledger>> Read(string? culture, string column, string[] cells) =>
        Csv.Read<Ledger>(
            Utf8($"{column}\tid" + string.Concat(cells.Select(cell => $"\n{cell}\t1"))),
            new() { Culture = culture is null ? null : new(culture) }
        );

    private static string Number(Ledger row)
    {
        decimal?[] columns = [row.Amount, row.Whole, row.Dollars?.Value, row.Euros?.Value, row.Share?.Value];
        return columns.Single(number => number is not null)!.Value.ToString(CultureInfo.InvariantCulture);
    }
}
