using System.Globalization;
using Bunit;
using Microsoft.AspNetCore.Components.Forms;

namespace ValueTypes.Libraries.Tests.Blazor;

public class ControlTests : FormTests
{
    [Fact]
    public void A_number_box_steps_through_the_legal_values()
    {
        using var german = new CultureScope("de-DE");
        Assert.Equal("type=number min=1 max=12 step=1", LimitsOf<Month?>());
        Assert.Equal("type=number min=0.01 max=1000000 step=0.01", LimitsOf<Price>());
        Assert.Equal("type=number min=-10 max=15 step=5", LimitsOf<Fives>());
        Assert.Equal("type=number min=0.01 max=0.99 step=0.01", LimitsOf<Share>());
        Assert.Equal("type=number min=0.1 step=0.05", LimitsOf<Nickels>());
        Assert.Equal("type=number max=-1 step=1", LimitsOf<VLong>());
        Assert.Equal("type=number min=0 max=0.1 step=any", LimitsOf<VFloat>());
        Assert.Equal("type=number min=0 step=any", LimitsOf<VDecimal>());
        Assert.Equal("type=number min=0 max=8 step=1", LimitsOf<ClampedCount>());
        Assert.Equal("type=number step=any", LimitsOf<Heading>());
    }

    [Fact]
    public void A_refused_number_is_not_the_base_of_the_steps()
    {
        var form = FormOf(new VUShort(5));
        Assert.Equal("type=number step=5", form.Limits);
        form.Enter("7");
        Assert.Equal("type=number step=any", form.Limits);
    }

    [Fact]
    public void Other_types_get_a_picker_or_a_text_box()
    {
        Assert.Equal("type=date min=2024-02-29 max=2024-03-31", LimitsOf<LeapSpring>());
        Assert.Equal("type=time min=08:00:00 step=1", LimitsOf<VTime>());
        Assert.Equal("type=datetime-local min=2021-04-30T14:30:00 step=1", LimitsOf<VMoment>());
        Assert.Equal("type=text maxlength=4", LimitsOf<AirportCode>());
        Assert.Equal("type=text maxlength=1", LimitsOf<VChar>());
        Assert.Equal("type=password", LimitsOf<Password>());
        Assert.All(
            [LimitsOf<Link>(), LimitsOf<OrderId>(), LimitsOf<VDuration>(), LimitsOf<Huge>(), LimitsOf<Access>()],
            limits => Assert.Equal("type=text", limits)
        );
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("th-TH")]
    public void What_is_shown_is_read_back_as_the_same_value(string culture)
    {
        using var scope = new CultureScope(culture);
        var all = Everything.Other;
        Check(all.I);
        Check(all.K);
        Check(all.O);
        Check(all.P);
        Check(all.Q);
        Check(all.R);
        Check(all.S);
        Check(all.T);
        Check(all.U);
        Check(all.U, ("type", "text"));
        Check(new Access(FileAccess.ReadWrite));
        Check(Huge.Parse(new string('9', 400), CultureInfo.InvariantCulture));

        void Check<T>(T value, params (string, object?)[] attributes)
        {
            var empty = FormOf(Unset<T>(), attributes);
            empty.Enter(FormOf(value, attributes).Text!);
            Assert.Equal(value, empty.Value);
        }
    }

    [Fact]
    public void The_users_attributes_win()
    {
        var form = FormOf(new Month(3), ("max", 6), ("step", null), ("name", "month"), ("class", "wide"));
        Assert.Equal("type=number min=1 max=6", form.Limits);
        Assert.Equal(("month", "wide valid"), (form.Control.GetAttribute("name"), form.Control.ClassName));
        Assert.Equal("min=0 max=360 step=any type=range", FormOf(new Heading(0), ("type", "range")).Limits);
    }

    [Fact]
    public void A_date_behaves_as_its_twin()
    {
        var form = FormOf(ThisCentury.MinValue);
        var twin = FormWith(typeof(InputDate<DateOnly>), new Holder<DateOnly>(form.Value.Value));
        Assert.Equal(twin.Text, form.Text);
        form.Enter("2024-02-29");
        twin.Enter("2024-02-29");
        Assert.Equal(twin.Value, form.Value.Value);
    }

    [Fact]
    public void A_time_keeps_what_the_picker_cannot_show()
    {
        var exact = new TimeOnly(9, 30, 15).Add(TimeSpan.FromTicks(1_234_567));
        var form = FormOf(new VTime(exact));
        Assert.Equal(("09:30:15.123", "any"), (form.Text, form.Control.GetAttribute("step")));
        form.Enter("09:30:15.123");
        Assert.Equal(exact, form.Value.Value);
    }

    [Fact]
    public void A_moment_keeps_its_zone()
    {
        var utc = FormOf(Unset<UtcStamp>());
        utc.Enter("2024-01-02T03:04");
        Assert.Equal("2024-01-02T03:04:00Z", utc.Value.ToString());

        var moment = FormOf(new VMoment(new(2024, 1, 1, 0, 0, 0, TimeSpan.FromHours(-5))));
        moment.Enter("2024-01-02T03:04:05");
        Assert.Equal("2024-01-02T03:04:05-05:00", moment.Value.ToString());
        Assert.Equal("2021-04-30T09:30:00", moment.Control.GetAttribute("min"));
        moment.Enter("9999-12-31T23:59:59");
        Assert.False(moment.TrySubmit());
    }

    [Fact]
    public void A_select_lists_the_legal_values_and_an_empty_one_where_needed()
    {
        using var german = new CultureScope("de-DE");
        Assert.Equal(["4=4", "6=6", "20=20"], FormOf(new Sides(6)).Options);
        Assert.Equal(["=", "Clubs=Clubs", "Spades=Spades"], FormOf(Unset<BlackSuit>()).Options);
        Assert.Equal(["=", "True=True", "False=False"], FormOf<Consent?>(new(true)).Options);

        var dose = FormOf(new Dose(0.50m));
        Assert.Equal(["0.5=0,5", "1.5=1,5"], dose.Options);
        Assert.Equal("0.5", dose.Text);
        dose.Enter("1.5");
        Assert.Equal(1.5m, dose.Value.Value);
    }

    [Fact]
    public void No_choice_is_missing_even_with_a_fallback()
    {
        var form = FormOf(Unset<Difficulty>());
        form.Enter("");
        Assert.Equal(["Difficulty is required, but was missing."], form.Messages);
    }

    [Fact]
    public void Markup_in_a_choice_or_a_message_stays_text()
    {
        var form = FormOf(Unset<Markup>());
        form.Enter("<i>x</i>");
        Assert.Contains("<b>bold</b>=<b>bold</b>", form.Options);
        Assert.Contains("<i>x</i>", Assert.Single(form.Messages));
        Assert.Empty(form.Page.FindAll("b, i"));
    }

    [Fact]
    public void An_unticked_box_is_false()
    {
        var consent = FormOf(Unset<Consent>());
        Assert.False(consent.Control.HasAttribute("checked"));
        Assert.True(consent.TrySubmit());
        Assert.False(consent.Value.Value);

        var terms = FormOf(Unset<Terms>());
        Assert.False(terms.TrySubmit());
        Assert.Equal(["Accept the terms."], terms.Messages);
        terms.Enter(true);
        Assert.True(terms.Control.HasAttribute("checked"));
        Assert.True(terms.TrySubmit());
    }

    private string LimitsOf<T>() => FormOf(Unset<T>()).Limits;
}
