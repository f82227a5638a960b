using System.Collections.Immutable;
using MemoryPack;
using Recipes;
using static ValueTypes.Libraries.Tests.Recipes.Rows;

namespace ValueTypes.Libraries.Tests.Recipes;

public partial class MemoryPackTests
{
    private static readonly Plain Valid = new(
        7,
        8,
        null,
        "LHR",
        null,
        [1, null],
        [2],
        new() { [3] = 9.5m },
        (4, 5),
        new(First, Last)
    );

    [Fact]
    public void Members_are_stored_as_their_twins_are()
    {
        var bytes = MemoryPackSerializer.Serialize(Valid);

        var typed = MemoryPackSerializer.Deserialize<Checked>(bytes)!;

        Assert.Equal((new Month(7), new Month(8), null), (typed.Month, typed.Some, typed.None));
        Assert.Equal((new AirportCode("LHR"), null), (typed.Code, typed.NoCode));
        Assert.Equal([new Month(1), null], typed.Array);
        Assert.Equal([new Month(2)], typed.List);
        Assert.Equal(new Price(9.5m), typed.Prices[new(3)]);
        Assert.Equal((new Month(4), 5), typed.Pair);
        Assert.Equal(new DateRange(First, Last), typed.Dates);

        // The padding in a nullable or an entry is not always zero, so the twin reads the bytes to compare them.
        var written = MemoryPackSerializer.Serialize(typed);
        Assert.Equal(bytes.Length, written.Length);
        Assert.Equivalent(Valid, MemoryPackSerializer.Deserialize<Plain>(written), strict: true);
    }

    [Fact]
    public void An_invalid_value_is_refused_wherever_it_is()
    {
        AssertRefused(MonthRefusal, () => Reread(Valid with { Month = 13 }));
        AssertRefused(MonthRefusal, () => Reread(Valid with { Some = 13 }));
        AssertRefused(MonthRefusal, () => Reread(Valid with { Array = [13] }));
        AssertRefused(MonthRefusal, () => Reread(Valid with { List = [13] }));
        AssertRefused(MonthRefusal, () => Reread(Valid with { Prices = new() { [13] = 1 } }));
        AssertRefused(MonthRefusal, () => Reread(Valid with { Pair = (13, 1) }));
        AssertRefused(RangeRefusal, () => Reread(Valid with { Dates = new(Last, First) }));
    }

    [Fact]
    public void A_type_that_it_cannot_rebuild_is_refused()
    {
        AssertRefused("cannot store", new ValueFormatterAttribute<Stack<Month>>().GetFormatter);
        AssertRefused("cannot store", new ValueFormatterAttribute<ImmutableList<Month>>().GetFormatter);
        AssertRefused("no value type", new ValueFormatterAttribute<Plain>().GetFormatter);
    }

    private static Checked? Reread(Plain twin) =>
        MemoryPackSerializer.Deserialize<Checked>(MemoryPackSerializer.Serialize(twin));

    [MemoryPackable]
    public sealed partial record Checked(
        [property: ValueFormatter<Month>] Month Month,
        [property: ValueFormatter<Month?>] Month? Some,
        [property: ValueFormatter<Month?>] Month? None,
        [property: ValueFormatter<AirportCode>] AirportCode Code,
        [property: ValueFormatter<AirportCode?>] AirportCode? NoCode,
        [property: ValueFormatter<Month?[]>] Month?[] Array,
        [property: ValueFormatter<IReadOnlyList<Month>>] IReadOnlyList<Month> List,
        [property: ValueFormatter<Dictionary<Month, Price>>] Dictionary<Month, Price> Prices,
        [property: ValueFormatter<ValueTuple<Month, int>>] (Month, int) Pair,
        [property: ValueFormatter<DateRange>] DateRange Dates
    );

    [MemoryPackable]
    public sealed partial record Plain(
        int Month,
        int? Some,
        int? None,
        string Code,
        string? NoCode,
        int?[] Array,
        IReadOnlyList<int> List,
        Dictionary<int, decimal> Prices,
        (int, int) Pair,
        PlainDates Dates
    );

    [MemoryPackable]
    public sealed partial record PlainDates(DateOnly Start, DateOnly End);
}
