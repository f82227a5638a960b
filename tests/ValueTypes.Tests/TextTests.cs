using System.Globalization;
using System.Text;

namespace ValueTypes.Tests;

public class TextTests
{
    [Theory]
    [InlineData("7")]
    [InlineData(" \t+007\u00A0")]
    [InlineData("\u202F7.0")]
    [InlineData("7.")]
    [InlineData("0.7e1")]
    [InlineData("700E-2")]
    public void Harmless_spellings_of_an_integer_are_read(string text)
    {
        Assert.Equal(7, Month.Parse(text).Value);
        Assert.Equal(7, Month.Parse(Encoding.UTF8.GetBytes(text)).Value);
    }

    [Theory]
    [InlineData("\u22125.5", -5.5)]
    [InlineData("20 °C", 20)]
    [InlineData("20°C", 20)]
    [InlineData("2e1\u00A0°C ", 20)]
    [InlineData(".5", 0.5)]
    public void A_sign_and_the_types_own_unit_are_read(string text, double expected) =>
        Assert.Equal(expected, Temperature_C.Parse(text).Value);

    [Theory]
    [InlineData("", ValueErrorCode.Missing, "Temperature_K is required")]
    [InlineData("1,5", ValueErrorCode.Malformed, "the decimal separator is a point")]
    [InlineData("1,500", ValueErrorCode.Malformed, "digits are not grouped")]
    [InlineData("20 °C", ValueErrorCode.Malformed, "Only the unit \"K\" may follow")]
    [InlineData("10+25", ValueErrorCode.Malformed, "but was \"10+25\"")]
    [InlineData("0x10", ValueErrorCode.Malformed, "but was \"0x10\"")]
    [InlineData("7\0", ValueErrorCode.Malformed, "but was \"7\\u0000\"")]
    [InlineData("a\nb", ValueErrorCode.Malformed, "but was \"a\\nb\"")]
    [InlineData("-", ValueErrorCode.Malformed, "must be a number (at least 0 K)")]
    [InlineData("-0.5", ValueErrorCode.BelowMinimum, "Temperature_K must be at least 0 K, but was -0.5 K.")]
    [InlineData("1e999", ValueErrorCode.AboveMaximum, "but was 1e999")]
    public void Refused_text_gives_the_cause(string text, ValueErrorCode code, string words)
    {
        var error = Assert.Throws<ValueFormatException>(() => Temperature_K.Parse(text)).Error;
        Assert.Equal(code, error.Code);
        Assert.Contains(words, error.Message);
    }

    [Theory]
    [InlineData("en-US", "1,234,567.5", 1234567.5)]
    [InlineData("en-US", "1,5", null)]
    [InlineData("en-US", "1234,567", null)]
    [InlineData("en-US", "0,123", null)]
    [InlineData("en-US", "1,23,456", null)]
    [InlineData("en-US", "1.234,567", null)]
    [InlineData("en-IN", "12,34,567", 1234567.0)]
    [InlineData("de-DE", "1.234,5", 1234.5)]
    [InlineData("de-DE", "1,5", 1.5)]
    [InlineData("de-DE", "273.15", null)]
    [InlineData("fr-FR", "1 234,5 K", 1234.5)]
    [InlineData("de-CH", "1'234.5", 1234.5)]
    public void Groups_are_read_only_in_the_right_places(string culture, string text, double? expected) =>
        Assert.Equal(
            expected,
            Temperature_K.TryParse(text, CultureInfo.GetCultureInfo(culture), out var value) ? value.Value : null
        );

    [Fact]
    public void No_provider_means_invariant_whatever_the_locale()
    {
        using var german = new CultureScope("de-DE");
        var value = Temperature_K.Parse("273.15");
        Assert.Equal(
            ["273.15", "273.15", "273.1", "273,15"],
            [value.ToString(), $"{value}", $"{value:F1}", value.ToString(CultureInfo.CurrentCulture)]
        );
        Assert.False(Temperature_K.TryParse("273,15", out _));
    }

    [Fact]
    public void Long_text_is_refused_unread_and_cut_in_the_message()
    {
        Assert.Equal(7, Month.Parse("7".PadLeft(1024, '0')).Value);
        var tooLong = "7".PadLeft(1025, '0');
        Assert.False(Month.TryParse(tooLong, null, out _, out var error));
        Assert.Contains($"\"{new string('0', 64)}…\". Text over 1024 characters", error.Message);
        Assert.False(Month.TryParse(Encoding.UTF8.GetBytes(tooLong.PadLeft(5000)), out _));
    }

    [Fact]
    public void Null_and_broken_UTF8_are_refused()
    {
        Assert.False(Month.TryParse((string?)null, out _));
        Assert.False(AnyString.TryParse((string?)null, out _));
        Assert.Equal(
            ValueErrorCode.Missing,
            Assert.Throws<ValueFormatException>(() => AnyString.Parse((string)null!)).Error.Code
        );
        Assert.Contains("UTF-8", Assert.Throws<ValueFormatException>(() => AnyString.Parse([0xC3, 0x28])).Message);
    }

    [Theory]
    [InlineData("03/04/2021")]
    [InlineData("2021-4-3")]
    [InlineData("2021-02-30")]
    [InlineData("2021-04-03T00:00:00")]
    public void Without_a_culture_dates_are_ISO_8601(string text) => Assert.False(ThisCentury.TryParse(text, out _));

    [Fact]
    public void A_culture_reads_its_own_dates_but_never_fills_in_a_part()
    {
        var british = CultureInfo.GetCultureInfo("en-GB");
        Assert.All(["03/04/2021", "3 April 2021", "2021-04-03"], text =>
            Assert.Equal(new DateOnly(2021, 4, 3), AnyDate.Parse(text, british).Value)
        );
        Assert.All(["03/04", "April 2021", "04/2021", "14:30:00"], text =>
            Assert.False(AnyDateTime.TryParse(text, british, out _))
        );
        Assert.All(["7", "24:00:00", "P1M"], text => Assert.False(AnyDuration.TryParse(text, british, out _)));
    }

    [Fact]
    public void A_hand_written_ToString_decides_interpolation_but_not_the_stored_form()
    {
        var month = new NamedMonth(new DateOnly(2021, 4, 3));
        Assert.Equal(
            ["month 4", "04", "4"],
            [$"{month}", $"{month:D2}", System.Text.Json.JsonSerializer.Serialize(month)]
        );
        Assert.Equal(1, NamedMonth.January);
    }
}
