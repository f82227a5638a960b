using System.Globalization;

namespace ValueTypes.Libraries.Tests;

public class ValueTypeInfoTests
{
    private static readonly ValueTypeInfo Months = ValueTypeInfo.Find(typeof(Month))!;
    private static readonly ValueTypeInfo Ranges = ValueTypeInfo.Find(typeof(DateRange))!;
    private static readonly DateOnly May = new(2026, 5, 1);
    private static readonly DateOnly June = new(2026, 6, 1);

    [Theory]
    [InlineData(typeof(int))]
    [InlineData(typeof(int?))]
    [InlineData(typeof(string))]
    [InlineData(typeof(Month[]))]
    [InlineData(typeof(IValueType))]
    [InlineData(typeof(IValueType<Month, int>))]
    [InlineData(typeof(Nullable<>))]
    [InlineData(typeof(void))]
    public void Other_types_have_none(Type type) => Assert.Null(ValueTypeInfo.Find(type));

    [Fact]
    public void It_looks_through_nullable()
    {
        Assert.Same(Months, ValueTypeInfo.Find(typeof(Month?)));
        Assert.Same(Ranges, ValueTypeInfo.Find(typeof(DateRange?)));
        Assert.Equal((typeof(Month), typeof(int)), (Months.Type, Months.UnderlyingType));
        Assert.Same(Month.Rules, Months.Rules);
        Assert.Empty(Months.Members);
    }

    [Fact]
    public void Every_underlying_type_is_unwrapped_and_made_again()
    {
        var values = typeof(Everything)
            .GetProperties()
            .Select(property => property.GetValue(Everything.Other))
            .OfType<IValueType>()
            .ToList();

        Assert.Equal(23, values.Count);
        foreach (var value in values)
        {
            var info = ValueTypeInfo.Find(value.GetType())!;
            Assert.IsType(info.UnderlyingType, info.Unwrap(value));
            Assert.Equal(value, info.Create(info.Unwrap(value)));
            Assert.Equal(value, info.Parse(info.Format(value)));
        }
    }

    [Fact]
    public void Create_applies_the_rules_and_the_policy()
    {
        Assert.Equal(
            ValueErrorCode.AboveMaximum,
            Assert.Throws<InvalidValueException>(() => Months.Create(13)).Error.Code
        );
        Assert.Equal(
            ValueErrorCode.Missing,
            Assert.Throws<InvalidValueException>(() => Months.Create(null)).Error.Code
        );
        Assert.Equal(new ClampedCount(8), ValueTypeInfo.Find(typeof(ClampedCount))!.Create(99));
    }

    [Fact]
    public void An_instance_of_another_type_is_named()
    {
        Assert.StartsWith(
            "Month takes an instance of Int32, but was given one of Int64.",
            Assert.Throws<ArgumentException>(() => Months.Create(7L)).Message
        );
        Assert.Contains("one of Day", Assert.Throws<ArgumentException>(() => Months.Unwrap(new Day(7))).Message);
        Assert.Contains(
            "DateRange.End",
            Assert.Throws<ArgumentException>(() => Ranges.Create(new object[] { May, 7 })).Message
        );
        Assert.Contains(
            "has 2 members",
            Assert.Throws<ArgumentException>(() => Ranges.Create(new object[] { May })).Message
        );
    }

    [Fact]
    public void An_unset_value_cannot_be_unwrapped()
    {
        Assert.Throws<InvalidOperationException>(() => Months.Unwrap(default(Month)));
        Assert.Throws<InvalidOperationException>(() => Ranges.Unwrap(default(DateRange)));
        Assert.False(Ranges.IsInitialized(default(DateRange)));
        Assert.True(Months.IsInitialized(new Month(7)));
    }

    [Fact]
    public void Text_follows_the_provider()
    {
        var prices = ValueTypeInfo.Find(typeof(Price))!;
        var german = CultureInfo.GetCultureInfo("de-DE");

        Assert.Equal(new Price(1.5m), prices.Parse("1,5", german));
        Assert.Equal("1,5", prices.Format(new Price(1.5m), german));
        Assert.Equal(
            ValueErrorCode.Malformed,
            Assert.Throws<ValueFormatException>(() => prices.Parse("1,5")).Error.Code
        );
        Assert.Equal("1234", ValueTypeInfo.Find(typeof(Pin))!.Format(new Pin("1234")));
    }

    [Fact]
    public void An_integration_throws_what_the_constructor_does()
    {
        Assert.False(Months.TryCreate(13, out var value, out var error));

        Assert.Null(value);
        Assert.Equal(
            Assert.Throws<InvalidValueException>(() => new Month(13)).Message,
            new InvalidValueException(error).Message
        );
    }

    [Fact]
    public void A_value_with_several_members_is_an_array_of_them()
    {
        Assert.Equal(new DateRange(May, June), Ranges.Create(new object[] { May, June }));
        Assert.Equal(new object[] { May, June }, Ranges.Unwrap(new DateRange(May, June)));
        Assert.Equal(
            "DateRange is not valid: It ends before it starts.",
            Assert.Throws<InvalidValueException>(() => Ranges.Create(new object[] { June, May })).Message
        );
        Assert.Equal(
            "DateRange.End is required, but was missing.",
            Assert.Throws<InvalidValueException>(() => Ranges.Create(new object?[] { May, null })).Message
        );
        Assert.Throws<NotSupportedException>(() => Ranges.Parse("2026"));
    }

    [Fact]
    public void Members_have_their_types_and_rules()
    {
        var members = ValueTypeInfo.Find(typeof(Fare))!.Members;
        var guests = members[3];

        Assert.Equal(["NetAmount", "Month", "Country", "Guests", "Suit"], members.Select(member => member.Name));
        Assert.Equal((typeof(int?), true), (guests.Type, guests.IsNullable));
        Assert.Equal(4, Assert.IsType<ValueRules<int>>(guests.Rules).Maximum!.Value);
        Assert.Equal((true, true, false), (guests.IsValid(null), guests.IsValid(4), guests.IsValid(5)));
        Assert.Null(members[1].Rules);
        Assert.False(members[1].IsValid(default(Month)));
    }

    [Fact]
    public void A_visitor_recovers_the_type_arguments()
    {
        Assert.Equal("Month of Int32", Months.Accept(new Naming()));
        Assert.Contains(
            "several members",
            Assert.Throws<NotSupportedException>(() => Ranges.Accept(new Naming())).Message
        );
    }

    private sealed class Naming : IValueTypeVisitor<string>
    {
        public string Visit<TSelf, T>()
            where TSelf : struct, IValueType<TSelf, T>
            where T : notnull => $"{typeof(TSelf).Name} of {typeof(T).Name}";
    }
}
