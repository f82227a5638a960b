using System.Text.Json;

namespace ValueTypes.Tests;

public partial class VocabularyTests
{
    [Fact]
    public void Case_is_folded_after_trimming_and_before_the_rules()
    {
        Assert.Equal("GB", new Country(" gb ").Value);
        Assert.Equal("GB", JsonSerializer.Deserialize<Country>("\"gB\"").Value);
        Assert.False(Country.IsValid("g1"));
        Assert.Equal("title", Slug.Parse("TITLE").Value);
    }

    [Fact]
    public void Utc_refuses_other_times_and_converts_text_with_an_offset()
    {
        var noon = new DateTime(2021, 4, 30, 12, 0, 0, DateTimeKind.Utc);

        Assert.False(Stamp.TryCreate(DateTime.SpecifyKind(noon, DateTimeKind.Local), out _, out var error));
        Assert.Equal(ValueErrorCode.NotUtc, error.Code);
        Assert.False(Stamp.TryParse("2021-04-30T12:00:00", out _));
        Assert.Equal("2021-04-30T12:00:00Z", Stamp.Parse("2021-04-30T14:00:00+02:00").ToString());
        Assert.Equal(noon, JsonSerializer.Deserialize<Stamp>("\"2021-04-30T14:00:00+02\"").Value);
        Assert.Equal(DateTimeKind.Utc, Stamp.MinValue.Value.Kind);
        Assert.Equal(DateTimeKind.Utc, Stamp.MaxValue.Value.Kind);

        Assert.False(Instant.IsValid(new DateTimeOffset(noon).ToOffset(TimeSpan.FromHours(2))));
        Assert.Equal("2021-04-30T12:00:00+00:00", Instant.Parse("2021-04-30T14:00:00+02:00").ToString());
        Assert.Equal(TimeSpan.Zero, JsonSerializer.Deserialize<Instant>("\"2021-04-30T14:00:00+02:00\"").Value.Offset);
    }

    [Theory]
    [InlineData("9", "Book 1 to 8 seats, not 9.")]
    [InlineData("99999999999", "Book 1 to 8 seats, not 99999999999.")]
    [InlineData("3", "Seats come in {2}s.")]
    public void A_rule_speaks_in_its_own_words(string text, string expected) =>
        Assert.Equal(expected, Assert.Throws<ValueFormatException>(() => Seats.Parse(text)).Message);

    [Fact]
    public void Input_in_a_message_stays_text_and_a_sensitive_value_stays_out()
    {
        Assert.False(Country.TryCreate("{type}\n!", out _, out var error));
        Assert.Equal(@"'{type}\n!' is not like [A-Z]{2}.", error.Message);
        Assert.False(Secret.TryCreate("hunter2", out _, out error));
        Assert.Equal((ValueErrorCode.TooShort, "*** is under 8 characters."), (error.Code, error.Message));
    }

    [Fact]
    public void Ids_are_made_fresh_unless_the_type_has_its_own_way()
    {
        Assert.NotEqual(Id.New(), Id.New());
        Assert.Equal(7, OwnId.New(7));
#if NET9_0_OR_GREATER
        Assert.Equal(7, Id.NewVersion7().Value.Version);
#endif
    }

    [Fact]
    public void A_barricade_applies_the_rules_of_plain_members()
    {
        var result = Barricade.ReadJson<Order>("""{ "name": " ", "size": "XXL", "code": "abcd" }""");

        Assert.Equal(
            [("name", ValueErrorCode.Blank), ("size", ValueErrorCode.NotOneOf), ("code", ValueErrorCode.TooLong)],
            result.Errors.Select(error => (error.Path, error.Code))
        );
        Assert.Equal("Choose S, L.", result.Errors[1].Message);
        Assert.True(Barricade.ReadJson<Order>("""{ "name": "Ann", "size": "S" }""").IsValid);
        Assert.False(Csv.Read<Order>(new MemoryStream("name,size\nAnn,XXL"u8.ToArray())).Single().IsValid);
    }

    [ValueType<string>, Trim, UpperCase, Matches("[A-Z]{2}", Message = "'{value}' is not like {pattern}.")]
    private readonly partial struct Country;

    [ValueType<string>, LowerCase]
    private readonly partial struct Slug;

    [ValueType<DateTime>, Utc, AtLeast("2000-01-01")]
    private readonly partial struct Stamp;

    [ValueType<DateTimeOffset>, Utc]
    private readonly partial struct Instant;

    [ValueType<int>, InRange(1, 8, Message = "Book {min} to {max} seats, not {value}.")]
    [MultipleOf(2, Message = "{type} come in {{{step}}}s.")]
    private readonly partial struct Seats;

    [ValueType<string>(Sensitive = true), LengthInRange(8, 64, Message = "{value} is under {min} characters.")]
    private readonly partial struct Secret;

    [ValueType<Guid>, NonZero]
    private readonly partial struct Id;

    [ValueType<Guid>]
    private readonly partial struct OwnId
    {
        public static int New(int seed = 0) => seed;
    }

    [Barricade]
    private sealed partial record Order(
        [NotBlank] string Name,
        [OneOf("S", "L", Message = "Choose {values}.")] string Size
    )
    {
        [LengthInRange(1, 3)]
        public string? Code { get; init; }
    }
}
