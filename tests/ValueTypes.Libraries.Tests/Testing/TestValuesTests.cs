namespace ValueTypes.Libraries.Tests.Testing;

public class TestValuesTests
{
    public static TheoryData<Type> Types =>
        [
            .. typeof(Month)
                .Assembly.GetTypes()
                .Where(type => ValueTypeInfo.Find(type) is not null)
                .Where(type =>
                    type.Namespace
                        is "Domain"
                            or "ValueTypes.Libraries.Tests.Testing"
                            or "ValueTypes.Libraries.Tests.Twins"
                )
                .Except([typeof(Lottery), typeof(Unfinished)]),
        ];

    [Theory]
    [MemberData(nameof(Types))]
    public void Every_type_gives_seeded_valid_values_and_invalid_inputs_that_are_refused(Type type) =>
        ValueTypeInfo.Find(type)!.Accept(new Checking());

    [Fact]
    public void A_small_range_is_covered() => Assert.Equal(Month.All, Draw<Month>(300).Distinct().Order());

    [Fact]
    public void A_wide_range_gives_both_everyday_and_extreme_values()
    {
        var values = Draw<Temperature_K>(200).Select(value => value.Value).ToList();

        Assert.InRange(values.Count(value => value is > 1 and < 1000), 60, 140);
        Assert.Contains(values, value => value > 1e100);
    }

    [Fact]
    public void A_range_of_real_numbers_is_filled_between_its_extremes()
    {
        Assert.InRange(Draw<Distance>(200).Count(distance => distance.Value is > 10_000 and < 1_000_000), 40, 80);
        Assert.All(Draw<Coarse>(100), coarse => Assert.True(Half.IsFinite(coarse.Value)));
    }

    [Fact]
    public void Round_times_are_drawn() => Assert.InRange(Draw<Midnight>(100).Distinct().Count(), 50, 100);

    [Fact]
    public void Numbers_have_the_edges_of_each_rule()
    {
        Has<Month, int>([1, 12], [0, 13]);
        Has<ClampedCount, int>([0, 8], [-1, 9]);
        Has<Sides, int>([4, 6, 20], [3, 5, 7, 19, 21]);
        Has<VShort, short>([short.MinValue, -1, 1, short.MaxValue], [0]);
        Has<FarFromZero, int>([10, 20], [9, 21]);
        Has<Fives, int>([5, 100], [0, 4, 6, 99, 101, 105]);
        Has<Price, decimal>([0.01m, 1_000_000], [0, 0.009m, 0.011m, 999_999.999m, 1_000_000.001m, 1_000_000.01m]);
        Has<Share, decimal>([1e-28m, 99.99999999999999999999999999m], [0, 100]);
        Has<Heading, double>(
            [0, Math.BitDecrement(360)],
            [-double.Epsilon, 360, double.NaN, double.NegativeInfinity, double.PositiveInfinity]
        );
    }

    [Fact]
    public void Other_types_have_theirs()
    {
        Has<ThisCentury, DateOnly>([new(2000, 1, 1), new(2099, 12, 31)], [new(1999, 12, 31), new(2100, 1, 1)]);
        Has<VChar, char>(['A', 'z'], ['@', '{']);
        Has<Consent, bool>([false, true], []);
        Has<Trump, Suit>([Suit.Clubs, Suit.Hearts, Suit.Spades], [(Suit)(-1), (Suit)1, (Suit)4, (Suit)7]);
        Assert.Equal([Guid.Empty], TestValues.Invalid<OrderId, Guid>());
        Assert.Equal(DateTimeKind.Unspecified, Assert.Single(TestValues.Invalid<UtcStamp, DateTime>()).Kind);
    }

    [Fact]
    public void A_hook_moves_the_edges()
    {
        Assert.Equal([0, int.MaxValue - 1], TestValues.Edges<Even>().Select(even => even.Value));
        Assert.Contains(1, TestValues.Invalid<Even, int>());
        Assert.Equal([-500, 500], TestValues.Edges<Modest>().Select(modest => modest.Value));
        Assert.Superset(new HashSet<long> { -501, 501 }, TestValues.Invalid<Modest, long>().ToHashSet());
    }

    [Fact]
    public void Text_has_the_edges_of_its_length_and_its_pattern()
    {
        Assert.Equal([4, 40], TestValues.Edges<VString>().Select(text => text.Value.Length));
        Assert.Equal([30, 200], TestValues.Edges<LongSlug>().Select(text => text.Value.Length));
        Assert.Equal([5, 10], TestValues.Edges<ZipCode>().Select(text => text.Value.Length));
        Assert.Equal([ValueErrorCode.TooShort, ValueErrorCode.TooLong, ValueErrorCode.Blank], Causes<VString>());
        Assert.Equal(
            [ValueErrorCode.TooShort, ValueErrorCode.TooLong, ValueErrorCode.PatternMismatch],
            Causes<AirportCode>()
        );
        Assert.Equal([ValueErrorCode.NotOneOf], Causes<VQuoted>());
    }

    [Fact]
    public void Text_with_a_checksum_reaches_both_lengths() =>
        Assert.Equal([15, 34], TestValues.Edges<Account>().Select(text => text.Value.Length));

    [Fact]
    public void Invalid_text_is_near_to_valid_text()
    {
        Assert.Equal([0, 2, 6], TestValues.Invalid<Brief, string>().Select(text => text.Length).Distinct().Order());
        Assert.Contains(TestValues.Edges<Numbered>()[0].Value[..10] + "!", TestValues.Invalid<Numbered, string>());
    }

    [Fact]
    public void Like_members_are_found_near_each_other()
    {
        var holidays = TestValues.Edges<Holiday>();

        Assert.Equal(2, holidays.Count);
        Assert.Equal((DateOnly.MinValue, DateOnly.MaxValue), (holidays[0].Start, holidays[1].End));
    }

    [Fact]
    public void An_input_that_makes_a_hook_throw_is_passed_over()
    {
        var failure = Assert.Throws<InvalidOperationException>(() => Draw<Unfinished>(1));

        Assert.IsType<NotSupportedException>(failure.InnerException);
        Assert.DoesNotContain("", TestValues.Invalid<Capitalized, string>());
    }

    [Fact]
    public void Drawing_corrects_nothing_and_reaches_every_alternative()
    {
        Assert.InRange(Draw<Difficulty>(300).Count(level => level.Value == "Normal"), 70, 130);
        Assert.Equal(["cat", "elephant", "ox"], Draw<Animal>(100).Select(animal => animal.Value).Distinct().Order());
    }

    [Fact]
    public void A_value_with_several_members_has_the_edges_of_each()
    {
        var fares = TestValues.Edges<Fare>();

        Assert.Superset(new HashSet<int?> { null, 1, 4 }, fares.Select(fare => fare.Guests).ToHashSet());
        Assert.Contains(new DateRange(DateOnly.MaxValue, DateOnly.MaxValue), TestValues.Edges<DateRange>());
    }

    [Fact]
    public void A_hook_that_refuses_nearly_everything_is_named()
    {
        const string message =
            "No valid Lottery was found in 20000 tries: a hook or a pattern refuses nearly everything.";

        Assert.StartsWith(message, Assert.Throws<InvalidOperationException>(() => Draw<Lottery>(1)).Message);
        Assert.StartsWith(message, Assert.Throws<InvalidOperationException>(TestValues.Edges<Lottery>).Message);
        Assert.NotEmpty(TestValues.Invalid<Lottery, long>());
    }

    [Fact]
    public void Another_type_is_refused() =>
        Assert.StartsWith("Int32 is not a value type", Assert.Throws<ArgumentException>(() => Draw<int>(1)).Message);

    private static List<TSelf> Draw<TSelf>(int count)
        where TSelf : struct
    {
        var random = new Random(7);
        return [.. Enumerable.Range(0, count).Select(_ => TestValues.Next<TSelf>(random))];
    }

    private static void Has<TSelf, T>(T[] edges, T[] invalid)
        where TSelf : struct, IValueType<TSelf, T>
        where T : notnull
    {
        Assert.Equal(edges, TestValues.Edges<TSelf>().Select(edge => edge.Value));
        Assert.Equal(invalid, TestValues.Invalid<TSelf, T>());
    }

    private static IEnumerable<ValueErrorCode> Causes<TSelf>()
        where TSelf : struct, IValueType<TSelf, string> =>
        TestValues
            .Invalid<TSelf, string>()
            .Select(text => TSelf.TryCreate(text, out _, out var error) ? default : error.Code)
            .Distinct()
            .Order();

    private sealed class Checking : IValueTypeVisitor<bool>
    {
        public bool Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull
        {
            Assert.All(Draw<TSelf>(50).Concat(TestValues.Edges<TSelf>()), value =>
                Assert.True(TSelf.IsValid(value.Value))
            );
            Assert.DoesNotContain(TestValues.Invalid<TSelf, T>(), TSelf.IsValid);
            return VisitComposite<TSelf>();
        }

        public bool VisitComposite<TSelf>()
            where TSelf : struct
        {
            var values = Draw<TSelf>(50);
            Assert.Equal(values, Draw<TSelf>(50));
            Assert.NotEqual(1, values.Distinct().Count());
            Assert.NotEmpty(TestValues.Edges<TSelf>());
            return true;
        }
    }
}
