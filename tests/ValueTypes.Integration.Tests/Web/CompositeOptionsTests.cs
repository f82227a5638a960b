using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace ValueTypes.Integration.Tests.Web;

public class CompositeOptionsTests
{
    private static readonly DateRange May = new(new(2021, 5, 1), new(2021, 5, 31));

    [Fact]
    public void Every_place_in_the_options_is_bound()
    {
        var tour = Bind<Tour<DateRange>>([.. MayAt("Stay"), .. MayAt("Breaks:0")]);
        var season = Bind<CompositeTwinTests.Season>([.. MayAt("Open"), .. MayAt("Closed")]);

        Assert.Equal([May, May], tour.Breaks!.Append(tour.Stay));
        Assert.Equal((May, May), (season.Open, season.Closed));
        Assert.Equal(9, Bind<CompositeTwinTests.Season>().Open.Start.Day);
        Assert.Equal(May, Bind<Tour<Tour<DateRange>>>(MayAt("Stay:Stay")).Stay.Stay);
        Assert.Equal([May], Bind<Tour<DateRange?[]>>(MayAt("Stay:0")).Stay);
        Assert.Equal(May, Bind<Tour<Dictionary<string, DateRange>>>(MayAt("Stay:spring")).Stay["spring"]);
        Assert.Equal(May, Bind<Tour<Leave>>(MayAt("Stay:Dates")).Stay.Dates);
        Assert.Equal(May, Bind<Getaway>([.. MayAt("stay_dates"), "Month=5"]).Stay);
    }

    [Theory]
    [InlineData("App:Stay: DateRange is required")]
    [InlineData("App:Stay:End: ", "Stay:Start=2021-05-01")]
    [InlineData("App:Stay: It ends before it starts.", "Stay:Start=2021-06-01", "Stay:End=2021-05-01")]
    [InlineData("App:Breaks:0: It ends before it starts.", "Breaks:0:Start=2021-06-01", "Breaks:0:End=2021-05-01")]
    public void A_fault_names_its_setting(string expected, params string[] settings) =>
        Assert.Contains(
            expected,
            Assert.Throws<OptionsValidationException>(() => Bind<Tour<DateRange>>(settings)).Message
        );

    [Fact]
    public void An_optional_member_may_be_absent_and_a_place_that_cannot_be_set_is_explained()
    {
        string[] fare = ["NetAmount=1", "Month=5", "Country=gb", "Suit=Hearts"];
        string[] stay = [.. fare.Select(setting => $"Stay:{setting}")];
        string[] both = [.. stay, .. fare.Select(setting => $"Breaks:0:{setting}")];

        Assert.Equal("GB", Bind<Tour<Fare>>(both).Breaks!.Single().Country);
        Assert.Contains(
            "[Barricade]",
            Assert.Throws<OptionsValidationException>(() => Bind<Tour<HashSet<DateRange>>>(MayAt("Stay:0"))).Message
        );
    }

    private static string[] MayAt(string path) => [$"{path}:Start=2021-05-01", $"{path}:End=2021-05-31"];

    private static T Bind<T>(params string[] settings)
        where T : class
    {
        var configuration = new ConfigurationBuilder()
            .AddCommandLine([.. settings.Select(setting => $"App:{setting}")])
            .Build();
        var services = new ServiceCollection().AddValueTypes().Configure<T>(configuration.GetSection("App"));
        using var provider = services.BuildServiceProvider();
        return provider.GetRequiredService<IOptionsFactory<T>>().Create(Options.DefaultName);
    }

    public sealed record Leave(DateRange Dates);
}
