using Microsoft.Extensions.DependencyInjection;
using Orleans;
using Orleans.Serialization;
using Recipes;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public class OrleansTests
{
    private static readonly ServiceProvider Services = new ServiceCollection()
        .AddSerializer(serializer => serializer.AddValueTypes())
        .BuildServiceProvider();

    private static readonly Serializer Serializer = Services.GetRequiredService<Serializer>();

    [Fact]
    public void A_row_is_sent_as_its_twin_is()
    {
        Assert.Equal(Write(Twin), Write(Typed));
        Assert.Equal(Typed, ReadLike(Typed, Write(Twin)));
        Assert.Equal(Typed, Services.GetRequiredService<DeepCopier>().Copy(Typed));
    }

    [Fact]
    public void An_invalid_value_is_refused() => AssertRefused(MonthRefusal, () => ReadLike(Typed, Write(Invalid)));

    [Fact]
    public void A_value_keeps_its_type_where_the_member_does_not_name_it()
    {
        var code = new AirportCode("LHR");
        var items = new object[]
        {
            new Month(7),
            code,
            code,
            new DateRange(First, Last),
            new List<Month> { new(8) },
        };
        Assert.Equal(items, ReadLike(items, Write(items)));
    }

    [Fact]
    public void A_value_with_several_members_is_sent_as_a_class_is()
    {
        var range = new DateRange(First, Last);
        Assert.Equal(Write(new Dates { Start = First, End = Last }), Write(range));
        AssertRefused(RangeRefusal, () => ReadLike(range, Write(new Dates { Start = Last, End = First })));

        var fare = new Fare(5, new(7), "GB", null, Suit.Hearts);
        Assert.Equal(fare, ReadLike(fare, Write(fare)));
    }

    [Fact]
    public void An_optional_value_can_be_sent_twice()
    {
        AirportCode?[] codes = [new("LHR"), new("LHR"), null];
        Assert.Equal(codes, ReadLike(codes, Write(codes)));
        Assert.Equal(["LHR", "LHR", null], ReadLike(Array.Empty<string?>(), Write(codes))!.AsEnumerable());

        var link = Link.Parse("a/b#c", null);
        Link?[] links = [link, link];
        Assert.Equal(links, ReadLike(links, Write(links)));
    }

    private static byte[] Write<T>(T value) => Serializer.SerializeToArray(value);

    private static T? ReadLike<T>(T _, byte[] bytes) => Serializer.Deserialize<T>(bytes);

    [GenerateSerializer]
    public sealed class Dates
    {
        [Id(0)]
        public DateOnly Start { get; set; }

        [Id(1)]
        public DateOnly End { get; set; }
    }
}
