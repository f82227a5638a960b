using Recipes;
using YamlDotNet.Serialization;
using YamlDotNet.Serialization.NamingConventions;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public class YamlDotNetTests
{
    private static readonly INamingConvention Naming = UnderscoredNamingConvention.Instance;

    private static readonly ISerializer Writer = new SerializerBuilder()
        .WithNamingConvention(Naming)
        .WithTypeConverter(new ValueTypeYamlConverter(Naming))
        .Build();

    private static readonly IDeserializer Reader = new DeserializerBuilder()
        .WithNamingConvention(Naming)
        .WithTypeConverter(new ValueTypeYamlConverter(Naming))
        .Build();

    [Fact]
    public void A_row_is_written_as_its_twin_is() => AssertTwins(Typed, Twin);

    [Fact]
    public void A_value_with_several_members_is_written_as_a_class_is()
    {
        AssertTwins(
            Boxed(new Fare(5, new(7), "GB", null, Suit.Hearts)),
            Boxed(new PlainFare(5, 7, "GB", null, Suit.Hearts))
        );
        AssertTwins(Boxed<Fare?>(null), Boxed<PlainFare?>(null));
    }

    [Fact]
    public void Keys_and_items_are_written_as_their_twins_are() =>
        AssertTwins(new Dictionary<Month, Day[]> { [new(7)] = [new(1)] }, new Dictionary<int, int[]> { [7] = [1] });

    [Fact]
    public void An_invalid_or_empty_value_is_refused()
    {
        AssertRefused(MonthRefusal, () => Reader.Deserialize<Box<Month>>("item: 13"));
        AssertRefused("required", () => Reader.Deserialize<Box<Even>>("item:"));
        AssertRefused(RangeRefusal, () => Reader.Deserialize<DateRange>("{ start: 2024-05-09, end: 2024-05-01 }"));
        AssertRefused("no member 'stop'", () => Reader.Deserialize<DateRange>("stop: 2024-05-09"));
    }

    private static void AssertTwins<T>(T typed, object twin)
    {
        var text = Writer.Serialize(twin);
        Assert.Equal(text, Writer.Serialize(typed));
        Assert.Equal(typed, Reader.Deserialize<T>(text));
    }
}
