using System.ComponentModel.DataAnnotations;
using Bunit;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Forms.Mapping;
using Microsoft.Extensions.DependencyInjection;

namespace ValueTypes.Libraries.Tests.Blazor;

public class InputValueTests : FormTests
{
    [Theory]
    [InlineData("13", "Month must be from 1 to 12, but was 13.")]
    [InlineData("", "Month is required, but was missing.")]
    public void Refused_text_stays_and_blocks_the_submit_until_it_is_mended(string text, string message)
    {
        var form = FormOf(new Month(3));
        form.Enter(text);
        Assert.False(form.TrySubmit());
        Assert.Equal([message], form.Messages);
        Assert.Equal((text, new Month(3)), (form.Text, form.Value));
        Assert.Equal("modified invalid", form.Control.ClassName);

        form.Enter("3");
        Assert.Empty(form.Messages);
        Assert.False(form.Control.HasAttribute("aria-invalid"));
        Assert.True(form.TrySubmit());
    }

    [Fact]
    public void An_unset_value_is_empty_and_is_required_only_at_the_submit()
    {
        var form = FormOf(Unset<Month>(), ("DisplayName", "Start"));
        Assert.Equal("", form.Text);
        Assert.Empty(form.Messages);
        Assert.False(form.TrySubmit());
        Assert.Equal(["Start: Month is required, but was missing."], form.Messages);
    }

    [Fact]
    public void An_optional_value_clears_to_null()
    {
        var form = FormOf<AirportCode?>(new("JFK"));
        form.Enter(" ");
        Assert.True(form.TrySubmit());
        Assert.Null(form.Value);
    }

    [Fact]
    public void A_refusal_ends_when_code_sets_the_value()
    {
        var form = FormOf(new Month(3));
        form.Enter("13");
        form.Page.Instance.Model.Value = new(5);
        form.Page.Render();
        Assert.Equal("5", form.Text);
        Assert.True(form.TrySubmit());
    }

    [Fact]
    public void A_value_that_is_set_but_not_yet_rendered_is_not_missing()
    {
        var form = FormOf(Unset<Month>());
        form.Page.Instance.Model.Value = new(5);
        Assert.True(form.TrySubmit());
    }

    [Fact]
    public void A_field_that_is_removed_does_not_block_the_form()
    {
        var form = FormOf(Unset<Month>());
        Assert.False(form.TrySubmit());
        form.Page.Render(page => page.Add(component => component.IsShown, false));
        Assert.True(form.TrySubmit());
    }

    [Fact]
    public void A_corrected_value_is_shown()
    {
        var (count, heading, nation) = (FormOf(new ClampedCount(8)), FormOf(new Heading(0)), FormOf(new Nation("DE")));
        count.Enter("99");
        heading.Enter("370");
        nation.Enter(" fr");
        Assert.Equal(("8", "10", "FR"), (count.Text, heading.Text, nation.Text));
    }

    [Fact]
    public void An_edit_that_equality_ignores_is_stored()
    {
        var (code, link) = (FormOf(new AirportCode("jfk")), FormOf(Link.Parse("https://example.com/#a")));
        code.Enter("JFK");
        link.Enter("https://example.com/#b");
        Assert.Equal(("JFK", "#b"), (code.Value.Value, link.Value.Value.Fragment));
    }

    [Fact]
    public void A_number_box_behaves_as_its_twin_in_any_culture()
    {
        using var german = new CultureScope("de-DE");
        var (form, twin) = (FormOf(new Price(1.5m)), FormWith(typeof(InputNumber<decimal>), new Holder<decimal>(1.5m)));
        Assert.Equal(twin.Text, form.Text);
        form.Enter("2.25");
        twin.Enter("2.25");
        Assert.Equal((twin.Value, twin.Text), (form.Value.Value, form.Text));
        Assert.Equal(twin.Control.GetAttribute("name"), form.Control.GetAttribute("name"));
        Assert.Equal(twin.Control.ClassName, form.Control.ClassName);
    }

    [Fact]
    public void A_date_outside_the_cultures_calendar_is_invariant()
    {
        using var saudi = new CultureScope("ar-SA");
        Assert.Equal("1800-01-02", FormOf(new AnyDay(new(1800, 1, 2)), ("type", "text")).Text);
        Assert.Equal(["1789-07-14=1789-07-14"], FormOf(new Revolution(new(1789, 7, 14))).Options);
    }

    [Fact]
    public void An_interactive_server_page_gets_local_text_and_a_picker()
    {
        using var german = new CultureScope("de-DE");
        Services.AddSingleton<IFormValueMapper, NothingPosted>().AddSupplyValueFromFormProvider();
        var page = Render<PostedEntry>();
        Assert.Equal(
            ["1,234", "2024-01-02T03:04:05"],
            page.FindAll("[name^=Posted]").Select(input => input.GetAttribute("value"))
        );
    }

    [Fact]
    public void A_text_box_follows_the_culture()
    {
        using var german = new CultureScope("de-DE");
        var form = FormOf(new Price(1.5m), ("type", "text"));
        Assert.Equal(("type=text", "1,5"), (form.Limits, form.Text));
        form.Enter("1.234,5");
        Assert.Equal(1234.5m, form.Value.Value);
    }

    [Fact]
    public void Annotations_are_checked_beside_the_rules()
    {
        var form = FormWith(typeof(InputValue<Month?>), new FirstHalf());
        Assert.False(form.TrySubmit());
        Assert.Equal(["Choose one."], form.Messages);
        form.Enter("7");
        Assert.Equal(["Too late."], form.Messages);
        form.Enter("6");
        Assert.True(form.TrySubmit());
    }

    [Fact]
    public void It_works_outside_a_form()
    {
        var model = new Holder<Month>(Unset<Month>());
        var page = Render<InputValue<Month>>(input =>
            input.Bind(field => field.Value, model.Value, value => model.Value = value, () => model.Value)
        );
        page.Find("input").Change("4");
        page.Find("input").Change("13");
        Assert.Equal(new Month(4), model.Value);
        Assert.Equal("true", page.Find("input").GetAttribute("aria-invalid"));
    }

    [Fact]
    public void A_type_that_it_cannot_edit_is_named_with_a_remedy()
    {
        var several = Assert.Throws<InvalidOperationException>(() => FormOf<DateRange?>(null));
        Assert.Matches("DateRange, which has several members.*Start, End.*TryCreate", several.Message);
        var plain = Assert.Throws<InvalidOperationException>(() => FormOf(7));
        Assert.Matches("Int32, which is not a value type.*InputNumber", plain.Message);
    }

    private sealed class FirstHalf() : Holder<Month?>(null)
    {
        [Required(ErrorMessage = "Choose one."), Range(typeof(Month), "1", "6", ErrorMessage = "Too late.")]
        public override Month? Value { get; set; }
    }

    private sealed class NothingPosted : IFormValueMapper
    {
        public bool CanMap(Type valueType, string scopeName, string? formName) => false;

        public void Map(FormValueMappingContext context) { }
    }
}
