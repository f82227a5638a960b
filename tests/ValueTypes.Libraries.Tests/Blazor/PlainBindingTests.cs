using System.ComponentModel;
using System.Globalization;
using Bunit;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Newtonsoft.Json;

namespace ValueTypes.Libraries.Tests.Blazor;

public class PlainBindingTests : FormTests
{
    public static TheoryData<string> Controls => ["#text", "#number", "#german", "#select", "#input-select"];

    [Theory]
    [MemberData(nameof(Controls))]
    public void A_cleared_control_is_unset_or_null_and_can_be_filled_again(string control)
    {
        var (required, optional) = (PageOf(new Month(3)), PageOf<Month?>(new(3)));
        required.Find(control).Change("");
        optional.Find(control).Change("");
        Assert.False(required.Instance.Value.IsInitialized);
        Assert.Null(optional.Instance.Value);
        Assert.Equal("", required.Find("#number").GetAttribute("value"));

        required.Find(control).Change("7");
        Assert.Equal(new Month(7), required.Instance.Value);
    }

    [Fact]
    public void A_value_that_starts_unset_is_empty()
    {
        Assert.Equal("", PageOf(Unset<AirportCode>()).Find("#text").GetAttribute("value"));
        Assert.Equal("", PageOf<Price?>(Unset<Price>()).Find("#german").GetAttribute("value"));
    }

    [Fact]
    public void Refused_text_is_put_back()
    {
        var page = PageOf(new Price(1.5m));
        page.Find("#german").Change("-1");
        Assert.Equal("1,5", page.Find("#german").GetAttribute("value"));
    }

    [Fact]
    public void A_refused_option_of_an_InputSelect_is_no_value()
    {
        var page = PageOf(new Month(3));
        page.Find("#input-select").Change("13");
        Assert.False(page.Instance.Value.IsInitialized);
    }

    [Fact]
    public void A_refused_option_among_several_is_no_value()
    {
        var model = new Holder<Month[]>([]);
        FormWith(typeof(InputSelect<Month[]>), model).Control.Change<string[]>(["1", "13"]);
        Assert.Equal([new Month(1), Unset<Month>()], model.Value);
    }

    [Fact]
    public void Markup_is_known_without_the_binders_frames_whatever_the_page_is_called() =>
        Assert.Equal("", Render<SerializerDemo>().Find("input").GetAttribute("value"));

    [Fact]
    public Task False_costs_no_more_than_true_outside_a_renderer() =>
        Task.Run(() =>
        {
            var converter = TypeDescriptor.GetConverter(typeof(Consent));
            _ = (BytesFor(true), BytesFor(false));
            Assert.InRange(BytesFor(false), 0, BytesFor(true) + 100);

            long BytesFor(bool value)
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                converter.ConvertToString(new Consent(value));
                return GC.GetAllocatedBytesForCurrentThread() - before;
            }
        });

    [Fact]
    public void A_checkbox_is_ticked_only_for_true()
    {
        var page = PageOf(Unset<Consent>());
        Assert.False(page.Find("#checkbox").HasAttribute("checked"));
        page.Find("#checkbox").Change(true);
        Assert.True(page.Find("#checkbox").HasAttribute("checked"));
        page.Find("#checkbox").Change(false);
        Assert.False(page.Find("#checkbox").HasAttribute("checked"));
    }

    [Fact]
    public void The_converter_stays_loud_for_other_callers()
    {
        using var german = new CultureScope("de-DE");
        var converter = TypeDescriptor.GetConverter(typeof(Month));
        Assert.Throws<InvalidOperationException>(() => converter.ConvertToString(Unset<Month>()));
        Assert.Throws<InvalidOperationException>(() => JsonConvert.SerializeObject(Unset<Month>()));
        Assert.Throws<ValueFormatException>(() => converter.ConvertFrom(null, CultureInfo.CurrentCulture, "13"));
        Assert.Equal("False", TypeDescriptor.GetConverter(typeof(Consent)).ConvertToString(new Consent(false)));
    }

    [Fact]
    public void A_component_cannot_store_an_unset_value()
    {
        Assert.Throws<InvalidOperationException>(() => Render<Saver>().Find("button").Click());
        Assert.Throws<InvalidOperationException>(() =>
            Render<Saver>(saver => saver.Add(component => component.SavesAtStart, true))
        );
        Assert.Throws<InvalidOperationException>(() =>
            Render(markup => markup.AddContent(0, JsonConvert.SerializeObject(Unset<Month>())))
        );
    }

    private IRenderedComponent<PlainBindings<T>> PageOf<T>(T value) =>
        Render<PlainBindings<T>>(page => page.Add(component => component.Value, value));

    // What is left of @bind once the runtime has inlined the binder.
    private sealed class SerializerDemo : ComponentBase
    {
        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "input");
            builder.AddAttribute(
                1,
                "value",
                TypeDescriptor.GetConverter(typeof(Month)).ConvertToString(Unset<Month>())
            );
            builder.CloseElement();
        }
    }

    private sealed class Saver : ComponentBase
    {
        [Parameter]
        public bool SavesAtStart { get; set; }

        protected override void OnInitialized()
        {
            if (SavesAtStart)
            {
                Save();
            }
        }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "button");
            builder.AddAttribute(1, "onclick", Save);
            builder.CloseElement();
        }

        private static void Save() => JsonConvert.SerializeObject(Unset<Month>());
    }
}
