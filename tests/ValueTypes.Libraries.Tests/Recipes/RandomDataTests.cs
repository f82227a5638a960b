using AutoFixture;
using FsCheck;
using FsCheck.Fluent;
using Recipes;

namespace ValueTypes.Libraries.Tests.Recipes;

public class RandomDataTests
{
    [Fact]
    public void AutoFixture_makes_valid_values_where_it_would_throw()
    {
        var orders = new Fixture().UseValueTypes(new(1)).CreateMany<Basket>(20).ToList();

        Assert.All(orders, order => Assert.True(order.IsComplete));
        Assert.True(orders.DistinctBy(order => order.Month).Count() > 3);
        Assert.IsType<InvalidValueException>(Record.Exception(() => new Fixture().Create<Pin>())?.GetBaseException());
    }

    [Fact]
    public void FsCheck_makes_valid_values_and_replays_them()
    {
        var baskets = ArbMap.Default.UseValueTypes(typeof(Month).Assembly).GeneratorFor<Basket>();

        var orders = baskets.Sample(20, new Rnd(1), size: 3);

        Assert.All(orders, order => Assert.True(order.IsComplete));
        Assert.Equal(
            orders.Select(order => order.Pin),
            baskets.Sample(20, new Rnd(1), size: 3).Select(order => order.Pin)
        );
    }

    [Fact]
    public void FsCheck_finds_a_wrong_claim()
    {
        var claim = Prop.ForAll(FsCheckRecipe.Valid<Month>(), month => month.Value < 12);

        Assert.Contains(
            "Falsifiable",
            Record.Exception(() => claim.Check(Config.QuickThrowOnFailure.WithReplay(1, 1)))?.Message
        );
    }

    public sealed record Basket(Month Month, Pin Pin, Day? Day, List<AirportCode> Codes, DateRange Dates)
    {
        public bool IsComplete =>
            Month.IsInitialized
            && Pin.IsInitialized
            && Dates.IsInitialized
            && Codes.TrueForAll(code => code.IsInitialized);
    }
}
