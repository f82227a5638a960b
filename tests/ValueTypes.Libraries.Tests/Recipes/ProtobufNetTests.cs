using ProtoBuf;
using ProtoBuf.Meta;
using Recipes;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public class ProtobufNetTests
{
    private static readonly RuntimeTypeModel Model = RuntimeTypeModel.Create().AddValueTypes(AllTypes);

    [Fact]
    public void A_row_is_sent_as_its_twin_is()
    {
        Assert.Equal(Write(Twin), Write(Typed));
        Assert.Equal(Typed, ReadLike(Typed, Write(Twin)));
    }

    [Fact]
    public void A_list_is_sent_as_its_twin_is()
    {
        var months = Boxed<List<Month>>([new(7), new(8)]);
        var bytes = Write(Boxed<List<int>>([7, 8]));
        Assert.Equal(bytes, Write(months));
        Assert.Equal(months.Item, ReadLike(months, bytes).Item);
    }

    [Fact]
    public void A_time_and_a_link_are_sent_as_their_twins_are()
    {
        var (stamp, link) = (Boxed(new UtcStamp(Noon)), Boxed<Link?>(new(new Uri("https://example.com/a"))));
        Assert.Equal(stamp, ReadLike(stamp, Write(Boxed(Noon))));
        Assert.Equal(Write(Boxed(link.Item!.Value.Value)), Write(link));
        Assert.Equal(link, ReadLike(link, Write(link)));
    }

    [Fact]
    public void A_nullable_message_is_sent_as_its_twin_is()
    {
        Assert.Equal(Write(Boxed<decimal?>(9.5m)), Write(Boxed<Price?>(new(9.5m))));
        Assert.Equal(new Price(9.5m), ReadLike(new Box<Price?>(), Write(Boxed<decimal?>(9.5m))).Item);
        Assert.Null(ReadLike(new Box<Price?>(), Write(Boxed<Price?>(null))).Item);
    }

    [Fact]
    public void An_invalid_value_is_refused() => AssertRefused(MonthRefusal, () => ReadLike(Typed, Write(Invalid)));

    [Fact]
    public void An_unset_value_is_not_sent() => AssertRefused("Month", () => Write(new Box<Month>()));

    [Fact]
    public void A_zero_that_the_twin_leaves_out_is_read_as_the_default() =>
        Assert.Equal(0, ReadLike(new Box<ClampedCount>(), Write(Boxed(0))).Item.Value);

    [Fact]
    public void A_value_with_several_members_is_refused() =>
        AssertRefused(nameof(DateRange), () => Write(Boxed(new DateRange(First, Last))));

    [Fact]
    public void A_form_that_would_be_ignored_is_refused()
    {
        AssertRefused("DataFormat", () => Write(new ZigZag()));
        AssertRefused("CompatibilityLevel", () => Write(new Newer()));
    }

    private static byte[] Write<T>(T value)
    {
        using var stream = new MemoryStream();
        Model.Serialize(stream, value);
        return stream.ToArray();
    }

    private static T ReadLike<T>(T _, byte[] bytes) => Model.Deserialize<T>(bytes.AsSpan());

    [ProtoContract]
    public sealed class ZigZag
    {
        [ProtoMember(1, DataFormat = DataFormat.ZigZag)]
        public Month? Month { get; set; }
    }

    [ProtoContract, CompatibilityLevel(CompatibilityLevel.Level300)]
    public sealed class Newer
    {
        [ProtoMember(1)]
        public Price? Price { get; set; }
    }
}
